import type { Log, Program } from './stage.js';

/** The part of a log that must be the same in the port and the original. The README lists what is left out. */
export function comparable({ section, steps }: Program, log: Log): Partial<Log> {
  const code = steps.join();
  const { messages, escaped } = log;
  if (section === 'values')
    return { messages: messages.map((marks) => marks.replace(/ ?[|#]\S*$/, '')), escaped };
  // The original never leaves the source of these.
  if (/variance|standard_deviation|pausable\(/.test(code)) return { messages, escaped };
  // After a shared stream or a prefix has ended the result, the original subscribes to the source and leaves at once.
  const afterPrefix = section === 'pipeline' && code.includes('start_with');
  const strays = afterPrefix || /share\(|ref_count|partition|controlled/.test(code);
  const subscriptions = log.subscriptions.map((lifetimes) =>
    lifetimes
      .split(' ')
      .filter((lifetime) => !(strays && /^(\d+)-\1$/.test(lifetime)))
      .sort()
      .join(' '),
  );
  return { messages, subscriptions, escaped, calls: afterPrefix ? '' : log.calls };
}

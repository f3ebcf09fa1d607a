import { vi } from 'vitest';
import { evaluate } from '../src/marbles/evaluate.js';

export async function run(code, ...marbles) {
  // What the code prints goes to the real console too.
  const spies = ['log', 'error'].map((method) => vi.spyOn(console, method).mockReturnValue());
  try {
    return await evaluate({ code, sources: marbles.map((text) => ({ marbles: text, hot: false })) });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** What code prints, written as `text@time`. It must run without a problem. */
export async function printedBy(code) {
  const { problem, output } = await run(code);
  if (problem) throw new Error(problem);
  return output.entries.map(({ text, time }) => `${text}@${time}`);
}

/** Each stage's lanes, written as `^0 1@2 |@5`. */
export function lanesOf({ stages }) {
  const write = ({ start, marbles, cancelled }) =>
    [
      `^${start}`,
      ...marbles.map(
        ({ kind, label, time }) => `${{ next: label, complete: '|', error: '#' }[kind]}@${time}`,
      ),
      ...(cancelled === undefined ? [] : [`!${cancelled}`]),
    ].join(' ');
  return stages.map(({ label, lanes }) => [label, ...lanes.map(write)]);
}

/** All of an outcome that the diagram shows, as lines of text. A value is written `label@time/colour`. */
export function drawingOf({ sources, stages, cutAt }) {
  const writeMarble = ({ kind, label, time, tint }) =>
    ({ next: `${label}@${time}/${tint}`, complete: `|@${time}`, error: `#${label}@${time}` })[kind];
  const writeLane = ({ start, marbles, omitted, cancelled }) =>
    [`  ^${start}`, ...marbles.map(writeMarble), omitted && `+${omitted}`, cancelled >= 0 && `!${cancelled}`]
      .filter(Boolean)
      .join(' ');
  const rows = [...sources, ...stages].flatMap(({ label, inner, lanes, omitted }) => [
    `${inner ? 'inner ' : ''}${label}${omitted ? ` +${omitted}` : ''}`,
    ...lanes.map(writeLane),
  ]);
  return cutAt === undefined ? rows : [...rows, `cut at ${cutAt}`];
}

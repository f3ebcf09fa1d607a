import { type ObservableNotification, noop } from '@weirx/core';
import { deepEqual, unmatched } from '../assertions/deep-equal.js';
import { sameSignal } from '../assertions/same-signal.js';
import { showSignal } from '../assertions/show.js';
import type { EventLoop } from '../host/event-loop.js';
import { Feed, feedThrough } from './probes.js';
import { type Contract, type OperatorUnderTest, Trial } from './trial.js';

type Act = (feed: Feed, trial: Trial) => void;

const send: Act = (feed) => feed.send();

const acts: Record<string, Act> = {
  'sends the source a value': send,
  'completes the source': (feed, trial) => feed.end('completion', trial),
  'fails the source': (feed, trial) => feed.end('an error', trial),
  unsubscribes: (feed, trial) => feed.end('unsubscription', trial),
  'subscribes again': (_, { stream, consumer, scheduler }) => {
    if (!consumer.closed) consumer.add(stream.subscribe({ error: noop }, { scheduler }));
  },
};

/** Has the consumer act on each of its first three values, from inside the delivery or just after it. */
async function reenter(
  operator: OperatorUnderTest,
  loop: EventLoop,
  act: Act,
  when: 'inside' | 'after',
): Promise<{ trial: Trial; feed: Feed; thrown: unknown[] }> {
  const feed = new Feed();
  const trial = new Trial(operator, feed, loop);
  const thrown: unknown[] = [];
  const attempt = (): void => {
    try {
      act(feed, trial);
    } catch (error) {
      thrown.push(error);
    }
  };
  let turns = 3;
  trial.onValue = () => {
    if (!feed.observed || turns-- <= 0) return;
    if (when === 'inside') attempt();
    else trial.afterwards(attempt);
  };
  await feedThrough(feed, trial, 'completion');
  return { trial, feed, thrown };
}

export const survivesReentry: Contract = async (operator, loop) => {
  for (const [deed, act] of Object.entries(acts)) {
    const calm = await reenter(operator, loop, act, 'after');
    const { trial, feed, thrown } = await reenter(operator, loop, act, 'inside');
    const when = `when the consumer ${deed} from inside a delivery`;
    if (thrown.length > 0) return `${when}, ${showSignal({ kind: 'E', error: thrown[0] })} is thrown`;
    if (feed.observed && !calm.feed.observed) return `${when}, the source stays subscribed`;
    // An operator that was about to end may be overtaken by what the consumer does, but by nothing else.
    const { ending } = trial;
    const overtaken =
      ending?.kind === 'E' ? ending.error === feed.thrownError : ending || deed === 'unsubscribes';
    if (!overtaken && !sameSignal(ending, calm.trial.ending, deepEqual)) {
      return `${when}, the stream ends with ${showSignal(ending)} instead of ${showSignal(calm.trial.ending)}`;
    }
  }
  return undefined;
};

export const sameOnReentry: Contract = async (operator, loop) => {
  const calm = (await reenter(operator, loop, send, 'after')).trial.signals;
  const nested = (await reenter(operator, loop, send, 'inside')).trial.signals;
  const same = (a: ObservableNotification<unknown>, b: typeof a): boolean => sameSignal(a, b, deepEqual);
  const [extra] = unmatched(nested, calm, same);
  const [lost] = unmatched(calm, nested, same);
  if (!extra && !lost) return undefined;
  const outcome = extra ? `${showSignal(extra)} is one too many` : `${showSignal(lost)} is lost`;
  return `when a value is sent from inside a delivery rather than just after it, ${outcome}; update state before emitting`;
};

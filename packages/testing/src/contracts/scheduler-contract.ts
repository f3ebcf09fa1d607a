import { Feed, feedThrough } from './probes.js';
import { type Breach, type Contract, Trial } from './trial.js';

export const usesScheduler: Contract = async (operator, loop) => {
  const feed = new Feed();
  const trial = new Trial(operator, feed, loop);
  let breach: Breach;
  feed.onSubscriber = ({ scheduler }) => {
    if (scheduler !== trial.scheduler)
      breach ??= 'the scheduler does not reach the source; subscribe with down.listen';
  };
  trial.around = (work) =>
    watchRealTime(work, (name) => (breach ??= `${name} was called; use down.scheduler`));
  await feedThrough(feed, trial, 'completion');
  return breach;
};

/** The host's functions are replaced only while `work` is on the stack, so no other test can meet them. */
function watchRealTime(work: () => void, onCall: (name: string) => void): void {
  const clocks: [string, any, string][] = [
    ['setTimeout', globalThis, 'setTimeout'],
    ['setInterval', globalThis, 'setInterval'],
    ['Date.now', Date, 'now'],
    ['performance.now', performance, 'now'],
  ];
  const restorers = clocks.map(([name, owner, key]) => {
    const original = owner[key];
    const own = Object.hasOwn(owner, key);
    owner[key] = (...parameters: unknown[]): unknown => {
      onCall(name);
      return original.apply(owner, parameters);
    };
    return () => (own ? (owner[key] = original) : delete owner[key]);
  });
  try {
    work();
  } finally {
    for (const restore of restorers) restore();
  }
}

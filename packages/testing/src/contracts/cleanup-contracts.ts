import { findLeaks } from '../find-leaks.js';
import { collectGarbage } from '../host/collect-garbage.js';
import type { EventLoop } from '../host/event-loop.js';
import { type Ending, endings, Feed, feedThrough } from './probes.js';
import { type Breach, type Contract, type OperatorUnderTest, Trial } from './trial.js';

export const unsubscribes: Contract = async (operator, loop) => {
  for (const ending of endings) {
    let breach: Breach;
    const leaks = await findLeaks(async () => {
      const feed = new Feed();
      const trial = new Trial(operator, feed, loop);
      await feedThrough(feed, trial, ending);
      if (feed.observed) breach = 'the source is still subscribed';
      else if (trial.scheduler.pending > 0) breach = 'a task is still scheduled';
    });
    for (const leak of leaks) leak.subscription.unsubscribe();
    if (leaks.length > 0) breach ??= `a subscription is still open, made\n${leaks[0].stack.split('\n')[0]}\n`;
    if (breach) return `after ${ending}, ${breach}; add it to the subscriber, as down.listen and down.add do`;
  }
  return undefined;
};

export const releases: Contract = async (operator, loop, exempt) => {
  const watched: [string, WeakRef<object>][] = [];
  const kept: unknown[] = [];
  for (const ending of endings) kept.push(await leaveRemains(operator, loop, ending, watched));
  let survivor: string | undefined;
  // V8 holds a function's variables while it compiles it in the background, for long on a busy machine. So it takes
  // over a second to call something a leak, unless one is expected.
  for (let wait = 5; wait <= (exempt ? 160 : 1280); wait *= 2) {
    await loop.turn();
    if (!collectGarbage())
      return 'this host cannot collect garbage on demand; run under Node, or exempt the contract';
    survivor = watched.find(([, reference]) => reference.deref())?.[0];
    if (!survivor) break;
    for (const end = loop.time + wait / 2; loop.time < end; await loop.turn()) await loop.rest();
  }
  // Used here, so that they are alive up to here.
  kept.length = 0;
  return survivor && `${survivor} is still reachable; keep state inside the subscription, not beside it`;
};

/** Runs a trial, and returns what an application would still hold: the streams and the ended subscription. */
async function leaveRemains(
  operator: OperatorUnderTest,
  loop: EventLoop,
  ending: Ending,
  watched: [string, WeakRef<object>][],
): Promise<unknown[]> {
  const feed = watchedFeed(ending, watched);
  const trial = new Trial(operator, feed, loop);
  await feedThrough(feed, trial, ending);
  // The trial is the consumer's observer, so only the ended subscriber could still lead to it.
  watched.push([`after ${ending}, the observer`, new WeakRef(trial)]);
  return [feed, trial.stream, trial.scheduler, trial.consumer];
}

// Apart, so that the feed's callbacks share no closure with the trial.
function watchedFeed(ending: Ending, watched: [string, WeakRef<object>][]): Feed {
  return new Feed((value) => {
    // Boxed, it still counts as a number, and can be watched.
    const boxed = Object(value);
    watched.push([`after ${ending}, the value ${value}`, new WeakRef(boxed)]);
    return boxed;
  });
}

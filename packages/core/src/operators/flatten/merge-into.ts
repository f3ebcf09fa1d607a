import { inTurn } from '../../flow-control/waiters.js';
import { laterOf } from '../../keeping/later-parts.js';
import { Lineup } from '../../keeping/lineup.js';
import type { Observable } from '../../observable/observable.js';
import { identity } from '../../observable/pipe.js';
import { runFor, type Subscriber } from '../../protocol/subscriber.js';
import { Merger } from './merger.js';

const unbounded = { prefetch: Infinity };

/**
 * Keeps live values for the `members` that a merger has yet to start. Its consumer must have a gate. Returns a function to
 * call with the subscriber that gives it the members, whenever a pause may have parked that.
 */
export function lineUp(
  name: string,
  down: Subscriber<any>,
  merger: Merger<any, any>,
  members: ArrayLike<unknown>,
  limit: number,
): (list: Subscriber<any>) => void {
  const lineup = new Lineup(
    name,
    down,
    laterOf(members, () => merger.started),
  );
  let list: Subscriber<any> | undefined;
  // A parked list puts nobody off while all the slots are taken.
  const watchList = (): void => list && lineup.watch(limit === 1 ? down : list);
  merger.onRunning = (inner) => lineup.started(limit === 1 ? down : inner);
  merger.onFreeSlot = watchList;
  return (parked) => {
    list = parked;
    if (limit === 1 || merger.running.length < limit) watchList();
  };
}

/** Subscribes to a fixed list of sources, paused or not, so that the hot ones among them miss nothing. */
export function mergeInto<T>(
  name: string,
  down: Subscriber<T>,
  sources: Observable<T>[],
  concurrency: number,
): void {
  const merger = new Merger<Observable<T>, T>(name, down, identity, concurrency, unbounded);
  const watchList =
    down.gate && concurrency < sources.length ? lineUp(name, down, merger, sources, concurrency) : null;
  let index = 0;
  const feed = (): void => {
    while (index < sources.length && !down.closed) {
      merger.accept(sources[index++]);
      // A source that got the slot of one that a pause has parked would overtake the others that are parked.
      if (concurrency > 1 && index >= concurrency && down.paused) return feedInTurn();
    }
    merger.close();
  };
  const feedInTurn = (): void => {
    const rest = down.branch();
    inTurn(rest, () => {
      rest.unsubscribe();
      runFor(down, feed);
    });
    watchList?.(rest);
  };
  feed();
}

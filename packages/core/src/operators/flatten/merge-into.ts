import { inTurn } from '../../flow-control/waiters.js';
import { Lineup } from '../../keeping/lineup.js';
import type { Observable } from '../../observable/observable.js';
import { identity } from '../../observable/pipe.js';
import { runFor, type Subscriber } from '../../protocol/subscriber.js';
import { Merger } from './merger.js';

const unbounded = { prefetch: Infinity };

/** For a merger that will be given exactly `members`, and whose consumer has a gate. */
export function lineUp(
  name: string,
  down: Subscriber<any>,
  merger: Merger<any, any>,
  members: ArrayLike<unknown>,
  limit: number,
): Lineup {
  const lineup = new Lineup(name, down, members, () => merger.started);
  merger.onRunning = (inner) => lineup.started(limit === 1 ? down : inner);
  return lineup;
}

/** Subscribes to a fixed list of sources, paused or not, so that the hot ones among them miss nothing. */
export function mergeInto<T>(
  name: string,
  down: Subscriber<T>,
  sources: Observable<T>[],
  concurrency: number,
): void {
  const merger = new Merger<Observable<T>, T>(name, down, identity, concurrency, unbounded);
  const lineup =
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
    lineup?.watch(rest);
  };
  feed();
}

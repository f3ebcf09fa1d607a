import { inTurn } from '../../flow-control/waiters.js';
import type { Observable } from '../../observable/observable.js';
import { identity } from '../../observable/pipe.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { ListMerger } from './list-merger.js';
import { Merger } from './merger.js';

const unbounded = { prefetch: Infinity };

/** Subscribes to a fixed list of sources, paused or not, so that the hot ones among them miss nothing. */
export function mergeInto<T>(
  name: string,
  down: Subscriber<T>,
  sources: Observable<T>[],
  concurrency: number,
): void {
  const mayBePutOff = down.gate !== null && concurrency < sources.length;
  const merger = mayBePutOff
    ? new ListMerger<Observable<T>, T>(name, down, sources, identity, concurrency, unbounded)
    : new Merger<Observable<T>, T>(name, down, identity, concurrency, unbounded);
  let index = 0;
  const feed = (): void => {
    while (index < sources.length && !down.closed) {
      merger.accept(sources[index++]);
      // A source that got the slot of one that a pause has parked would overtake the others that are parked.
      if (concurrency > 1 && index >= concurrency && down.paused) {
        merger.lookAhead();
        return inTurn(down, feed);
      }
    }
    merger.close();
  };
  feed();
}

import { checkSize } from '../kernel/arguments.js';
import { inTurn } from '../kernel/gate.js';
import { Observable } from '../kernel/observable.js';
import { identity } from '../kernel/pipe.js';
import type { Subscriber } from '../kernel/subscriber.js';
import type { ObservableInputTuple } from '../kernel/types.js';
import { Merger } from '../operators/flatten/merger.js';
import { EMPTY } from './empty.js';
import { toStreams } from './input-lists.js';

/**
 * Emits the values of all sources as they come. A number last limits how many are subscribed at a time.
 *
 *     -a---b---|
 *     ---1---2---|
 *     -a-1-b-2---|
 *
 * Flow: passes a pause on to every source.
 */
export function merge<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function merge<A extends readonly unknown[]>(
  ...sourcesAndConcurrency: [...ObservableInputTuple<A>, number?]
): Observable<A[number]>;
export function merge(...args: unknown[]): Observable<unknown> {
  const concurrency = typeof args.at(-1) === 'number' ? (args.pop() as number) : Infinity;
  checkSize('merge', 'concurrency', concurrency);
  const sources = toStreams('merge', args);
  if (sources.length < 2) return sources[0] ?? EMPTY;
  return new Observable((down) => mergeInto(down, sources, concurrency));
}

/** Subscribes to a fixed list of sources, paused or not, so that the hot ones among them miss nothing. */
export function mergeInto<T>(down: Subscriber<T>, sources: Observable<T>[], concurrency: number): void {
  const merger = new Merger<Observable<T>, T>('merge', down, identity, concurrency, Infinity);
  let index = 0;
  const feed = (): void => {
    while (index < sources.length && !down.closed) {
      merger.accept(sources[index++]);
      // A source that got the slot of one that a pause has parked would overtake the others that are parked.
      if (concurrency > 1 && index >= concurrency && down.paused) return inTurn(down, feed);
    }
    merger.close();
  };
  feed();
}

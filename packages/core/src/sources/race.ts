import { listed, toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInputTuple } from '../protocol/types.js';

/**
 * Follows whichever source signals first, and unsubscribes from the others.
 *
 *     ---a--b--|
 *     -1---2-|
 *     -1---2-|
 *
 * Flow: passes a pause on to every source.
 */
export function race<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function race<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function race(...args: unknown[]): Observable<unknown> {
  const sources = toStreams('race', listed(args));
  if (sources.length === 1) return sources[0];
  return withInputs(new Observable((down) => raceInto(down, sources)), sources);
}

export function raceInto<T>(down: Subscriber<T>, sources: Observable<T>[]): void {
  let runners: Subscriber<T>[] | null = [];
  for (let index = 0; runners && index < sources.length && !down.closed; index++) {
    const runner = down.branch<T>((value) => {
      const rivals = runners;
      runners = null;
      if (rivals) for (const rival of rivals) if (rival !== runner) rival.unsubscribe();
      down.next(value);
    });
    runners.push(runner);
    runner.add(sources[index].subscribe(runner));
  }
}

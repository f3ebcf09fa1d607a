import { checkSize } from '../checks/arguments.js';
import { toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { mergeInto } from '../operators/flatten/merge-into.js';
import type { ObservableInputTuple } from '../protocol/types.js';
import { EMPTY } from '../sources/empty.js';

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
  return withInputs(new Observable((down) => mergeInto('merge', down, sources, concurrency)), sources);
}

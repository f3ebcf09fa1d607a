import { toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { concatAll } from '../operators/flatten/concat-all.js';
import { mergeInto } from '../operators/flatten/merge-into.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { ObservableInputTuple } from '../protocol/types.js';
import { EMPTY } from '../sources/empty.js';
import { isScheduler } from '../time/choose-scheduler.js';
import { scheduled } from './scheduled.js';

/**
 * Emits all of each source in turn, subscribing to the next when one completes. With a scheduler last, it
 * takes up each source in a task of that.
 *
 *     -a-b|
 *         -1-2|
 *     -a-b-1-2|
 *
 * Flow: passes a pause on. While only that puts a source off, it keeps what the hot streams in that source push.
 */
export function concat<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function concat<A extends readonly unknown[]>(
  ...inputsAndScheduler: [...ObservableInputTuple<A>, Scheduler]
): Observable<A[number]>;
export function concat(...args: unknown[]): Observable<unknown> {
  const scheduler = isScheduler(args.at(-1)) ? (args.pop() as Scheduler) : undefined;
  const sources = toStreams('concat', args);
  if (scheduler) return concatAll({ prefetch: Infinity })(scheduled(sources, scheduler));
  if (sources.length === 0) return EMPTY;
  return withInputs(new Observable((down) => mergeInto('concat', down, sources, 1)), sources);
}

import { Observable } from '../kernel/observable.js';
import type { ObservableInputTuple } from '../kernel/types.js';
import { concatAll } from '../operators/flatten/concat-all.js';
import { isScheduler } from '../time/choose-scheduler.js';
import type { Scheduler } from '../time/scheduler.js';
import { EMPTY } from './empty.js';
import { toStreams } from './input-lists.js';
import { mergeInto } from './merge.js';
import { scheduled } from './scheduled.js';

/**
 * Emits all of each source in turn, subscribing to the next when one completes. With a scheduler last, it
 * takes up each source in a task of that.
 *
 *     -a-b|
 *         -1-2|
 *     -a-b-1-2|
 *
 * Flow: passes a pause on.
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
  return sources.length === 0 ? EMPTY : new Observable((down) => mergeInto(down, sources, 1));
}

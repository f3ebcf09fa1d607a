import type { Uninferred } from '../../flow-control/queueing.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';
import type { JobContext } from './job-context.js';
import { JobPool } from './job-pool.js';
import { type MapAsyncOptions, settingsOf } from './pool-settings.js';

/**
 * Runs `work`, an `async` function, for each value, a limited number at a time, and emits the results in order.
 *
 * A job fails when its work has, and neither `retry` nor `onFailure` saves it. Then nothing more is read, and the later
 * jobs (out of order, all others) are aborted or discarded. The error comes after the earlier results, once every job has
 * settled. When the source fails, what was read is finished first. Unsubscribing aborts the running jobs, which are then
 * pending cleanup. Each job runs in the `AsyncLocalStorage` context in which its value arrived.
 *
 *     -a-b-c-------|    mapAsync(work, 2); a takes 6, b and c take 2
 *     -------(ab)c-|
 *
 * Flow: reads a value only when it has a slot for it, or while fewer than `prefetch` wait. It emits nothing while paused,
 * and goes on working until its window is full of results. With no limit to that, it passes a pause on.
 */
export function mapAsync<T, R>(
  work: (value: T, job: JobContext) => R,
  concurrencyOrOptions?: number | MapAsyncOptions<Uninferred<T>>,
): Operator<T, Awaited<R>> {
  const settings = settingsOf(work, concurrencyOrOptions);
  return operator<T, any>((source, down) => new JobPool(down, settings).feedFrom(source));
}

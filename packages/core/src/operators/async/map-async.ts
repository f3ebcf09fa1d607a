import { checkChoice, checkFunction, checkPositive, checkSize, expected } from '../../checks/arguments.js';
import { type PrefetchOptions, queueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';
import type { Rate } from '../../time/rate-window.js';
import { JobPool, type PoolSettings } from './job-pool.js';
import type { JobContext } from './job.js';

export interface MapAsyncOptions<T = any> extends PrefetchOptions<T> {
  /** How many jobs may be running, or hold a result that the consumer has not taken: 1 by default. */
  concurrency?: number;
  /** With `false`, results come as they finish, not in the order of the input. */
  ordered?: boolean;
  /** Values that have the same key, as a `Map` compares them, run one at a time and in order. */
  key?: (value: T) => unknown;
  /** At most `count` jobs start in any `per` milliseconds. */
  rate?: { count: number; per: number };
  /** How many values may wait to start before the source is paused: 256 with a `key`, and otherwise 0. */
  prefetch?: number;
}

/**
 * Runs `work`, an `async` function, for each value, a limited number at a time, and emits the results in order.
 *
 * When a job fails, nothing more is read, and the later jobs (out of order, all others) are aborted or discarded. The
 * error comes after the earlier results, once every job has settled. When the source fails, what was read is finished
 * first. Unsubscribing aborts the running jobs, which are then pending cleanup. Each job runs in the
 * `AsyncLocalStorage` context in which its value arrived.
 *
 *     -a-b-c-------|    mapAsync(work, 2); a takes 6, b and c take 2
 *     -------(ab)c-|
 *
 * Flow: reads a value only when it can start it, or while fewer than `prefetch` wait. It emits nothing while paused,
 * and goes on working until its slots are full of results. With no limit, it passes a pause on.
 */
export function mapAsync<T, R>(
  work: (value: T, job: JobContext) => R,
  concurrencyOrOptions?: number | MapAsyncOptions<Uninferred<T>>,
): Operator<T, Awaited<R>> {
  const settings = settingsOf(work, concurrencyOrOptions);
  return operator<T, any>((source, down) => new JobPool(down, settings).feedFrom(source));
}

function settingsOf(work: PoolSettings['work'], argument?: number | MapAsyncOptions): PoolSettings {
  const name = 'mapAsync';
  checkFunction(name, 'work', work);
  // A stream of limits, as `mergeMap` takes, would otherwise pass for empty options.
  const isOptions = typeof argument === 'object' && argument !== null && !('subscribe' in argument);
  const options = isOptions ? argument : { concurrency: argument as number | undefined };
  const { ordered = true, key, rate } = options;
  const concurrency = options.concurrency ?? 1;
  checkSize(name, 'concurrency', concurrency);
  checkChoice(name, 'ordered', ordered, [true, false]);
  if (key != null) checkFunction(name, 'key', key);
  const { prefetch, onDiscard } = queueingOf(name, options, key ? 256 : 0);
  return { work, concurrency, ordered, key, rate: checkedRate(rate), prefetch, onDiscard };
}

function checkedRate(rate: Rate | undefined): Rate | undefined {
  if (rate == null) return undefined;
  if (typeof rate !== 'object') throw expected('mapAsync', 'rate', 'an object with count and per', rate);
  const { count, per } = rate;
  checkSize('mapAsync', 'rate.count', count);
  checkPositive('mapAsync', 'rate.per', per);
  return count === Infinity ? undefined : { count, per };
}

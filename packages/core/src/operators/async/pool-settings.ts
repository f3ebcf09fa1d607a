import {
  checkChoice,
  checkCount,
  checkDuration,
  checkFunction,
  checkPositive,
  checkSize,
  expected,
} from '../../checks/arguments.js';
import { type PrefetchOptions, type Queueing, queueingOf } from '../../flow-control/queueing.js';
import type { Observable } from '../../observable/observable.js';
import { checkedRate, type Rate } from '../../time/rate-window.js';
import type { JobContext } from './job-context.js';
import type { Limiter } from './limiter.js';

export interface JobRetryOptions {
  /** How many times to try a value again: without end by default. */
  count?: number;
  /**
   * Milliseconds to wait first. A function gets the error and the number of the attempt that failed. It may also return a
   * stream, as `backoff()` does: its first value ends the wait, and its end gives the value up.
   */
  delay?: number | ((error: any, attempt: number) => number | Observable<unknown>);
  /** Whether an error is worth another try: by default, all are. */
  when?: (error: any) => boolean;
}

export interface MapAsyncOptions<T = any> extends PrefetchOptions<T> {
  /** How many jobs may be at work, or between attempts: by default 1, or the limiter's concurrency if it has one. */
  concurrency?: number;
  /** How many jobs may be at work or hold a result that the consumer has not taken: `concurrency` by default. */
  window?: number;
  /** With `false`, results come as they finish, not in the order of the input. */
  ordered?: boolean;
  /** Values that have the same key, as a `Map` compares them, run one at a time and in order. */
  key?: (value: T) => unknown;
  /** At most `count` attempts start in any `per` milliseconds. */
  rate?: { count: number; per: number };
  /** A limit that is shared with other pipelines and calls. Each attempt waits for a permit. */
  limiter?: Limiter;
  /** Tries a value again when its work fails. A number is the `count`. */
  retry?: number | JobRetryOptions;
  /** Milliseconds for each attempt. Then its signal aborts, and it fails with a `TimeoutError` without being waited for. */
  timeout?: number;
  /** Called, and awaited, when a value has finally failed. The value is skipped; if this throws, the stream fails. */
  onFailure?: (error: any, value: T) => unknown;
  /** How many values may wait to start before the source is paused: 256 with a `key`, and otherwise 0. */
  prefetch?: number;
}

/** `mapAsync`'s arguments, checked and complete. */
export interface PoolSettings extends Queueing {
  work: (value: any, job: JobContext) => unknown;
  concurrency: number;
  window: number;
  ordered: boolean;
  key: MapAsyncOptions['key'];
  rate: Rate | undefined;
  limiter: Limiter | undefined;
  retry: JobRetryOptions & { count: number };
  timeout: number | undefined;
  onFailure: MapAsyncOptions['onFailure'];
}

const name = 'mapAsync';

export function settingsOf(work: PoolSettings['work'], argument?: number | MapAsyncOptions): PoolSettings {
  checkFunction(name, 'work', work);
  // A stream of limits, as `mergeMap` takes, would otherwise pass for empty options.
  const isOptions = typeof argument === 'object' && argument !== null && !('subscribe' in argument);
  const options = isOptions ? argument : { concurrency: argument as number | undefined };
  const { ordered = true, key, onFailure } = options;
  const limiter = options.limiter ?? undefined;
  if (limiter !== undefined && typeof limiter._takePermit !== 'function')
    throw expected(name, 'limiter', 'made by limiter()', limiter);
  const concurrency =
    options.concurrency ?? (limiter && limiter.concurrency < Infinity ? limiter.concurrency : 1);
  const window = options.window ?? concurrency;
  const timeout = options.timeout === Infinity ? undefined : (options.timeout ?? undefined);
  checkSize(name, 'concurrency', concurrency);
  checkSize(name, 'window', window);
  if (timeout !== undefined) checkPositive(name, 'timeout', timeout);
  checkChoice(name, 'ordered', ordered, [true, false]);
  if (key != null) checkFunction(name, 'key', key);
  if (onFailure != null) checkFunction(name, 'onFailure', onFailure);
  const { prefetch, onDiscard } = queueingOf(name, options, key ? 256 : 0);
  const rate = checkedRate(name, options.rate);
  const retry = checkedRetry(options.retry ?? 0);
  return {
    work,
    concurrency,
    window,
    ordered,
    key,
    rate,
    limiter,
    retry,
    timeout,
    onFailure,
    prefetch,
    onDiscard,
  };
}

function checkedRetry(retry: number | JobRetryOptions): PoolSettings['retry'] {
  const options = typeof retry === 'object' ? retry : { count: retry };
  const count = options.count ?? Infinity;
  // Endless attempts that never waited would starve the timers and the I/O that could make one succeed.
  const delay = options.delay ?? (count === Infinity ? 0 : undefined);
  const { when } = options;
  checkCount(name, options === retry ? 'retry.count' : 'retry', count);
  if (delay !== undefined && typeof delay !== 'function') checkDuration(name, 'retry.delay', delay);
  if (when != null) checkFunction(name, 'retry.when', when);
  return { count, delay, when };
}

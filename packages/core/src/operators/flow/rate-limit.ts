import { checkPositive, checkSize } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import { Backlog, prefetchOf, type PrefetchOptions } from '../../flow-control/backlog.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { isScheduler, schedulerFor } from '../../time/choose-scheduler.js';
import { rateWindow } from '../../time/rate-window.js';
import { Relay } from './relay.js';

export interface RateLimitOptions extends PrefetchOptions {
  scheduler?: Scheduler;
}

/**
 * Lets at most `count` values through in any `perMs` milliseconds. The rest wait; none is lost.
 *
 *     (abcde|)          rateLimit(2, 5)
 *     (ab)-(cd)-(e|)
 *
 * Flow: emits nothing while paused, and pauses the source while `prefetch` values wait.
 */
export function rateLimit<T>(
  count: number,
  perMs: number,
  schedulerOrOptions?: Scheduler | RateLimitOptions,
): Operator<T> {
  checkSize('rateLimit', 'count', count);
  checkPositive('rateLimit', 'perMs', perMs);
  const options: RateLimitOptions | undefined = isScheduler(schedulerOrOptions)
    ? { scheduler: schedulerOrOptions }
    : schedulerOrOptions;
  checkClock('rateLimit', options?.scheduler);
  const prefetch = prefetchOf('rateLimit', options);
  return operator((source, down) => {
    const clock = schedulerFor(down, options?.scheduler);
    const takeTurn = rateWindow(down, clock, { count, per: perMs }, () => relay.flush());
    const relay: Relay<T> = new Relay(down, new Backlog<T>('rateLimit', prefetch, down), takeTurn);
    relay.feedFrom(source);
  });
}

import { checkPositive, checkSize } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { type PrefetchOptions, queueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { isScheduler, schedulerFor } from '../../time/choose-scheduler.js';
import { RateWindow } from '../../time/rate-window.js';
import { Relay } from './relay.js';

export interface RateLimitOptions<T = any> extends PrefetchOptions<T> {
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
  schedulerOrOptions?: Scheduler | RateLimitOptions<Uninferred<T>>,
): Operator<T> {
  checkSize('rateLimit', 'count', count);
  checkPositive('rateLimit', 'perMs', perMs);
  const options: RateLimitOptions | undefined = isScheduler(schedulerOrOptions)
    ? { scheduler: schedulerOrOptions }
    : schedulerOrOptions;
  checkClock('rateLimit', options?.scheduler);
  const queueing = queueingOf('rateLimit', options);
  return operator((source, down) => {
    const clock = schedulerFor(down, options?.scheduler);
    const turns = new RateWindow(down, clock, { count, per: perMs }, () => relay.flush());
    const relay: Relay<T> = new Relay(
      down,
      new ContextBacklog<T>('rateLimit', queueing, down),
      () => turns.hasTurn(),
      () => turns.takeTurn(),
    );
    relay.feedFrom(source);
  });
}

import { checkNumber } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';
import { throttle, type ThrottleConfig } from './throttle.js';

/**
 * Emits a value, then drops values for `duration` milliseconds.
 *
 *     -a-b--c-d---e-|    throttleTime(3)
 *     -a----c-----e-|
 *
 * Flow: passes a pause on. Its clock keeps running.
 */
export function throttleTime<T>(
  duration: number,
  scheduler?: Scheduler,
  config?: ThrottleConfig,
): Operator<T> {
  checkNumber('throttleTime', 'duration', duration);
  checkClock('throttleTime', scheduler);
  const wait = timer(duration, scheduler);
  return throttle(() => wait, config);
}

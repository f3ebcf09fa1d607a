import { checkNumber } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';
import { audit } from './audit.js';

/**
 * At a value, waits `duration` milliseconds, and then emits the newest value.
 *
 *     -a-b------c----|    auditTime(3)
 *     ----b--------c-|
 *
 * Flow: passes a pause on. Its clock keeps running.
 */
export function auditTime<T>(duration: number, scheduler?: Scheduler): Operator<T> {
  checkNumber('auditTime', 'duration', duration);
  checkClock('auditTime', scheduler);
  const wait = timer(duration, scheduler);
  return audit(() => wait);
}

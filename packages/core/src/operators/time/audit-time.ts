import { checkNumber } from '../../kernel/arguments.js';
import type { Operator } from '../../kernel/types.js';
import { checkClock } from '../../sources/optional-arguments.js';
import { timer } from '../../sources/timer.js';
import type { Scheduler } from '../../time/scheduler.js';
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

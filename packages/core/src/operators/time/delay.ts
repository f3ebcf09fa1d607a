import { checkClock } from '../../checks/optional-arguments.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';
import { checkDue } from '../../time/choose-scheduler.js';
import { delayWhen } from './delay-when.js';

/**
 * Holds each value for `due` milliseconds, or until a date. An error does not wait.
 *
 *     -a-b-----|    delay(3)
 *     ----a-b--|
 *
 * Flow: passes a pause on. It sets no bound on what it holds, which would change the timing.
 */
export function delay<T>(due: number | Date, scheduler?: Scheduler): Operator<T> {
  checkDue('delay', 'due', due);
  checkClock('delay', scheduler);
  const wait = timer(due, scheduler);
  return delayWhen(() => wait);
}

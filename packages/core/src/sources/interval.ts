import { checkNumber } from '../checks/arguments.js';
import { checkClock } from '../checks/optional-arguments.js';
import type { Observable } from '../observable/observable.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { timer } from './timer.js';

/**
 * Counts from 0, once every `period` milliseconds. It keeps its beat, and skips the beats lost in a stall.
 *
 *     interval(2)
 *     --0-1-2-3-
 *
 * Flow: cannot wait.
 */
export function interval(period = 0, scheduler?: Scheduler): Observable<number> {
  checkNumber('interval', 'period', period);
  checkClock('interval', scheduler);
  return timer(period, Math.max(0, period), scheduler);
}

import { checkNumber } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { interval } from '../../sources/interval.js';
import { sample } from './sample.js';

/**
 * Emits the newest value every `period` milliseconds, unless it has been emitted already.
 *
 *     -a-b------c---|    sampleTime(4)
 *     ----b-------c-|
 *
 * Flow: passes a pause on. Its clock keeps running.
 */
export function sampleTime<T>(period: number, scheduler?: Scheduler): Operator<T> {
  checkNumber('sampleTime', 'period', period);
  checkClock('sampleTime', scheduler);
  return sample(interval(period, scheduler));
}

import { checkNumber } from '../../kernel/arguments.js';
import type { Operator } from '../../kernel/types.js';
import { interval } from '../../sources/interval.js';
import { checkClock } from '../../sources/optional-arguments.js';
import type { Scheduler } from '../../time/scheduler.js';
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

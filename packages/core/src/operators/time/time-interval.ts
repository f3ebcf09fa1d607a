import { checkClock } from '../../checks/optional-arguments.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { schedulerFor, steadyNow } from '../../time/choose-scheduler.js';

export interface TimeInterval<T> {
  value: T;
  interval: number;
}

/**
 * Pairs each value with the milliseconds since the one before, or since the subscription.
 *
 *     -a-----b-----|
 *     -{a,1}-{b,6}-|
 *
 * Flow: passes a pause on.
 */
export function timeInterval<T>(scheduler?: Scheduler): Operator<T, TimeInterval<T>> {
  checkClock('timeInterval', scheduler);
  return operator((source, down) => {
    const clock = schedulerFor(down, scheduler);
    let previous = steadyNow(clock);
    down.listen(source, (value) => {
      const before = previous;
      previous = steadyNow(clock);
      down.next({ value, interval: previous - before });
    });
  });
}

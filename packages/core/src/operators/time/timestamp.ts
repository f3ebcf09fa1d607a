import { checkClock } from '../../checks/optional-arguments.js';
import { operator } from '../../observable/operator.js';
import type { TimestampProvider } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { schedulerFor } from '../../time/choose-scheduler.js';

export interface Timestamp<T> {
  value: T;
  timestamp: number;
}

/**
 * Pairs each value with the time at which it came.
 *
 *     -a-----b-----|
 *     -{a,1}-{b,7}-|
 *
 * Flow: passes a pause on.
 */
export function timestamp<T>(provider?: TimestampProvider): Operator<T, Timestamp<T>> {
  checkClock('timestamp', provider);
  return operator((source, down) => {
    const clock = schedulerFor(down, provider);
    down.listen(source, (value) => down.next({ value, timestamp: clock.now() }));
  });
}

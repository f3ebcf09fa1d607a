import { operator } from '../../kernel/operator.js';
import type { Operator } from '../../kernel/types.js';
import { checkClock } from '../../sources/optional-arguments.js';
import { schedulerFor } from '../../time/choose-scheduler.js';
import type { TimestampProvider } from '../../time/scheduler.js';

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

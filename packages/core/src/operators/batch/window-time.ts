import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { splitByTime, timingOf } from './boundaries.js';
import { Windows } from './windows.js';

/**
 * Splits the source into streams that each last `span` milliseconds, or `maxSize` values.
 * A window is hot: one that is subscribed late, as behind `concatMap`, misses the values before then.
 *
 *     -a-b----c|    windowTime(5)
 *     A----B---|    A is -a-b-|, B is ---c|
 *
 * Flow: as `window`. Its clock keeps running, but it emits no window while the source is parked.
 */
export function windowTime<T>(span: number, scheduler?: Scheduler): Operator<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  creationInterval: number,
  scheduler?: Scheduler,
): Operator<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  creationInterval: number | null | void,
  maxSize: number,
  scheduler?: Scheduler,
): Operator<T, Observable<T>>;
export function windowTime<T>(span: number, ...rest: any[]): Operator<T, Observable<T>> {
  const timing = timingOf('windowTime', span, rest);
  return operator((source, down) => splitByTime(down, source, new Windows(down), timing));
}

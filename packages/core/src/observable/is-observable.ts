import { Observable } from './observable.js';

/** Whether `value` is a stream that operators can be applied to: ours, or RxJS's. */
export function isObservable(value: any): value is Observable<unknown> {
  return (
    value instanceof Observable ||
    (typeof value?.lift === 'function' && typeof value.subscribe === 'function')
  );
}

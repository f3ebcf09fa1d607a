import type { Observable } from '../kernel/observable.js';
import { map } from '../operators/transform/map.js';

/** Maps with a result selector, if there is one. An array becomes its arguments. */
export function spreadInto(stream: Observable<any>, selector?: (...args: any[]) => unknown): Observable<any> {
  if (!selector) return stream;
  return map((value) => (Array.isArray(value) ? selector(...value) : selector(value)))(stream);
}

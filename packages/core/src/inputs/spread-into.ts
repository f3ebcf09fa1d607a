import type { Observable } from '../observable/observable.js';
import { step } from '../observable/operator.js';
import { StepKind } from '../protocol/steps.js';

/** Maps with a result selector, if there is one. An array becomes its arguments. */
export function spreadInto(stream: Observable<any>, selector?: (...args: any[]) => unknown): Observable<any> {
  if (!selector) return stream;
  const spread = (value: unknown): unknown =>
    Array.isArray(value) ? callWith(selector, value) : selector(value);
  return step(StepKind.Map, spread)(stream);
}

/** `selector(...values)`. A spread call costs twice a plain one, so the usual lengths are written out. */
export function callWith(selector: (...args: any[]) => unknown, values: unknown[]): unknown {
  if (values.length === 2) return selector(values[0], values[1]);
  return values.length === 3 ? selector(values[0], values[1], values[2]) : selector(...values);
}

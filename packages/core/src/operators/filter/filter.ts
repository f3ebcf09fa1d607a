import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';

/**
 * Emits the values that `predicate` accepts.
 *
 *     -1--2--3-|    filter((n) => n % 2 === 1)
 *     -1-----3-|
 *
 * Flow: passes a pause on.
 */
export function filter<T, S extends T>(predicate: (value: T, index: number) => value is S): Operator<T, S>;
export function filter<T>(predicate: BooleanConstructor): Operator<T, TruthyTypesOf<T>>;
export function filter<T>(predicate: (value: T, index: number) => boolean): Operator<T>;
export function filter<T>(predicate: (value: T, index: number) => boolean): Operator<T> {
  checkFunction('filter', 'predicate', predicate);
  return step(StepKind.Filter, predicate);
}

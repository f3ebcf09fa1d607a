import { checkFunction } from '../../kernel/arguments.js';
import { step } from '../../kernel/operator.js';
import { StepKind } from '../../kernel/steps.js';
import type { Operator, TruthyTypesOf } from '../../kernel/types.js';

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

import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { none, type None } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Falsy, Operator } from '../../protocol/types.js';

/**
 * Drops values while `predicate` holds, and emits all from then on.
 *
 *     -1--2--3--1-|    skipWhile((n) => n < 3)
 *     -------3--1-|
 *
 * Flow: passes a pause on.
 */
export function skipWhile<T>(
  predicate: BooleanConstructor,
): Operator<T, Extract<T, Falsy> extends never ? never : T>;
export function skipWhile<T>(predicate: (value: T, index: number) => true): Operator<T, never>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): Operator<T>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): Operator<T, unknown> {
  checkFunction('skipWhile', 'predicate', predicate);
  const pass = (value: T, memory: Step, index: number): T | None => {
    memory.state ||= !predicate(value, index);
    return memory.state ? value : none;
  };
  return step(StepKind.Custom, pass, false);
}

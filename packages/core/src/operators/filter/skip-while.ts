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
  const pass = (value: T, memory: Step): T | None => {
    // Its own count, since the step's also takes in values that come back in while the predicate runs.
    const state = (memory.state ??= { asked: 0, open: false });
    state.open ||= !predicate(value, state.asked++);
    return state.open ? value : none;
  };
  return step(StepKind.Custom, pass);
}

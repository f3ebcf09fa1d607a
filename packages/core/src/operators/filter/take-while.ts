import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { type None, none } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Operator, TruthyTypesOf } from '../../protocol/types.js';

/**
 * Emits values while `predicate` holds, then completes. With `inclusive`, it emits the one that failed too.
 *
 *     -1--2--3--1-|    takeWhile((n) => n < 3)
 *     -1--2--|
 *
 * Flow: passes a pause on.
 */
export function takeWhile<T>(predicate: BooleanConstructor, inclusive: true): Operator<T>;
export function takeWhile<T>(predicate: BooleanConstructor, inclusive?: false): Operator<T, TruthyTypesOf<T>>;
export function takeWhile<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
  inclusive?: false,
): Operator<T, S>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive?: boolean,
): Operator<T>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive = false,
): Operator<T> {
  checkFunction('takeWhile', 'predicate', predicate);
  return step(StepKind.Ending, (value: T, _memory: Step, index: number, down: Subscriber<T>): None => {
    const holds = predicate(value, index);
    if (holds || inclusive) down.next(value);
    if (!holds) down.complete();
    return none;
  });
}

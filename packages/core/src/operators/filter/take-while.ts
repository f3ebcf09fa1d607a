import { checkFunction } from '../../kernel/arguments.js';
import { type None, none } from '../../kernel/none.js';
import { step } from '../../kernel/operator.js';
import { type Step, StepKind } from '../../kernel/steps.js';
import type { Subscriber } from '../../kernel/subscriber.js';
import type { Operator, TruthyTypesOf } from '../../kernel/types.js';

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

import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { none, type None } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Drops a value that is the same as the last one emitted: by `===`, or by `same`, on the value or its key.
 *
 *     -a--a--b--a-|
 *     -a-----b--a-|
 *
 * Flow: passes a pause on.
 */
export function distinctUntilChanged<T>(same?: (previous: T, current: T) => boolean): Operator<T>;
export function distinctUntilChanged<T, K>(
  same: ((previous: K, current: K) => boolean) | undefined,
  keySelector: (value: T) => K,
): Operator<T>;
export function distinctUntilChanged<T>(
  same?: (previous: any, current: any) => boolean,
  keySelector?: (value: T) => unknown,
): Operator<T> {
  return same || keySelector ? changedBy(same, keySelector) : step(StepKind.Changed, undefined, none);
}

function changedBy<T>(
  same?: (previous: any, current: any) => boolean,
  keySelector?: (value: T) => unknown,
): Operator<T> {
  if (same) checkFunction('distinctUntilChanged', 'the comparator', same);
  if (keySelector) checkFunction('distinctUntilChanged', 'keySelector', keySelector);
  const pass = (value: T, memory: Step): T | None => {
    const key = keySelector ? keySelector(value) : value;
    if (memory.state !== none && (same ? same(memory.state, key) : memory.state === key)) return none;
    memory.state = key;
    return value;
  };
  return step(StepKind.Custom, pass, none);
}

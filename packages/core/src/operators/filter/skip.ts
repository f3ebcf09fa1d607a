import { checkNumber } from '../../kernel/arguments.js';
import { step } from '../../kernel/operator.js';
import { StepKind } from '../../kernel/steps.js';
import type { Operator } from '../../kernel/types.js';

/**
 * Drops the first `count` values.
 *
 *     -a--b--c-|    skip(2)
 *     -------c-|
 *
 * Flow: passes a pause on.
 */
export function skip<T>(count: number): Operator<T> {
  checkNumber('skip', 'count', count);
  return step(StepKind.Skip, undefined, count);
}

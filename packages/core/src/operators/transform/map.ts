import { checkFunction } from '../../kernel/arguments.js';
import { step } from '../../kernel/operator.js';
import { StepKind } from '../../kernel/steps.js';
import type { Operator } from '../../kernel/types.js';

/**
 * Emits what `project` makes of each value.
 *
 *     -1--2--3-|    map((n) => n * 2)
 *     -2--4--6-|
 *
 * Flow: passes a pause on.
 */
export function map<T, R>(project: (value: T, index: number) => R): Operator<T, R> {
  checkFunction('map', 'project', project);
  return step(StepKind.Map, project);
}

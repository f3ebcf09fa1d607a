import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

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

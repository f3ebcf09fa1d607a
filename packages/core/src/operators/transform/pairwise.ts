import { step } from '../../observable/operator.js';
import { none } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits each value together with the one before it.
 *
 *     -a--b----c----|
 *     ----[a,b][b,c]|
 *
 * Flow: passes a pause on.
 */
export function pairwise<T>(): Operator<T, [T, T]> {
  return step(StepKind.Custom, pairUp, none);
}

function pairUp(value: unknown, memory: Step): unknown {
  const previous = memory.state;
  memory.state = value;
  return previous === none ? none : [previous, value];
}

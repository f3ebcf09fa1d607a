import { checkFunction } from '../../checks/arguments.js';
import { finishWith } from '../../flow-control/finish-with.js';
import { step } from '../../observable/operator.js';
import { none } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits the final result of `accumulator`, on completion. Without a seed it starts from the first value, and
 * an empty source gives nothing.
 *
 *     -1--2--3-|    reduce((sum, n) => sum + n, 0)
 *     ---------(6|)
 *
 * Flow: passes a pause on.
 */
export function reduce<V, A = V>(
  accumulator: (result: A | V, value: V, index: number) => A,
): Operator<V, V | A>;
export function reduce<V, A>(accumulator: (result: A, value: V, index: number) => A, seed: A): Operator<V, A>;
export function reduce<V, A, S = A>(
  accumulator: (result: A | S, value: V, index: number) => A,
  seed: S,
): Operator<V, A>;
export function reduce(accumulator: unknown, ...seed: unknown[]): Operator<unknown> {
  checkFunction('reduce', 'accumulator', accumulator);
  return step(StepKind.Reduce, accumulator, seed.length > 0 ? seed[0] : none, emitResult);
}

function emitResult(last: Step, down: Subscriber<unknown>): Listener<unknown> {
  return { complete: () => (last.state === none ? down.complete() : finishWith(down, last.state)) };
}

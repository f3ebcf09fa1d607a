import { checkFunction } from '../../checks/arguments.js';
import { step } from '../../observable/operator.js';
import { none } from '../../protocol/none.js';
import { StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits the running result of `accumulator`. Without a seed, the first value is the first result.
 *
 *     -1--2--3-|    scan((sum, n) => sum + n, 0)
 *     -1--3--6-|
 *
 * Flow: passes a pause on.
 */
export function scan<V, A = V>(
  accumulator: (result: A | V, value: V, index: number) => A,
): Operator<V, V | A>;
export function scan<V, A>(accumulator: (result: A, value: V, index: number) => A, seed: A): Operator<V, A>;
export function scan<V, A, S>(
  accumulator: (result: A | S, value: V, index: number) => A,
  seed: S,
): Operator<V, A>;
export function scan(accumulator: unknown, ...seed: unknown[]): Operator<unknown> {
  checkFunction('scan', 'accumulator', accumulator);
  return step(StepKind.Scan, accumulator, seed.length > 0 ? seed[0] : none);
}

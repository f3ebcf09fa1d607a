import { checkNumber } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { step } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import { none } from '../../protocol/none.js';
import { type Step, StepKind } from '../../protocol/steps.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Drops the last `count` values, by holding each value back until `count` more have come.
 *
 *     -a--b--c--d-|    skipLast(2)
 *     -------a--b-|
 *
 * Flow: passes a pause on.
 */
export function skipLast<T>(count: number): Operator<T> {
  checkNumber('skipLast', 'count', count);
  if (count <= 0) return identity;
  return step(StepKind.Custom, (value: T, memory: Step) => {
    const held: Queue<T> = (memory.state ??= new Queue());
    held.push(value);
    return held.size > count ? held.shift() : none;
  });
}

import { checkNumber } from '../../kernel/arguments.js';
import { none } from '../../kernel/none.js';
import { step } from '../../kernel/operator.js';
import { identity } from '../../kernel/pipe.js';
import { Queue } from '../../kernel/queue.js';
import { type Step, StepKind } from '../../kernel/steps.js';
import type { Operator } from '../../kernel/types.js';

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

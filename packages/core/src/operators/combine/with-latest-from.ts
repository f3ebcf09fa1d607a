import { toStreams } from '../../inputs/input-lists.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import { none } from '../../protocol/none.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';

/**
 * Emits each value with the latest of `others`. Values that come before all those have one are dropped.
 *
 *     -a---b----c--|
 *     ---1----2-----
 *     -----b1---c2-|
 *
 * Flow: passes a pause on to the source, never to the others.
 */
export function withLatestFrom<T, O extends unknown[]>(
  ...others: [...ObservableInputTuple<O>]
): Operator<T, [T, ...O]>;
export function withLatestFrom<T, O extends unknown[], R>(
  ...othersAndProject: [...ObservableInputTuple<O>, (...values: [T, ...O]) => R]
): Operator<T, R>;
export function withLatestFrom(...args: any[]): Operator<unknown> {
  const project = typeof args.at(-1) === 'function' ? args.pop() : undefined;
  const others = toStreams('withLatestFrom', args);
  return operator((source, down) => {
    const latest: unknown[] = others.map(() => none);
    let silent = others.length;
    others.forEach((other, index) => {
      const next = (value: unknown): void => {
        if (latest[index] === none) silent--;
        latest[index] = value;
      };
      down.listen(other, { gate: null, next, complete: noop });
    });
    down.listen(source, (value) => {
      if (silent === 0) down.next(project ? project(value, ...latest) : [value, ...latest]);
    });
  }, others);
}

import { operator } from '../../kernel/operator.js';
import type { ObservableInputTuple, Operator } from '../../kernel/types.js';
import { combineLatest } from '../../sources/combine-latest.js';
import { toStreams } from '../../sources/input-lists.js';

/**
 * `combineLatest` of the source and `others`.
 *
 *     -a-----b------|
 *     ---1-------2--|
 *     ---a1--b1--b2-|
 *
 * Flow: passes a pause on to all of them.
 */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, [T, ...A]> {
  const streams = toStreams('combineLatestWith', others);
  return operator<T, any>((source, down) => combineLatest([source, ...streams]).subscribe(down));
}

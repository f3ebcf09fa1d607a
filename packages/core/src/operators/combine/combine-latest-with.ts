import { toStreams } from '../../inputs/input-lists.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';
import { combineLatest } from '../../sources/combine-latest.js';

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
  return operator<T, any>((source, down) => combineLatest([source, ...streams]).subscribe(down), streams);
}

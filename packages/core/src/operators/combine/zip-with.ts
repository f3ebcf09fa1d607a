import { toStreams } from '../../inputs/input-lists.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';
import { zip } from '../../sources/zip.js';

/**
 * `zip` of the source and `others`.
 *
 *     -a-b--------|
 *     ----1--2----|
 *     ----a1-b2---|
 *
 * Flow: as `zip`.
 */
export function zipWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, [T, ...A]> {
  const streams = toStreams('zipWith', others);
  return operator<T, any>((source, down) => zip([source, ...streams]).subscribe(down), streams);
}

import { toStreams } from '../../inputs/input-lists.js';
import { joining } from '../../inputs/joining.js';
import { natureTogether } from '../../observable/nature.js';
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
  return joining<T, any>(streams, natureTogether, (down, all) => zip(all).subscribe(down));
}

import { operator } from '../../kernel/operator.js';
import type { ObservableInputTuple, Operator } from '../../kernel/types.js';
import { toStreams } from '../../sources/input-lists.js';
import { mergeInto } from '../../sources/merge.js';

/**
 * Goes on with each of `others` in turn, once the source has completed.
 *
 *     -a-b|
 *         -1-2|
 *     -a-b-1-2|
 *
 * Flow: passes a pause on.
 */
export function concatWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, T | A[number]> {
  const streams = toStreams('concatWith', others);
  return operator((source, down) => mergeInto(down, [source, ...streams], 1));
}

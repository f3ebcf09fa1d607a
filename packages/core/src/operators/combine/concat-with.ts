import { operator } from '../../observable/operator.js';
import { mergeInto } from '../flatten/merge-into.js';
import { toStreams } from '../../inputs/input-lists.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';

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
  return operator((source, down) => mergeInto('concatWith', down, [source, ...streams], 1), streams);
}

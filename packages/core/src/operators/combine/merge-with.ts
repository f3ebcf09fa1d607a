import { operator } from '../../observable/operator.js';
import { mergeInto } from '../flatten/merge-into.js';
import { toStreams } from '../../inputs/input-lists.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';

/**
 * Emits the values of the source and of `others` as they come.
 *
 *     -a---b---|
 *     ---1---2---|
 *     -a-1-b-2---|
 *
 * Flow: passes a pause on to all of them.
 */
export function mergeWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, T | A[number]> {
  const streams = toStreams('mergeWith', others);
  return operator((source, down) => mergeInto('mergeWith', down, [source, ...streams], Infinity), streams);
}

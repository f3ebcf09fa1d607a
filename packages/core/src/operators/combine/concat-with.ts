import { joining } from '../../inputs/joining.js';
import { natureInTurn } from '../../observable/nature.js';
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
  return joining(streams, natureInTurn, (down, all) => mergeInto('concatWith', down, all, 1));
}

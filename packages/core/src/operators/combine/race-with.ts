import { toStreams } from '../../inputs/input-lists.js';
import { joining } from '../../inputs/joining.js';
import { natureTogether } from '../../observable/nature.js';
import { identity } from '../../observable/pipe.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';
import { raceInto } from '../../sources/race.js';

/**
 * Follows whichever of the source and `others` signals first.
 *
 *     ---a--b--|
 *     -1---2-|
 *     -1---2-|
 *
 * Flow: passes a pause on to all of them.
 */
export function raceWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, T | A[number]> {
  const streams = toStreams('raceWith', others);
  return streams.length === 0 ? identity : joining(streams, natureTogether, raceInto);
}

import { toStreams } from '../../inputs/input-lists.js';
import { operator } from '../../observable/operator.js';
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
  if (streams.length === 0) return identity;
  return operator((source, down) => raceInto(down, [source, ...streams]), streams);
}

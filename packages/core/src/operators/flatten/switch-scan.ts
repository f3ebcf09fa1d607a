import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { scanning } from './merge-scan.js';
import { switching } from './switch-map.js';

/**
 * Like `mergeScan`, but each value ends the stream of the one before.
 *
 *     -1---2-3-----|    switchScan((sum, n) => later(sum + n), 0)
 *     ----1-----4--|
 *
 * Flow: as `switchMap`.
 */
export function switchScan<T, R, O extends ObservableInput<any>>(
  accumulator: (result: R, value: T, index: number) => O,
  seed: R,
): Operator<T, ObservedValueOf<O>> {
  return scanning<T, any>('switchScan', accumulator, seed, (project) => switching('switchScan', project));
}

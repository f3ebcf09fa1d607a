import { checkFunction } from '../../checks/arguments.js';
import type { Uninferred } from '../../flow-control/queueing.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { tap } from '../transform/tap.js';
import { merging } from './merge-map.js';
import { type ConcurrencyOptions, limitsOf } from './merger.js';

/**
 * Like `scan` with an accumulator that returns a stream. Each value of such a stream is emitted, and is the
 * result that the next call gets.
 *
 *     -1---2---3---|    mergeScan((sum, n) => later(sum + n), 0)
 *     --1---3---6--|
 *
 * Flow: as `mergeMap`.
 */
export function mergeScan<T, R>(
  accumulator: (result: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  concurrency?: number | ConcurrencyOptions<Uninferred<T>>,
): Operator<T, R> {
  const [limit, queueing] = limitsOf('mergeScan', concurrency);
  return scanning('mergeScan', accumulator, seed, (project) =>
    merging('mergeScan', project, { concurrency: limit, ...queueing }),
  );
}

/** Threads a result through the inner streams of a flattening operator. */
export function scanning<T, R>(
  name: string,
  accumulator: (result: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  flatten: (project: (value: T, index: number) => ObservableInput<R>) => Operator<T, R>,
): Operator<T, R> {
  checkFunction(name, 'accumulator', accumulator);
  return operator((source, down) => {
    let result = seed;
    const remember = tap((value: R) => (result = value));
    flatten((value, index) => remember(toStream(accumulator(result, value, index), name)))(source).subscribe(
      down,
    );
  });
}

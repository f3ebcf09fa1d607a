import { identity } from '../../observable/pipe.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { exhausting } from './exhaust-map.js';

/**
 * Follows a stream that the source emits, and ignores those that come while it runs.
 *
 *     -A-B---C-----|    each X is x--x|
 *     -a--a--c--c--|
 *
 * Flow: as `exhaustMap`.
 */
export function exhaustAll<O extends ObservableInput<any>>(): Operator<O, ObservedValueOf<O>> {
  return exhausting<O>('exhaustAll', identity);
}

import { finishWith } from '../../flow-control/finish-with.js';
import { operator } from '../../observable/operator.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits `defaultValue` if the source completes with no value.
 *
 *     ----|
 *     ----(d|)
 *
 * Flow: passes a pause on.
 */
export function defaultIfEmpty<T, R>(defaultValue: R): Operator<T, T | R> {
  return ifEmpty<T, R>((down) => finishWith(down, defaultValue));
}

/** Mirrors the source, but leaves the end of an empty one to `end`. */
export function ifEmpty<T, R>(end: (down: Subscriber<T | R>) => void): Operator<T, T | R> {
  return operator((source, down) => {
    let silent = true;
    down.listen(source, {
      next: (value) => {
        silent = false;
        down.next(value);
      },
      complete: () => (silent ? end(down) : down.complete()),
    });
  });
}

import { operator } from '../../kernel/operator.js';
import { finishWith } from '../../kernel/finish-with.js';
import type { Subscriber } from '../../kernel/subscriber.js';
import type { Operator } from '../../kernel/types.js';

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

import { expected } from '../../checks/arguments.js';
import { traced } from '../../observable/operator.js';
import { ArgumentOutOfRangeError } from '../../protocol/errors.js';
import type { Operator } from '../../protocol/types.js';
import { throwIfEmpty } from '../error/throw-if-empty.js';
import { defaultIfEmpty } from '../transform/default-if-empty.js';
import { skip } from './skip.js';
import { take } from './take.js';

/**
 * Emits the value at `index`, counted from 0, and completes. If the source is too short it emits
 * `defaultValue`, or else fails with an `ArgumentOutOfRangeError`.
 *
 *     -a--b--c-|    elementAt(1)
 *     ----(b|)
 *
 * Flow: passes a pause on.
 */
export function elementAt<T, D = T>(index: number, defaultValue?: D): Operator<T, T | D>;
export function elementAt<T>(index: number, ...fallback: unknown[]): Operator<T, unknown> {
  if (!Number.isInteger(index) || index < 0) {
    const error = new ArgumentOutOfRangeError();
    error.message = expected('elementAt', 'index', 'an integer from 0 up', index).message;
    throw error;
  }
  const orElse: Operator<T, unknown> =
    fallback.length > 0 ? defaultIfEmpty(fallback[0]) : throwIfEmpty<T>(() => new ArgumentOutOfRangeError());
  return traced((source) => source.pipe(skip(index), take(1), orElse));
}

import { checkFunction } from '../../checks/arguments.js';
import { EmptyError } from '../../protocol/errors.js';
import type { Operator } from '../../protocol/types.js';
import { ifEmpty } from '../transform/default-if-empty.js';

/**
 * Fails if the source completes with no value: with what `errorFactory` returns, or an `EmptyError`.
 *
 *     ----|
 *     ----#
 *
 * Flow: passes a pause on.
 */
export function throwIfEmpty<T>(errorFactory: () => any = () => new EmptyError()): Operator<T> {
  checkFunction('throwIfEmpty', 'errorFactory', errorFactory);
  return ifEmpty<T, T>((down) => down.error(errorFactory()));
}

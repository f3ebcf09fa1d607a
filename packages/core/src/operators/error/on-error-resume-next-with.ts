import { listed, toStreams } from '../../inputs/input-lists.js';
import { traced } from '../../observable/operator.js';
import type { ObservableInputTuple, Operator } from '../../protocol/types.js';
import { onErrorResumeNext } from '../../sources/on-error-resume-next.js';

/**
 * Goes on with each of `others` in turn, whether the one before completed or failed.
 *
 *     -a-#
 *        -1-2|
 *     -a--1-2|
 *
 * Flow: passes a pause on.
 */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): Operator<T, T | A[number]>;
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): Operator<T, T | A[number]>;
export function onErrorResumeNextWith(...args: unknown[]): Operator<unknown> {
  const others = toStreams('onErrorResumeNextWith', listed(args));
  return traced((source) => onErrorResumeNext([source, ...others]));
}

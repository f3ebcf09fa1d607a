import { identity, noop } from '@weirx/core';
import { isEqual } from './equality.js';
import { NotImplementedError, NotSupportedError } from './errors.js';

/** The small functions that RxJS 4 offers as `Rx.helpers`. */
export const helpers = {
  noop,
  identity,
  defaultNow: (): number => Date.now(),
  defaultComparer: (a: unknown, b: unknown): boolean => isEqual(a, b),
  defaultSubComparer: <T>(a: T, b: T): number => (a < b ? -1 : +(a > b)),
  defaultKeySerializer: (key: unknown): string => String(key),
  defaultError: (error: unknown): never => {
    throw error;
  },
  isFunction: (value: unknown): value is (...args: never[]) => unknown => typeof value === 'function',
  isPromise: (value: unknown): value is PromiseLike<unknown> =>
    typeof Object(value).then === 'function' && typeof Object(value).subscribe !== 'function',
  isIterable: (value: unknown): value is Iterable<unknown> => Symbol.iterator in Object(value),
  isArrayLike: (value: unknown): value is ArrayLike<unknown> => Object(value).length !== undefined,
  notImplemented: (): never => {
    throw new NotImplementedError('this operation is not implemented');
  },
  notSupported: (): never => {
    throw new NotSupportedError('this operation is not supported');
  },
} as const;

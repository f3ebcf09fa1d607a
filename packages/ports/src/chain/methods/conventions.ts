// What RxJS 4 and 5 and RxPY do with the arguments of many of their methods.
import { ArgumentOutOfRangeError } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import type { Call } from '../call.js';
import type { Method } from '../dialect.js';
import { alike, type Declared, taking } from '../forms.js';

/** A callback that is given the stream after its other arguments. What is no function is left for the row to refuse. */
export function seeingSource(call: Call, callback: unknown, thisArg?: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  const source = call.receiver;
  return (value: unknown, index: number) => callback.call(thisArg, value, index, source);
}

/** The same method, with a callback of a value, its index and the stream, and then a `thisArg`. */
export function visiting<M extends Declared<Method>>(method: M): M {
  return bound(method, seeingSource);
}

/** The same method, with a `thisArg` after its callback. */
export function bound<M extends Declared<Method>>(
  method: M,
  bind = (_: Call, callback: any, thisArg: unknown): unknown => callback?.bind(thisArg),
): M {
  const [parameter] = method.forms[0].split(', ');
  return taking(`${parameter}, thisArg?: any`, (call, callback, thisArg) =>
    method(call, bind(call, callback, thisArg)),
  ) as M;
}

export function outOfRange(call: Call, what: string, expectation: string, value: unknown): Error {
  const { message } = expected(call.name, what, expectation, value);
  return Object.assign(new ArgumentOutOfRangeError(), { message });
}

/** The same method, but it refuses a negative count, which the engine takes for none. */
export function notNegative<M extends Method>(method: M): M {
  return alike(method, (call, count, ...rest) => {
    if (count < 0) throw outOfRange(call, 'the first argument', 'zero or more', count);
    return method(call, count, ...rest);
  });
}

/** A count or a skip below one is an `ArgumentOutOfRangeError`. */
export function positive<M extends Method>(method: M): M {
  return alike(method, (call, count, skip) => {
    if (typeof count === 'number' && count <= 0) throw outOfRange(call, 'count', 'a positive integer', count);
    if (typeof skip === 'number' && skip <= 0) throw outOfRange(call, 'skip', 'a positive integer', skip);
    return method(call, count, skip ?? undefined);
  });
}

/** The same method, but a default value of `undefined`, which is its argument at `position`, is no default. */
export function definedDefault<M extends Method>(position: number, method: M): M {
  return alike(method, (call, ...args) =>
    method(call, ...(args[position] === undefined ? args.slice(0, position) : args)),
  );
}

/** The same method, but it refuses to be called with nothing. */
export function needingArguments<M extends Method>(what: string, method: M): M {
  return alike(method, (call, ...args) => {
    if (args.length === 0) throw expected(call.name, 'the first argument', what, undefined);
    return method(call, ...args);
  });
}

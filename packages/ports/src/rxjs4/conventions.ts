// What RxJS 4 does with the arguments and results of several of its functions.
import type { Observable } from '@weirx/core';
import { share } from '@weirx/multicast';
import type { Factory, Method } from '../chain/dialect.js';
import { alike, type Declared, taking } from '../chain/forms.js';
import { isEqual } from './equality.js';

/** It takes what is no function for the result of one. */
export function orConstant<M extends Declared<Method>>(method: M): M {
  return taking('project: any, ...rest: any', (call, project, ...rest) =>
    method(call, project == null || typeof project === 'function' ? project : () => project, ...rest),
  ) as M;
}

/** An accumulator gets the stream last. */
export function folding<M extends Method>(method: M): M {
  return alike(method, (call, accumulator, ...seed) => {
    const add = call.callback('accumulator', accumulator);
    return method(
      call,
      (result: unknown, value: unknown, index: number) => add(result, value, index, call.receiver),
      ...seed,
    );
  });
}

/** With no comparer in second place, values are equal if their contents are. */
export function comparingContents<M extends Method>(method: M): M {
  return alike(method, (call, first, same) =>
    method(call, first, same ?? ((a: unknown, b: unknown) => isEqual(a, b))),
  );
}

/** All subscribers share one handler. */
export function shared<F extends Factory>(factory: F): F {
  return alike(factory, (call, ...args) => (factory(call, ...args) as Observable<unknown>).pipe(share()));
}

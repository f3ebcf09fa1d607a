// The static functions whose arguments or results are RxJS 4's own.
import * as core from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import { calledBack } from '../chain/callback.js';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import { when } from '../chain/patterns.js';
import * as make from '../chain/sources.js';
import type { Kind } from '../chain/types/kind.js';
import type { OwnFactories } from './signatures.js';
import { spawned } from './spawn.js';

function callingBack(errorFirst: boolean): Declared<Factory> {
  return taking('func: function, thisArg?: any, selector?: function', (call, func, thisArg, selector) => {
    return function (this: unknown, ...args: unknown[]) {
      const context = thisArg ?? this;
      const select = (results: unknown[]): unknown => {
        const error = errorFirst && results.shift();
        if (error) throw error;
        if (selector) return selector.apply(context, results);
        return results.length > 1 ? results : results[0];
      };
      const result = calledBack((callback) => func.call(context, ...args, callback), select);
      result.subscribe({ error: core.noop });
      return call.dialect.wrap(result);
    };
  });
}

/** `start` and `toAsync` take a `thisArg` before the scheduler. */
function starting(start: Factory): Declared<Factory> {
  return forms<unknown>({
    'work: function, thisArg?: any, scheduler?': (call, work, thisArg, scheduler) =>
      start(call, work.bind(thisArg), scheduler),
  });
}

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  from: taking(
    ['input: stream, scheduler', 'input: stream, mapFn?: function, thisArg?: any, scheduler?'],
    (call, input, mapFn, thisArg, scheduler) => {
      if (isScheduler(mapFn)) return make.from(call, input, mapFn);
      const stream = make.from(call, input, scheduler) as core.Observable<unknown>;
      return mapFn == null ? stream : stream.pipe(core.map(call.each('mapFn', mapFn, thisArg)));
    },
  ),
  ofWithScheduler: taking('scheduler?, ...values: any', (call, scheduler, ...values) =>
    make.from(call, values, scheduler),
  ),
  start: starting(make.start),
  toAsync: starting(make.toAsync),
  fromCallback: callingBack(false),
  fromNodeCallback: callingBack(true),
  spawn: forms<unknown>({
    'work: function, ...any': (call, work, ...args) => spawned(call, () => work(...args)),
    'work: object': spawned,
  }),
  wrap: taking('work: function', (call, work) => {
    return function (this: unknown, ...args: unknown[]) {
      return call.dialect.wrap(spawned(call, () => work.apply(this, args)));
    };
  }),
  when,
  isObservable: taking('candidate: any', (_, candidate) => typeof candidate?.subscribe === 'function'),
};

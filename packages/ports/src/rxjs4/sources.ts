// The static functions whose arguments or results are RxJS 4's own.
import * as core from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import { calledBack } from '../chain/callback.js';
import type { Factory, Rows } from '../chain/dialect.js';
import { forms } from '../chain/forms.js';
import { when } from '../chain/patterns.js';
import * as make from '../chain/sources.js';
import type { Kind } from '../chain/types/kind.js';
import type { OwnFactories } from './signatures.js';
import { spawned } from './spawn.js';

function callingBack(errorFirst: boolean): Factory {
  return (call, func, thisArg, selector) => {
    call.callback('func', func);
    if (selector != null) call.callback('selector', selector);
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
  };
}

/** `start` and `toAsync` take a `thisArg` before the scheduler. */
function starting(start: Factory): Factory {
  return forms<unknown>({
    'work: function, thisArg?: any, scheduler?': (call, work, thisArg, scheduler) =>
      start(call, work.bind(thisArg), scheduler),
  });
}

export const ownFactories: Rows<OwnFactories<Kind>, Factory> = {
  from: (call, input, mapFn, thisArg, scheduler) => {
    if (isScheduler(mapFn)) return make.from(call, input, mapFn);
    const stream = make.from(call, input, scheduler) as core.Observable<unknown>;
    return mapFn == null ? stream : stream.pipe(core.map(call.each('mapFn', mapFn, thisArg)));
  },
  ofWithScheduler: (call, scheduler, ...values) => make.from(call, values, scheduler),
  start: starting(make.start),
  toAsync: starting(make.toAsync),
  fromCallback: callingBack(false),
  fromNodeCallback: callingBack(true),
  spawn: forms<unknown>({
    'work: function, ...any': (call, work, ...args) => spawned(call, () => work(...args)),
    'work: object': spawned,
  }),
  wrap: (call, work) => {
    call.callback('work', work);
    return function (this: unknown, ...args: unknown[]) {
      return call.dialect.wrap(spawned(call, () => work.apply(this, args)));
    };
  },
  when,
  isObservable: (_, candidate) => typeof candidate?.subscribe === 'function',
};

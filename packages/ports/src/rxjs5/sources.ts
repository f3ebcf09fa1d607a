// The static functions whose arguments or rules are RxJS 5's own.
import * as core from '@weirx/core';
import type { Factory, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as make from '../chain/sources.js';
import type { Kind } from '../chain/types/kind.js';
import * as join from './joining.js';
import type { OwnFactories } from './signatures.js';

/** The engine calls a result selector for each subscriber. Here they all get what its first call gave, or threw. */
function once(selector: (...results: unknown[]) => unknown): typeof selector {
  let outcome: (() => unknown) | undefined;
  return (...results) => {
    try {
      const value = (outcome ?? selector)(...results);
      outcome = () => value;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
    return outcome();
  };
}

function binding(bind: (...args: any[]) => (...args: any[]) => core.Observable<unknown>): Declared<Factory> {
  return taking(
    ['action: function, scheduler', 'action: function, selector?: function, scheduler?'],
    (call, action, ...rest) => {
      const selector = typeof rest[0] === 'function' ? rest[0] : undefined;
      const bound = bind(action, ...rest);
      return function (this: unknown, ...args: unknown[]) {
        const own = selector ? bind(action, once(selector), rest[1]) : bound;
        return call.dialect.wrap(own.apply(this, args));
      };
    },
  );
}

/** A factory may return nothing, which is an empty stream. */
function orEmpty(factory: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  return (...args) => factory(...args) ?? core.EMPTY;
}

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  range: taking('start?: number, count?: number, scheduler?', (call, start, count, scheduler) =>
    make.range(call, start ?? 0, count ?? 0, scheduler),
  ),
  interval: taking('period?: number, scheduler?', (call, period, scheduler) =>
    make.interval(call, period ?? 0, scheduler),
  ),
  generate: forms<unknown>({
    'options: object': (call, { initialState, condition, iterate, resultSelector, scheduler }) =>
      make.generate(
        call,
        initialState,
        condition ?? (() => true),
        iterate,
        resultSelector ?? core.identity,
        scheduler,
      ),
    'state: any, condition: function, iterate: function, scheduler': (
      call,
      state,
      condition,
      iterate,
      scheduler,
    ) => make.generate(call, state, condition, iterate, core.identity, scheduler),
    'state: any, condition: function, iterate: function, resultSelector?: function, scheduler?': (
      call,
      state,
      condition,
      iterate,
      select,
      scheduler,
    ) => make.generate(call, state, condition, iterate, select ?? core.identity, scheduler),
  }),
  defer: alike<Declared<Factory>>(make.defer, (call, factory) =>
    make.defer(call, orEmpty(call.callback('factory', factory))),
  ),
  using: taking('makeResource: function, makeStream: function', (call, makeResource, makeStream) =>
    make.using(call, makeResource, orEmpty(makeStream)),
  ),
  if: taking(
    [
      'condition: function, then?: stream, scheduler',
      'condition: function, then?: stream, else?: stream, scheduler?',
    ],
    (call, condition, then, ...rest) => make.ifThen(call, condition, then ?? core.EMPTY, ...rest),
  ),
  merge: join.merge.factory,
  concat: join.concat.factory,
  zip: join.zip.factory,
  combineLatest: join.combineLatest.factory,
  bindCallback: binding(core.bindCallback),
  bindNodeCallback: binding(core.bindNodeCallback),
};

// The static functions whose arguments or results are RxJS 4's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import { calledBack } from '../chain/callback.js';
import type { Factory, Rows } from '../chain/dialect.js';
import * as make from '../chain/sources.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';

/** The errors of several sources, from `mergeDelayError`. */
export class CompositeError extends AggregateError {
  override name = 'CompositeError';

  constructor(readonly innerErrors: unknown[]) {
    super(innerErrors, `mergeDelayError: ${innerErrors.length} sources failed`);
  }
}

type Reported<R extends unknown[]> = R extends [] ? undefined : R extends [unknown] ? R[0] : R;

export interface OwnFactories<K extends Kind> {
  from<S extends Source>(input: S, scheduler: Scheduler): Of<K, Item<S>>;
  from<S extends Source, R = Item<S>>(
    input: S,
    mapFn?: ((value: Item<S>, index: number) => R) | null,
    thisArg?: unknown,
    scheduler?: Scheduler,
  ): Of<K, R>;
  ofWithScheduler<A extends readonly unknown[]>(scheduler: Scheduler, ...values: A): Of<K, A[number]>;
  for<T, S extends Source>(values: readonly T[], project: (value: T, index: number) => S): Of<K, Item<S>>;
  case<S extends Source, D extends Source = never>(
    selector: () => PropertyKey,
    sources: Record<PropertyKey, S>,
    otherwise?: D,
  ): Of<K, Item<S> | Item<D>>;
  start<T>(work: () => T, thisArg?: unknown, scheduler?: Scheduler): Of<K, T>;
  /** The function that it returns calls `func` at once. Every subscriber gets the one result. */
  fromCallback<A extends unknown[], R extends unknown[], T = Reported<R>>(
    func: (...args: [...A, (...results: R) => void]) => void,
    thisArg?: unknown,
    selector?: (...results: R) => T,
  ): (...args: A) => Of<K, T>;
  fromNodeCallback<A extends unknown[], R extends unknown[], T = Reported<R>>(
    func: (...args: [...A, (error: unknown, ...results: R) => void]) => void,
    thisArg?: unknown,
    selector?: (...results: R) => T,
  ): (...args: A) => Of<K, T>;
  isObservable(candidate: unknown): boolean;
}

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

export const ownFactories: Rows<OwnFactories<Kind>, Factory> = {
  from: (call, input, mapFn, thisArg, scheduler) => {
    if (isScheduler(mapFn)) return make.from(call, input, mapFn);
    const stream = make.from(call, input, scheduler) as core.Observable<unknown>;
    return mapFn == null ? stream : stream.pipe(core.map(call.each('mapFn', mapFn, thisArg)));
  },
  ofWithScheduler: (_, scheduler, ...values) => core.scheduled(values, scheduler),
  for: (call, values, project) =>
    call.stream(values, 'values').pipe(core.concatMap(call.projection(project))),
  case: (call, selector, sources, otherwise = core.EMPTY) => {
    call.callback('selector', selector);
    return core.defer(() => {
      const key = selector();
      return call.stream(Object.hasOwn(sources, key) ? sources[key] : otherwise, 'the chosen source');
    });
  },
  start: (call, work, thisArg, scheduler) =>
    make.start(call, call.callback('the function', work).bind(thisArg), scheduler),
  fromCallback: callingBack(false),
  fromNodeCallback: callingBack(true),
  isObservable: (_, candidate) => typeof candidate?.subscribe === 'function',
};

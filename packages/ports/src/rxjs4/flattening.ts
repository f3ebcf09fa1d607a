// `flatMap` and its kin.
import * as core from '@weirx/core';
import type { Call } from '../chain/call.js';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Each, Item, Kind, Of, Recover, Source } from '../chain/types/kind.js';
import { orConstant } from './conventions.js';

type Select<T, S, R> = (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R;

export interface Flattening<T, K extends Kind> {
  flatMap<S extends Source>(project: Each<K, T, S> | S, concurrency?: number): Of<K, Item<S>>;
  flatMap<S extends Source>(
    project: Each<K, T, S>,
    resultSelector: null | undefined,
    thisArg?: unknown,
  ): Of<K, Item<S>>;
  /** A number in last place is also a limit on concurrency. */
  flatMap<S extends Source, R>(
    project: Each<K, T, S> | S,
    resultSelector: Select<T, S, R>,
    thisArg?: unknown,
  ): Of<K, R>;
  selectMany: Flattening<T, K>['flatMap'];
  mergeMap: Flattening<T, K>['flatMap'];

  concatMap<S extends Source>(
    project: Each<K, T, S> | S,
    resultSelector?: null,
    thisArg?: unknown,
  ): Of<K, Item<S>>;
  concatMap<S extends Source, R>(
    project: Each<K, T, S> | S,
    resultSelector: Select<T, S, R>,
    thisArg?: unknown,
  ): Of<K, R>;
  flatMapConcat: Flattening<T, K>['concatMap'];
  selectConcat: Flattening<T, K>['concatMap'];
  flatMapLatest: Flattening<T, K>['concatMap'];
  switchMap: Flattening<T, K>['concatMap'];
  selectSwitch: Flattening<T, K>['concatMap'];
  flatMapFirst: Flattening<T, K>['concatMap'];
  exhaustMap: Flattening<T, K>['concatMap'];
  selectSwitchFirst: Flattening<T, K>['concatMap'];

  flatMapWithMaxConcurrent<R>(
    limit: number,
    project: Each<K, T, Source<R>> | Source<R>,
    resultSelector?: null,
    thisArg?: unknown,
  ): Of<K, R>;
  flatMapWithMaxConcurrent<S extends Source, R>(
    limit: number,
    project: Each<K, T, S> | S,
    resultSelector: Select<T, S, R>,
    thisArg?: unknown,
  ): Of<K, R>;
  flatMapMaxConcurrent: Flattening<T, K>['flatMapWithMaxConcurrent'];
  selectManyWithMaxConcurrent: Flattening<T, K>['flatMapWithMaxConcurrent'];

  /** Maps the source's error or completion to a stream too. */
  flatMapObserver<A extends Source, B extends Source, C extends Source>(
    onNext: (value: T, index: number) => A,
    onError: Recover<B>,
    onCompleted: () => C,
    thisArg?: unknown,
  ): Of<K, Item<A> | Item<B> | Item<C>>;
  selectManyObserver: Flattening<T, K>['flatMapObserver'];
  concatMapObserver: Flattening<T, K>['flatMapObserver'];
  selectConcatObserver: Flattening<T, K>['flatMapObserver'];

  expand(
    project: (value: T, index: number) => Source<T>,
    schedulerOrConcurrency?: core.Scheduler | number,
  ): Of<K, T>;
}

function projection(call: Call, project: unknown, resultSelector: unknown, thisArg: unknown) {
  return op.selecting(call, op.seeingSource(call, project, thisArg), resultSelector);
}

/** The projection is called as each value comes, even if its stream will wait or be dropped. */
function mapping(flatten: () => core.Operator<core.Observable<unknown>, unknown>): Declared<Method> {
  return orConstant(
    taking('project: function, resultSelector?: function, thisArg?: any', (call, project, select, thisArg) =>
      core.pipe(core.map(projection(call, project, select, thisArg)), flatten()),
    ),
  );
}

const limited = taking(
  'limit?: number, project: any, resultSelector?: function, thisArg?: any',
  (call, limit, ...args) => mapping(() => core.mergeAll(limit))(call, ...args),
);

const flatMap = forms({
  'project: any, concurrency: number': (call, project, limit) => limited(call, limit, project),
  'project: any, resultSelector?: function, thisArg?: any': (call, project, select, thisArg) =>
    limited(call, typeof thisArg === 'number' ? thisArg : Infinity, project, select, thisArg),
});

function observing(concurrency: number): Declared<Method> {
  return forms({
    'onNext: function, onError: function, onCompleted: function, thisArg?: any': (
      call,
      onNext,
      onError,
      onCompleted,
      thisArg,
    ) => {
      const resultFor = (
        { kind, value, error }: core.MaterializedNotification<unknown>,
        index: number,
      ): unknown => {
        if (kind === 'N') return onNext.call(thisArg, value, index);
        return kind === 'E' ? onError.call(thisArg, error) : onCompleted.call(thisArg);
      };
      return core.pipe(core.materialize(), core.map(call.projection(resultFor)), core.mergeAll(concurrency));
    },
  });
}

const concatMap = mapping(core.concatAll);
const flatMapLatest = mapping(core.switchAll);
const flatMapFirst = mapping(core.exhaustAll);

export const flattening: Rows<Flattening<unknown, Kind>, Declared<Method>> = {
  flatMap,
  selectMany: flatMap,
  mergeMap: flatMap,
  concatMap,
  flatMapConcat: concatMap,
  selectConcat: concatMap,
  flatMapLatest,
  switchMap: flatMapLatest,
  selectSwitch: flatMapLatest,
  flatMapFirst,
  exhaustMap: flatMapFirst,
  selectSwitchFirst: flatMapFirst,
  flatMapWithMaxConcurrent: limited,
  flatMapMaxConcurrent: limited,
  selectManyWithMaxConcurrent: limited,
  flatMapObserver: observing(Infinity),
  selectManyObserver: observing(Infinity),
  concatMapObserver: observing(1),
  selectConcatObserver: observing(1),
  expand: forms({
    'project: function, concurrency?: number': op.expand,
    'project: function, scheduler': (call, project, scheduler) =>
      core.pipe(core.subscribeOn(scheduler), op.expandOn(call, project, undefined, scheduler)),
  }),
};

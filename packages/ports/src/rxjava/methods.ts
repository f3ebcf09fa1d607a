// The methods that transform, select and gather values, where their arguments or errors are Java's own.
import * as core from '@weirx/core';
import { expected, none } from '@weirx/core/engine';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Callbacks, OnNextObserver } from '../chain/observer.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { keepingBothErrors } from './actions.js';
import {
  ClassCastException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
} from './exceptions.js';
import { Notification } from './notification.js';

type Test<T> = (value: T) => unknown;
type Compare<T> = (a: T, b: T) => number;
type Class<C> = abstract new (...args: never[]) => C;

export interface OwnMethods<T, K extends Kind> {
  scan(accumulator: (result: T, value: T) => T): Of<K, T>;
  /** Emits the seed first. */
  scan<A>(seed: A, accumulator: (result: A, value: T) => A): Of<K, A>;
  ofType<C>(type: Class<C>): Of<K, C>;
  /** Fails with a `ClassCastException` at a value of another class. */
  cast<C>(type: Class<C>): Of<K, C>;
  /** A lone stream, or a lone array, gives its values. */
  startWith<S extends AsyncIterable<unknown> | readonly unknown[]>(values: S): Of<K, T | Item<S>>;
  startWith<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  nest(): Of<K, Of<K, T>>;
  materialize(): Of<K, Notification<T>>;
  dematerialize<V>(this: AsyncIterable<Notification<V>>): Of<K, V>;
  doOnEach(action: (notification: Notification<T>) => void): Of<K, T>;
  doOnEach(observer: Partial<OnNextObserver<T>>): Of<K, T>;
  doOnEach(onNext: Callbacks<T>[0], onError: Callbacks<T>[1], onCompleted?: Callbacks<T>[2]): Of<K, T>;

  distinctUntilChanged(keySelector?: (value: T) => unknown): Of<K, T>;
  distinctUntilChanged(same: (a: T, b: T) => boolean): Of<K, T>;
  /** A notifier that only completes ends it too. With a predicate, the value that meets it is the last. */
  takeUntil(notifierOrPredicate: Source | Test<T>): Of<K, T>;
  first(predicate?: Test<T>): Of<K, T>;
  last(predicate?: Test<T>): Of<K, T>;
  single(predicate?: Test<T>): Of<K, T>;
  elementAt<D = never>(index: number, defaultValue?: D): Of<K, T | D>;
  firstOrDefault<D>(defaultValue: D, predicate?: Test<T>): Of<K, T | D>;
  lastOrDefault<D>(defaultValue: D, predicate?: Test<T>): Of<K, T | D>;
  singleOrDefault<D>(defaultValue: D, predicate?: Test<T>): Of<K, T | D>;

  reduce(accumulator: (result: T, value: T) => T): Of<K, T>;
  reduce<A>(seed: A, accumulator: (result: A, value: T) => A): Of<K, A>;
  collect<A>(makeState: () => A, collector: (state: A, value: T) => void): Of<K, A>;
  sorted(compare?: Compare<T>): Of<K, T>;
  toSortedList(compare?: Compare<T>, capacityHint?: number): Of<K, T[]>;
  toSortedList(capacityHint: number): Of<K, T[]>;
  toMap<Key, V = T>(
    key: (value: T) => Key,
    element?: (value: T) => V,
    makeMap?: () => Map<Key, V>,
  ): Of<K, Map<Key, V>>;
  toMultimap<Key, V = T>(
    key: (value: T) => Key,
    element?: (value: T) => V,
    makeMap?: () => Map<Key, V[]>,
  ): Of<K, Map<Key, V[]>>;
  toMultimap<Key, V, C extends V[] | Set<V>>(
    key: (value: T) => Key,
    element: (value: T) => V,
    makeMap: () => Map<Key, NoInfer<C>>,
    makeCollection: (key: Key) => C,
  ): Of<K, Map<Key, C>>;
}

function orNoSuchElement(method: Method): Method {
  return (call, ...args) =>
    op.orFail(method, () => new NoSuchElementException(`${call.name}: the sequence has no such element`))(
      call,
      ...args,
    );
}

function picking(ifAny: Method): Declared<Method> {
  return forms({ 'predicate?: function': orNoSuchElement(ifAny) });
}

function pickingOrDefault(ifAny: Method): Declared<Method> {
  return forms({
    'defaultValue: any, predicate?: function': (call, value, predicate) =>
      core.pipe(ifAny(call, predicate) as core.Operator<unknown>, core.defaultIfEmpty(value)),
  });
}

const singleIfAny: Method = (call, predicate) =>
  core.pipe(
    predicate ? core.filter(call.each('predicate', predicate)) : core.identity,
    core.reduce((): unknown => {
      throw new IllegalArgumentException(`${call.name}: the sequence has too many elements`);
    }),
  );

/** Each subscription fills a state of its own. */
function collecting<A>(
  makeState: () => A,
  collector: (state: A, value: unknown) => void,
): core.Operator<unknown, A> {
  const add = (state: A, value: unknown): A => {
    collector(state, value);
    return state;
  };
  return core.operator((source, down) => void down.listen(source.pipe(core.reduce(add, makeState()))));
}

const newMap = (): Map<unknown, any> => new Map();

function sorting(compare?: Compare<any> | null): core.Operator<unknown, unknown[]> {
  return core.pipe(
    core.toArray(),
    core.map((values) => values.sort(compare ?? ((a: any, b: any) => (a < b ? -1 : +(a > b))))),
  );
}

/** Compares each value with the one before it, whether or not that was emitted. */
function unlikeNeighbour(same: (a: unknown, b: unknown) => unknown): core.Operator<unknown> {
  return core.operator((source, down) => {
    let previous: unknown = none;
    down.listen(source, (value) => {
      const before = previous;
      previous = value;
      if (before === none || !same(before, value)) down.next(value);
    });
  });
}

const isOf = (type: Class<unknown>, value: unknown): boolean =>
  value != null && Object(value) instanceof type;

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  scan: forms({
    'accumulator: function': op.scan,
    'seed: any, accumulator: function': (call, seed, accumulator) =>
      core.pipe(core.scan(call.fold(accumulator), seed), core.startWith(seed)),
  }),
  ofType: forms({ 'type: function': (_, type) => core.filter((value) => isOf(type, value)) }),
  cast: forms({
    'type: function': (call, type) =>
      core.tap((value) => {
        if (value != null && !isOf(type, value))
          throw expected(call.name, 'each value', `of the class ${type.name}`, value, ClassCastException);
      }),
  }),
  startWith: taking('...values: any', (call, ...values) => {
    const [first] = values;
    if (values.length !== 1 || !(Array.isArray(first) || first?.[Symbol.asyncIterator]))
      return core.startWith(...values);
    return (source) => core.concat(call.stream(first), source);
  }),
  nest: taking('', (call) => (source) => core.from([call.dialect.wrap(source)])),
  materialize: taking('', () =>
    core.pipe(
      core.materialize(),
      core.map(({ kind, value, error }) => {
        if (kind === 'C') return Notification.createOnCompleted();
        return kind === 'N' ? Notification.createOnNext(value) : Notification.createOnError(error);
      }),
    ),
  ),
  dematerialize: taking('', (call) =>
    core.pipe(
      core.map((notification) => {
        if (notification instanceof Notification) return notification._signal;
        throw expected(call.name, 'each value', 'a Notification', notification);
      }),
      core.dematerialize(),
    ),
  ),
  doOnEach: keepingBothErrors(
    forms({
      'action: function': (_, action) =>
        core.tap({
          next: (value) => action(Notification.createOnNext(value)),
          error: (error) => action(Notification.createOnError(error)),
          complete: () => action(Notification.createOnCompleted()),
        }),
      'observer: object': op.tap,
      'onNext?: function, onError?: function, onCompleted?: function': op.tap,
    }),
  ),

  distinctUntilChanged: forms({
    'callback?: function': (call, callback) =>
      callback?.length === 2 ? unlikeNeighbour(callback) : op.changedByKey(call, callback),
  }),
  takeUntil: forms({
    'notifier: stream': (call, notifier) => core.takeUntil(op.firing(call.stream(notifier))),
    'predicate: function': (_, stop) => core.takeWhile((value) => !stop(value), true),
  }),
  first: picking(op.firstIfAny),
  last: picking(op.lastIfAny),
  single: picking(singleIfAny),
  elementAt: taking('index: number, defaultValue?: any', (call, index, ...fallback) => {
    if (fallback.length > 0) return core.elementAt(index, fallback[0]);
    return core.pipe(
      core.elementAt(index, none),
      core.tap((value) => {
        if (value === none) throw new IndexOutOfBoundsException(`${call.name}: ${index} is out of bounds`);
      }),
    );
  }),
  firstOrDefault: pickingOrDefault(op.firstIfAny),
  lastOrDefault: pickingOrDefault(op.lastIfAny),
  singleOrDefault: pickingOrDefault(singleIfAny),

  reduce: forms({
    'accumulator: function': orNoSuchElement(op.reduce),
    'seed: any, accumulator: function': (call, seed, accumulator) => op.reduce(call, accumulator, seed),
  }),
  collect: forms({
    'makeState: function, collector: function': (_, makeState, collector) => collecting(makeState, collector),
  }),
  sorted: forms({ 'compare?: function': (_, compare) => core.pipe(sorting(compare), core.concatAll()) }),
  toSortedList: forms({
    'compare?: function, capacityHint?: number': (_, compare) => sorting(compare),
    'capacityHint: number': () => sorting(),
  }),
  toMap: forms({
    'key: function, element?: function, makeMap?: function': (_, key, element, makeMap) =>
      collecting<Map<unknown, unknown>>(makeMap ?? newMap, (map, value) =>
        map.set(key(value), element ? element(value) : value),
      ),
  }),
  toMultimap: forms({
    'key: function, element?: function, makeMap?: function, makeCollection?: function': (
      _,
      keyOf,
      element,
      makeMap,
      makeCollection,
    ) =>
      collecting<Map<unknown, any>>(makeMap ?? newMap, (map, value) => {
        const key = keyOf(value);
        if (!map.has(key)) map.set(key, makeCollection ? makeCollection(key) : []);
        const collection = map.get(key);
        collection[Array.isArray(collection) ? 'push' : 'add'](element ? element(value) : value);
      }),
  }),
};

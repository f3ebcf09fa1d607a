// The methods whose arguments or rules are Lua's own.
import * as core from '@weirx/core';
import type { Scheduler, TruthyTypesOf } from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Item, Items, Kind, Of, Recover, Source } from '../chain/types/kind.js';
import type { MethodSignatures } from '../chain/types/method-signatures.js';
import * as lua from './operators.js';
import type { Several } from './several.js';

type Test<T> = (value: T) => unknown;
type Shared<T, K extends Kind, Name extends keyof MethodSignatures<T, K>> = MethodSignatures<T, K>[Name];

/** What `pluck` finds under `key`. */
type Field<Table, Key> =
  Table extends ReadonlyMap<unknown, infer V>
    ? V | undefined
    : Table extends readonly unknown[]
      ? Place<Table, Key>
      : Table[Key & keyof Table];
type Place<List extends readonly unknown[], Key> = Key extends number
  ? number extends Key
    ? List[number]
    : [undefined, ...List][Key]
  : List[Key & keyof List];
type KeyOf<Table> = [Table] extends [ReadonlyMap<infer Key, unknown>] ? Key & PropertyKey : keyof Table;

export interface OwnMethods<T, K extends Kind> {
  map: Shared<T, K, 'map'> & Shared<T, K, 'same'>;
  /** A number counts from 1 in an array. */
  pluck<V, A extends KeyOf<V>>(this: AsyncIterable<V>, key: A): Of<K, Field<V, A>>;
  pluck<V, A extends KeyOf<V>, B extends KeyOf<Field<V, A>>>(
    this: AsyncIterable<V>,
    first: A,
    second: B,
  ): Of<K, Field<Field<V, A>, B>>;
  pluck<V>(
    this: AsyncIterable<V>,
    first: KeyOf<V>,
    second: PropertyKey,
    third: PropertyKey,
    ...rest: PropertyKey[]
  ): Of<K, unknown>;
  pluck(): Of<K, T>;
  /** With no seed, the first value is the seed, and is not emitted. */
  scan: Shared<T, K, 'fold'>;
  reduce: Shared<T, K, 'fold'>;
  /** Several values are given as one array. */
  defaultIfEmpty<A extends Several>(...values: A): Of<K, T | A>;
  defaultIfEmpty<D = undefined>(value?: D): Of<K, T | D>;
  partition(predicate?: Test<T>): [Of<K, T>, Of<K, T>];
  /** Emits what it holds before an error too. */
  buffer(size: number, skip?: number): Of<K, T[]>;
  wrap: OwnMethods<T, K>['buffer'];
  /** The last `size` values, at each value once there are that many. */
  window(size: number): Of<K, T[]>;
  /** Puts a lone value in an array. An array stands for several values, and so is packed already. */
  pack<V>(this: AsyncIterable<V>): Of<K, V extends readonly unknown[] ? V : [V]>;
  /** An array stands for several values, so this only fails on anything else. */
  unpack<V extends readonly unknown[]>(this: AsyncIterable<V>): Of<K, V>;
  /** Emits the members of each array, and anything else as it is. */
  unwrap<V>(this: AsyncIterable<V>): Of<K, V extends readonly (infer Member)[] ? Member : V>;

  filter<S extends T>(predicate: (value: T) => value is S, thisArg?: unknown): Of<K, S>;
  filter<V>(this: AsyncIterable<V>, predicate?: BooleanConstructor): Of<K, TruthyTypesOf<V>>;
  filter(predicate: Test<T>, thisArg?: unknown): Of<K, T>;
  reject(predicate?: Test<T>): Of<K, T>;
  find(predicate?: Test<T>): Of<K, T>;
  /** Drops what Lua takes for false: `false`, `null` and `undefined`, but not 0 or an empty string. */
  compact(): Of<K, Exclude<T, false | null | undefined>>;
  /** The count is 1 unless given. */
  take(count?: number): Of<K, T>;
  skip(count?: number): Of<K, T>;
  takeLast(count: number): Of<K, T>;
  takeWhile(predicate?: Test<T>): Of<K, T>;
  skipWhile(predicate?: Test<T>): Of<K, T>;
  /** Any signal of the notifier fires it, an error or completion too. */
  takeUntil(notifier: Source): Of<K, T>;
  /** Any signal of the notifier opens it. If the source completes before that, the result never does. */
  skipUntil(notifier: Source): Of<K, T>;
  /** Counts from 1, and just completes if there is no such value. */
  elementAt(index: number): Of<K, T>;
  /** The comparator gets the new value first. */
  distinctUntilChanged<Key = T>(
    comparator?: ((value: Key, previous: Key) => boolean) | null,
    keySelector?: (value: T) => Key,
  ): Of<K, T>;

  all(predicate?: Test<T>): Of<K, boolean>;
  contains(value: T): Of<K, boolean>;
  min: Shared<T, K, 'extreme'>;
  max: Shared<T, K, 'extreme'>;

  flatMap: Shared<T, K, 'flatMap'> & Shared<T, K, 'flatten'>;
  flatMapLatest: Shared<T, K, 'innerMap'> & Shared<T, K, 'flatten'>;
  concat: Shared<T, K, 'join'>;
  amb: Shared<T, K, 'join'>;
  combineLatest(): Of<K, T>;
  combineLatest<S extends Source, R>(other: S, combinator: (value: T, other: Item<S>) => R): Of<K, R>;
  combineLatest<S extends readonly Source[], R>(
    ...othersAndCombinator: [...S, (value: T, ...others: Items<S>) => R]
  ): Of<K, R>;
  combineLatest<S extends readonly Source[]>(others: readonly [...S]): Of<K, [T, ...Items<S>]>;
  combineLatest<S extends readonly Source[]>(...others: S): Of<K, [T, ...Items<S>]>;
  /** With a selector, it waits until each of the others has emitted. */
  with<S extends Source, R>(other: S, selector: (value: T, other: Item<S>) => R): Of<K, R>;
  with<S extends readonly Source[], R>(
    ...othersAndSelector: [...S, (value: T, ...others: Items<S>) => R]
  ): Of<K, R>;
  /** Without, one that has not is `undefined`. */
  with<S extends readonly Source[]>(others: readonly [...S]): Of<K, [T, ...Perhaps<S>]>;
  with<S extends readonly Source[]>(...others: S): Of<K, [T, ...Perhaps<S>]>;

  /** With no handler, an error just ends the stream. If the handler returns nothing, the error goes on. */
  catch<S extends Source | false | null | void = never>(
    handler: Recover<S>,
  ): Of<K, T | Item<Extract<S, Source>>>;
  catch<S extends Source = never>(handler?: S | Recover<S>): Of<K, T | Item<S>>;
  /** The count is of the attempts after the first. */
  retry(count?: number | null): Of<K, T>;

  /** A function is asked for the time of each signal. */
  delay(time: number | Date | (() => number), scheduler?: Scheduler): Of<K, T>;
  /** An error and completion wait for that time too. */
  debounce(time?: number | null, scheduler?: Scheduler): Of<K, T>;
  /** Emits the latest value, new or not, at each of the sampler's, and completes with the sampler. */
  sample(sampler: Source): Of<K, T>;
  /** With a period, it emits only new values, and completes with the source. */
  sample(period: number, scheduler?: Scheduler): Of<K, T>;
}

type Perhaps<S> = { -readonly [I in keyof S]: Item<S[I]> | undefined };

/** The same method, whose callback is the identity unless given. */
function orIdentity(label: string, method: Method): Declared<Method> {
  return forms({
    [`${label}?: function`]: (call, callback) => method(call, callback ?? core.identity),
    [`${label}: function, ...rest: any`]: method,
  });
}

/** The same method, but with no arguments it returns the stream that it was called on. */
function orItself(method: Declared<Method>): Declared<Method> {
  return alike(method, (call, ...args) => (args.length > 0 ? method(call, ...args) : () => call.receiver));
}

/** `undefined` is no seed. */
function folding(seeded: Method, unseeded: Method): Declared<Method> {
  return forms({
    'accumulator: function, seed: any': (call, accumulator, seed) =>
      seed === undefined ? unseeded(call, accumulator) : seeded(call, accumulator, seed),
  });
}

function extreme(method: Method): Declared<Method> {
  return forms({ 'compare?: function': (call, compare) => method(call, compare ?? lua.ordering(call.name)) });
}

/** The same method, but it reads a numeral as Lua does, and fails on any other string, which `+` would append. */
export function arithmetical<M extends Method>(method: M): M {
  return alike(method, (call, selector) => {
    const select = call.optionalEach('selector', selector) ?? core.identity;
    return method(call, (value: unknown) => {
      const term = select(value);
      if (typeof term !== 'string') return term;
      if (term.trim() !== '' && !Number.isNaN(+term)) return +term;
      throw expected(call.name, 'each value', 'a number', term);
    });
  });
}

/** A batch goes as soon as it has `size` values, so it never has fewer than one. */
function batchSize(call: Call, size: number): number {
  checkNumber(call.name, 'size', size);
  return Math.max(1, Math.ceil(size));
}

const buffer: Declared<Method> = /* @__PURE__ */ forms({
  'size: number, skip?: number': (call, size, skip) =>
    lua.flushingOnError(core.bufferCount(batchSize(call, size), skip)),
});

const withLatest: Method = (call, ...others) =>
  core.withLatestFrom(...call.streams(others).map(core.startWith(undefined)));

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  map: orIdentity('callback', op.map),
  pluck: orItself(
    forms({
      '...keys: any': (call, ...keys) => {
        const path = keys.slice(0, keys.includes(undefined) ? keys.indexOf(undefined) : Infinity);
        for (const key of path) {
          if (!['string', 'number', 'symbol'].includes(typeof key))
            throw expected(call.name, 'each key', 'a string or a number', key);
        }
        return core.map((table) => path.reduce(lua.fieldOf, table));
      },
    }),
  ),
  scan: folding(op.scan, (call, accumulator) => core.pipe(core.scan(call.fold(accumulator)), core.skip(1))),
  reduce: folding(op.reduce, op.reduce),
  defaultIfEmpty: forms({
    '...values: any': (_, ...values) => core.defaultIfEmpty(values.length > 1 ? values : values[0]),
  }),
  partition: orIdentity('predicate', op.partition),
  buffer,
  wrap: buffer,
  window: forms({
    'size: number': (call, size) => {
      const length = batchSize(call, size);
      return core.pipe(
        core.bufferCount(length, 1),
        core.filter((values) => values.length === length),
      );
    },
  }),
  pack: taking('', () => core.map(listed)),
  unpack: taking('', (call) =>
    core.tap((value) => {
      if (!Array.isArray(value)) throw expected(call.name, 'each value', 'an array', value);
    }),
  ),
  unwrap: taking('', () => core.concatMap(listed)),

  filter: orIdentity('predicate', op.filter),
  reject: orIdentity('predicate', op.reject),
  find: orIdentity('predicate', op.firstIfAny),
  compact: taking('', () => core.filter((value) => value != null && value !== false)),
  take: forms({ 'count?: number': (_, count) => core.take(count ?? 1) }),
  skip: forms({ 'count?: number': (_, count) => core.skip(count ?? 1) }),
  takeLast: op.takeLastAtEnd,
  takeWhile: orIdentity('predicate', op.takeWhile),
  skipWhile: orIdentity('predicate', op.skipWhile),
  takeUntil: forms({ 'notifier: stream': (call, notifier) => lua.takeUntil(call.stream(notifier)) }),
  skipUntil: forms({ 'notifier: stream': (call, notifier) => lua.skipUntil(call.stream(notifier)) }),
  elementAt: forms({
    'index: number': (call, index) => {
      checkNumber(call.name, 'index', index);
      return core.pipe(
        core.filter((_, before) => before + 1 === index),
        core.take(1),
      );
    },
  }),
  distinctUntilChanged: forms({
    'comparator?: function, keySelector?: function': (call, same, keySelector) =>
      op.changedByComparer(
        call,
        same && ((previous: unknown, key: unknown) => same(key, previous)),
        keySelector,
      ),
  }),

  all: orIdentity('predicate', op.every),
  contains: forms({
    'value: null': (call) => op.some(call, (value: unknown) => value == null),
    'value: any': op.contains,
  }),
  min: extreme(op.min),
  max: extreme(op.max),

  flatMap: orIdentity('callback', op.mergeMap),
  flatMapLatest: orIdentity('callback', op.switchMap),
  concat: orItself(op.concatWith),
  amb: orItself(op.raceWith),
  combineLatest: orItself(op.combineLatestWith),
  with: alike(op.withLatestFrom, (call, ...args) =>
    (typeof args.at(-1) === 'function' ? op.withLatestFrom : withLatest)(call, ...args),
  ),

  catch: forms({
    'handler: null': () => core.catchError(() => core.EMPTY),
    'handler: function': (call, handler) =>
      op.catchError(
        call,
        (error: unknown, caught: unknown) => handler(error, caught) || core.throwError(() => error),
      ),
    'handler: stream': op.catchError,
  }),
  retry: forms({ 'count?: number': (call, count) => op.retry(call, count < 0 ? 0 : count) }),

  delay: forms({
    'time: number | date, scheduler?': op.delay,
    'time: function, scheduler?': (call, time, scheduler) =>
      lua.delayEach(() => {
        const result = time();
        checkNumber(call.name, "the function's result", result);
        return result;
      }, call.clock(scheduler)),
  }),
  debounce: forms({
    'time?: number, scheduler?': (call, time, scheduler) => {
      checkNumber(call.name, 'time', time ?? 0);
      return lua.debounce(time ?? 0, call.clock(scheduler));
    },
  }),
  sample: forms({
    'sampler: stream': (call, sampler) => lua.sample(call.stream(sampler)),
    'sampler: number, scheduler?': op.sample,
  }),
};

/** The values of one signal. */
function listed(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

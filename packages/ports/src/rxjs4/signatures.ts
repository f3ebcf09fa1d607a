// The types of the rows in methods.ts and sources.ts.
import type { Scheduler } from '@weirx/core';
import type { Plan, ResultOf } from '../chain/patterns.js';
import type { ConnectableOf, Each, Item, Kind, Of, Source } from '../chain/types/kind.js';
import type { MethodSignatures } from '../chain/types/method-signatures.js';
import type { Disposable } from './disposables.js';
import type { Pattern } from './patterns.js';
import type { Signal } from './signal.js';

type Group<K extends Kind, Key, T> = Of<K, T> & { readonly key: Key };

export interface Controls<S> {
  /** Lets this many values through, in place of what was asked for before. With no count, it lets them all. */
  request(count?: number): Disposable;
  /** Asks for one value after another. */
  stopAndWait(): S;
  /** Asks for `size` values at a time. */
  windowed(size: number): S;
}

export interface OwnMethods<T, K extends Kind> {
  /** By default, keys are equal if their contents are. */
  distinct<Key = T>(keySelector?: ((value: T) => Key) | null, same?: (a: Key, b: Key) => boolean): Of<K, T>;
  distinctUntilChanged: OwnMethods<T, K>['distinct'];
  /** With a count of 0, it completes on the scheduler. */
  take(count: number, scheduler?: Scheduler): Of<K, T>;
  first<D = never>(predicate?: Each<K, T, unknown>, thisArg?: unknown, defaultValue?: D): Of<K, T | D>;
  first<D = never>(options: {
    predicate?: Each<K, T, unknown>;
    thisArg?: unknown;
    defaultValue?: D;
  }): Of<K, T | D>;
  last: OwnMethods<T, K>['first'];
  single: OwnMethods<T, K>['first'];
  includes(value: T, fromIndexOrComparer?: number | ((a: T, b: T) => boolean)): Of<K, boolean>;
  indexOf(value: T, fromIndex?: number): Of<K, number>;
  /** Like `indexOf`, it leaves out the values before `fromIndex`. */
  lastIndexOf(value: T, fromIndex?: number): Of<K, number>;
  slice(begin?: number, end?: number): Of<K, T>;
  dematerialize<V>(this: AsyncIterable<Signal<V>>): Of<K, V>;
  toPromise(promiseClass?: PromiseConstructor): Promise<T | undefined>;
  toPromise(promiseClass: PromiseConstructorLike): PromiseLike<T | undefined>;

  groupByUntil<Key, E = T>(
    key: (value: T) => Key,
    element?: ((value: T) => E) | boolean | null,
    duration?: (group: Group<K, Key, E>) => Source,
  ): Of<K, Group<K, Key, E>>;
  groupBy: OwnMethods<T, K>['groupByUntil'];

  debounce(quiet: number, scheduler?: Scheduler): Of<K, T>;
  debounce(duration: (value: T) => Source): Of<K, T>;
  delay: MethodSignatures<T, K>['due'] &
    MethodSignatures<T, K>['byDuration'] &
    MethodSignatures<T, K>['delayBothBy'];
  timeout: MethodSignatures<T, K>['timeout'] & MethodSignatures<T, K>['timeoutBy'];
  /** Without a queue, values that nobody has asked for are dropped. */
  controlled(enableQueue?: boolean, scheduler?: Scheduler): Of<K, T> & Controls<Of<K, T>>;

  publishValue<I = T>(initialValue: I): ConnectableOf<K, T | I>;
  publishValue<S extends Source, I = T>(
    selector: (shared: Of<K, T | I>) => S,
    initialValue: I,
  ): Of<K, Item<S>>;
  shareValue<I = T>(initialValue: I): Of<K, T | I>;
  replay: MethodSignatures<T, K>['replay'];
  shareReplay(bufferSize?: number | null, window?: number | null, scheduler?: Scheduler): Of<K, T>;

  and<S extends Source>(other: S): Pattern<[T, Item<S>]>;
  thenDo<R>(selector: (value: T) => R): Plan<R>;
}

type Reported<R extends unknown[]> = R extends [] ? undefined : R extends [unknown] ? R[0] : R;

/** TypeScript cannot tell what a `yield` gives back from what it was given, so the generator declares it. */
type Coroutine<R> = Generator<unknown, R, never>;
type Spawned<R> = R extends PromiseLike<infer V> ? V : R extends AsyncIterable<infer V> ? V : R;

export interface OwnFactories<K extends Kind> {
  from<S extends Source>(input: S, scheduler: Scheduler): Of<K, Item<S>>;
  from<S extends Source, R = Item<S>>(
    input: S,
    mapFn?: ((value: Item<S>, index: number) => R) | null,
    thisArg?: unknown,
    scheduler?: Scheduler,
  ): Of<K, R>;
  from<R>(
    input: { length: number },
    mapFn: (value: undefined, index: number) => R,
    thisArg?: unknown,
    scheduler?: Scheduler,
  ): Of<K, R>;
  ofWithScheduler<A extends readonly unknown[]>(scheduler: Scheduler, ...values: A): Of<K, A[number]>;
  start<T>(work: () => T, thisArg?: unknown, scheduler?: Scheduler): Of<K, T>;
  /** The function that it returns is `start`, with arguments for `work`. */
  toAsync<A extends unknown[], T>(
    work: (...args: A) => T,
    thisArg?: unknown,
    scheduler?: Scheduler,
  ): (...args: A) => Of<K, T>;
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
  /** Runs a generator for each subscriber, waits for what it yields, and emits what it returns. */
  spawn<A extends unknown[], R>(
    work: ((...args: A) => Coroutine<R>) | Coroutine<R>,
    ...args: A
  ): Of<K, Spawned<R>>;
  wrap<A extends unknown[], R>(work: (...args: A) => Coroutine<R>): (...args: A) => Of<K, Spawned<R>>;
  when<P extends readonly Plan<unknown>[]>(plans: P): Of<K, ResultOf<P[number]>>;
  when<P extends readonly Plan<unknown>[]>(...plans: P): Of<K, ResultOf<P[number]>>;
  isObservable(candidate: unknown): boolean;
}

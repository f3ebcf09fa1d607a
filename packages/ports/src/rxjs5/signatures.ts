// The types of the rows in methods.ts and sources.ts.
import type { Observable, Scheduler, ThrottleConfig } from '@weirx/core';
import type { Cleanup } from '../chain/teardown.js';
import type { Item, Items, Kind, Of, Source } from '../chain/types/kind.js';
import type { MethodSignatures, SubjectOf } from '../chain/types/method-signatures.js';
import type { SourceSignatures } from '../chain/types/source-signatures.js';
import type { Signal } from './notification.js';

/** What `pipe` takes. The function is given a stream that is both the engine's and the dialect's. */
type Step<K extends Kind, T, R> = (source: Observable<T> & Of<K, T>) => AsyncIterable<R>;

export type Test<K extends Kind, T> = (value: T, index: number, source: Of<K, T>) => unknown;
export type Guard<K extends Kind, T, S extends T> = (value: T, index: number, source: Of<K, T>) => value is S;
export type Group<K extends Kind, Key, T> = Of<K, T> & { readonly key: Key };

type Live = Source & (AsyncIterable<unknown> | PromiseLike<unknown> | { subscribe: unknown });

/** A lone array that is read as a list of streams, and not as a stream of its values. */
export type List = readonly [Live, ...Source[]] | readonly Live[];

export type Timing =
  | [scheduler?: Scheduler]
  | [creationInterval: number | null, scheduler?: Scheduler]
  | [creationInterval: number | null, maxSize: number, scheduler?: Scheduler];

/** The signatures of `concat`, where `Own` is what the stream that it is called on adds. */
interface Concat<K extends Kind, Own> {
  <S extends List>(sources: readonly [...S], scheduler?: Scheduler): Of<K, Own | Item<S[number]>>;
  <S extends readonly Source[]>(...sources: S): Of<K, Own | Item<S[number]>>;
  <S extends readonly Source[]>(...sourcesAndScheduler: [...S, Scheduler]): Of<K, Own | Item<S[number]>>;
}

interface Merge<K extends Kind, Own> extends Concat<K, Own> {
  <S extends List>(
    sources: readonly [...S],
    limit?: number,
    scheduler?: Scheduler,
  ): Of<K, Own | Item<S[number]>>;
  <S extends readonly Source[]>(...sourcesAndLimit: [...S, number]): Of<K, Own | Item<S[number]>>;
  <S extends readonly Source[]>(...all: [...S, number, Scheduler]): Of<K, Own | Item<S[number]>>;
}

/** The signatures of `zip` and its kin, where a row starts with `Own`, and a lone array is a list if it is an `L`. */
interface Combine<K extends Kind, Own extends unknown[], L extends readonly Source[] = List> {
  <S extends L, R>(sources: readonly [...S], selector: (...values: [...Own, ...Items<S>]) => R): Of<K, R>;
  <S extends Source, R>(source: S, selector: (...values: [...Own, Item<S>]) => R): Of<K, R>;
  <S extends readonly Source[], R>(
    ...sourcesAndSelector: [...S, (...values: [...Own, ...Items<S>]) => R]
  ): Of<K, R>;
  <S extends L>(sources: readonly [...S]): Of<K, [...Own, ...Items<S>]>;
  <S extends readonly Source[]>(...sources: S): Of<K, [...Own, ...Items<S>]>;
}

export type AnyList = readonly (Source & object)[];

export interface OwnMethods<T, K extends Kind> {
  /** Applies operators from left to right: this dialect's, the engine's, or any function of a stream. */
  pipe(): Of<K, T>;
  pipe<A>(a: Step<K, T, A>): Of<K, A>;
  pipe<A, B>(a: Step<K, T, A>, b: Step<K, A, B>): Of<K, B>;
  pipe<A, B, C>(a: Step<K, T, A>, b: Step<K, A, B>, c: Step<K, B, C>): Of<K, C>;
  pipe<A, B, C, D>(a: Step<K, T, A>, b: Step<K, A, B>, c: Step<K, B, C>, d: Step<K, C, D>): Of<K, D>;
  pipe<A, B, C, D, E>(
    a: Step<K, T, A>,
    b: Step<K, A, B>,
    c: Step<K, B, C>,
    d: Step<K, C, D>,
    e: Step<K, D, E>,
  ): Of<K, E>;
  pipe<A, B, C, D, E, F>(
    a: Step<K, T, A>,
    b: Step<K, A, B>,
    c: Step<K, B, C>,
    d: Step<K, C, D>,
    e: Step<K, D, E>,
    f: Step<K, E, F>,
  ): Of<K, F>;
  pipe<A, B, C, D, E, F, G>(
    a: Step<K, T, A>,
    b: Step<K, A, B>,
    c: Step<K, B, C>,
    d: Step<K, C, D>,
    e: Step<K, D, E>,
    f: Step<K, E, F>,
    g: Step<K, F, G>,
  ): Of<K, G>;
  pipe<A, B, C, D, E, F, G, H>(
    a: Step<K, T, A>,
    b: Step<K, A, B>,
    c: Step<K, B, C>,
    d: Step<K, C, D>,
    e: Step<K, D, E>,
    f: Step<K, E, F>,
    g: Step<K, F, G>,
    h: Step<K, G, H>,
  ): Of<K, H>;
  pipe<A, B, C, D, E, F, G, H, I>(
    a: Step<K, T, A>,
    b: Step<K, A, B>,
    c: Step<K, B, C>,
    d: Step<K, C, D>,
    e: Step<K, D, E>,
    f: Step<K, E, F>,
    g: Step<K, F, G>,
    h: Step<K, G, H>,
    i: Step<K, H, I>,
  ): Of<K, I>;
  pipe<A>(partition: (source: Of<K, T>) => [A, A]): [A, A];
  forEach(next: (value: T) => void, promiseClass?: PromiseConstructor): Promise<void>;
  toPromise(promiseClass?: PromiseConstructor): Promise<T | undefined>;
  toPromise(promiseClass: PromiseConstructorLike): PromiseLike<T | undefined>;

  scan: MethodSignatures<T, K>['fold'];
  startWith<A extends readonly unknown[]>(...valuesAndScheduler: [...A, Scheduler]): Of<K, T | A[number]>;
  startWith<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  groupBy<Key, E = T>(
    key: (value: T) => Key,
    element?: ((value: T) => E) | null,
    duration?: ((group: Group<K, Key, E>) => Source) | null,
    subjectSelector?: () => SubjectOf<K, E>,
  ): Of<K, Group<K, Key, E>>;
  partition(predicate: (value: T, index: number) => unknown, thisArg?: unknown): [Of<K, T>, Of<K, T>];
  dematerialize<V>(this: AsyncIterable<Signal<V>>): Of<K, V>;

  first<S extends T, D = never>(
    predicate: Guard<K, T, S>,
    resultSelector?: null,
    defaultValue?: D,
  ): Of<K, S | D>;
  first<D = never>(predicate?: Test<K, T> | null, resultSelector?: null, defaultValue?: D): Of<K, T | D>;
  first<R, D = never>(
    predicate: Test<K, T> | null | undefined,
    resultSelector: (value: T, index: number) => R,
    defaultValue?: D,
  ): Of<K, R | D>;
  last: OwnMethods<T, K>['first'];
  /** Gives `undefined` if there are values and none passes. */
  single(predicate?: Test<K, T>): Of<K, T>;
  find<S extends T>(predicate: Guard<K, T, S>, thisArg?: unknown): Of<K, S | undefined>;
  find(predicate: Test<K, T>, thisArg?: unknown): Of<K, T | undefined>;
  sequenceEqual: MethodSignatures<T, K>['sequenceEqual'];
  findIndex(predicate: Test<K, T>, thisArg?: unknown): Of<K, number>;
  every(predicate: Test<K, T>, thisArg?: unknown): Of<K, boolean>;
  count(predicate?: Test<K, T>): Of<K, number>;
  distinct(keySelector?: ((value: T) => unknown) | null, flushes?: Source): Of<K, T>;
  distinctUntilKeyChanged<P extends keyof T>(key: P, same?: (a: T[P], b: T[P]) => boolean): Of<K, T>;

  expand(
    project: (value: T, index: number) => Source<T>,
    concurrency?: number,
    scheduler?: Scheduler,
  ): Of<K, T>;
  /** Gives the seed if there is no other result. */
  mergeScan<A>(accumulator: (result: A, value: T) => Source<A>, seed: A, concurrency?: number): Of<K, A>;
  combineAll<S extends Source, R = Item<S>[]>(
    this: AsyncIterable<S>,
    project?: (...values: Item<S>[]) => R,
  ): Of<K, R>;
  zipAll: OwnMethods<T, K>['combineAll'];
  merge: Merge<K, T>;
  concat: Concat<K, T>;
  zip: Combine<K, [T]>;
  combineLatest: Combine<K, [T], AnyList>;
  withLatestFrom: Combine<K, [T]>;

  publishReplay: MethodSignatures<T, K>['publishReplay'] &
    (<S extends Source>(
      bufferSize: number | undefined,
      windowTime: number | undefined,
      selector: (shared: Of<K, T>) => S,
      scheduler?: Scheduler,
    ) => Of<K, Item<S>>);

  audit(duration: (value: T) => Source): Of<K, T>;
  auditTime(duration: number, scheduler?: Scheduler): Of<K, T>;
  throttle(duration: (value: T) => Source, config?: ThrottleConfig): Of<K, T>;
  throttleTime(duration: number, scheduler?: Scheduler, config?: ThrottleConfig): Of<K, T>;
  delayWhen(duration: (value: T, index: number) => Source, subscriptionDelay?: Source): Of<K, T>;
  /** The notifier's completion takes a last sample. */
  sample: MethodSignatures<T, K>['sample'];

  buffer(boundaries: Source): Of<K, T[]>;
  bufferWhen(closing: () => Source): Of<K, T[]>;
  bufferToggle<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, T[]>;
  bufferTime(span: number, ...rest: Timing): Of<K, T[]>;
  window(boundaries: Source): Of<K, Of<K, T>>;
  windowWhen(closing: () => Source): Of<K, Of<K, T>>;
  windowToggle<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, Of<K, T>>;
  windowTime(span: number, ...rest: Timing): Of<K, Of<K, T>>;
}

type Reported<R extends unknown[]> = R extends [] ? void : R extends [unknown] ? R[0] : R;

/** The signatures of `bindCallback`, for a callback whose arguments start with `Lead`. */
interface Bind<K extends Kind, Lead extends unknown[]> {
  <A extends unknown[], R extends unknown[], T = Reported<R>>(
    action: (...args: [...A, (...results: [...Lead, ...R]) => void]) => void,
    selector?: ((...results: R) => T) | null,
    scheduler?: Scheduler,
  ): (...args: A) => Of<K, T>;
}

interface Generation<S> {
  initialState: S;
  condition?: (state: S) => unknown;
  iterate: (state: S) => S;
  scheduler?: Scheduler;
}

export interface OwnFactories<K extends Kind> {
  range(start?: number, count?: number, scheduler?: Scheduler): Of<K, number>;
  interval(period?: number, scheduler?: Scheduler): Of<K, number>;
  generate: SourceSignatures<K>['generate'] & {
    <S>(
      state: S,
      condition: (state: S) => unknown,
      iterate: (state: S) => S,
      scheduler?: Scheduler,
    ): Of<K, S>;
    <S, T = S>(options: Generation<S> & { resultSelector?: (state: S) => T }): Of<K, T>;
  };
  defer<S extends Source = never>(factory: () => S | void): Of<K, Item<S>>;
  using<R extends Cleanup | Disposable | null | void, S extends Source = never>(
    makeResource: () => R,
    makeStream: (resource: R) => S | void,
  ): Of<K, Item<S>>;
  if: SourceSignatures<K>['ifThen'] &
    (<B extends Source = never>(condition: () => unknown, then?: null, otherwise?: B) => Of<K, Item<B>>);
  merge: Merge<K, never>;
  concat: Concat<K, never>;
  zip: Combine<K, []>;
  combineLatest: Combine<K, [], AnyList> & {
    <S extends AnyList, R = Items<S>>(
      sources: readonly [...S],
      selector: (...values: Items<S>) => R,
      scheduler: Scheduler,
    ): Of<K, R>;
    <S extends AnyList>(sources: readonly [...S], scheduler: Scheduler): Of<K, Items<S>>;
    <S extends readonly Source[], R>(...all: [...S, (...values: Items<S>) => R, Scheduler]): Of<K, R>;
    <S extends readonly Source[]>(...sourcesAndScheduler: [...S, Scheduler]): Of<K, Items<S>>;
  };
  bindCallback: Bind<K, []>;
  bindNodeCallback: Bind<K, [error: unknown]>;
}

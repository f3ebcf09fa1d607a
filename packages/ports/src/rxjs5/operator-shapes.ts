import type { Scheduler, ThrottleConfig, TimeInterval, Timestamp } from '@weirx/core';
import type { Callbacks, NextObserver } from '../chain/observer.js';
import type { Item, Items, Recover, Source } from '../chain/types/kind.js';
import type { SubjectOf } from '../chain/types/method-signatures.js';
import type { Sendable, Signal } from './notification.js';
import type { ConnectableObservable, Observable, RxJS5 } from './observable.js';
import type { Group, Guard, List, Test as SourceTest, Timing } from './signatures.js';

type Test<T> = (value: T, index: number) => unknown;
type Seeing<T> = SourceTest<RxJS5, T>;
type Selector<T, I, R> = (outer: T, inner: I, outerIndex: number, innerIndex: number) => R;
// They take any stream, which also lets TypeScript find `T` in the stream of two kinds that `pipe` gives them.
type Op<T, R> = (source: AsyncIterable<T>) => Observable<R>;
type Same<T> = Op<T, T>;
type Publishing<T> = (source: AsyncIterable<T>) => ConnectableObservable<T>;

export type OperatorFunction<T, R> = (source: Observable<T>) => Observable<R>;
export type MonoTypeOperatorFunction<T> = OperatorFunction<T, T>;

/** The types of the pipeable operators. Those of one shape share a signature. */
export interface Shapes {
  same<T>(): Same<T>;
  counted<T>(count: number): Same<T>;
  optionallyCounted<T>(count?: number): Same<T>;
  tested<T>(predicate: Test<T>): Same<T>;
  notified<T>(notifier: Source): Same<T>;
  timed<T>(milliseconds: number, scheduler?: Scheduler): Same<T>;
  due<T>(due: number | Date, scheduler?: Scheduler): Same<T>;
  scheduled<T>(scheduler: Scheduler, delay?: number): Same<T>;
  byDuration<T>(duration: (value: T) => Source): Same<T>;

  map<T, R>(project: (value: T, index: number) => R, thisArg?: unknown): Op<T, R>;
  mapTo<R>(value: R): Op<unknown, R>;
  pluck<T, A extends keyof T>(key: A): Op<T, T[A]>;
  pluck<T, A extends keyof T, B extends keyof T[A]>(first: A, second: B): Op<T, T[A][B]>;
  pluck<T>(first: keyof T, second: PropertyKey, third: PropertyKey, ...rest: PropertyKey[]): Op<T, unknown>;
  fold<T>(accumulator: (result: T, value: T, index: number) => T): Same<T>;
  fold<T, A>(accumulator: (result: A, value: T, index: number) => A, seed: A): Op<T, A>;
  pairwise<T>(): Op<T, [T, T]>;
  startWith<T, A extends readonly unknown[]>(...valuesAndScheduler: [...A, Scheduler]): Op<T, T | A[number]>;
  startWith<T, A extends readonly unknown[]>(...values: A): Op<T, T | A[number]>;
  defaultIfEmpty<T, D = null>(defaultValue?: D): Op<T, T | D>;
  tap<T>(observer: Partial<NextObserver<T>>): Same<T>;
  tap<T>(...callbacks: Callbacks<T>): Same<T>;
  finalize<T>(action: () => void): Same<T>;
  groupBy<T, Key, E = T>(
    key: (value: T) => Key,
    element?: ((value: T) => E) | null,
    duration?: ((group: Group<RxJS5, Key, E>) => Source) | null,
    subjectSelector?: () => SubjectOf<RxJS5, E>,
  ): Op<T, Group<RxJS5, Key, E>>;
  partition<T>(
    predicate: Test<T>,
    thisArg?: unknown,
  ): (source: AsyncIterable<T>) => [Observable<T>, Observable<T>];
  materialize<T>(): Op<T, Sendable<T, RxJS5>>;
  dematerialize<T>(): Op<Signal<T>, T>;

  filter<T, S extends T>(predicate: (value: T, index: number) => value is S, thisArg?: unknown): Op<T, S>;
  filter<T>(predicate: Test<T>, thisArg?: unknown): Same<T>;
  pick<T, S extends T, D = never>(
    predicate: Guard<RxJS5, T, S>,
    resultSelector?: null,
    defaultValue?: D,
  ): Op<T, S | D>;
  pick<T, D = never>(predicate?: Seeing<T> | null, resultSelector?: null, defaultValue?: D): Op<T, T | D>;
  pick<T, R, D = never>(
    predicate: Seeing<T> | null | undefined,
    resultSelector: (value: T, index: number) => R,
    defaultValue?: D,
  ): Op<T, R | D>;
  single<T>(predicate?: Seeing<T>): Same<T>;
  find<T, S extends T>(predicate: Guard<RxJS5, T, S>, thisArg?: unknown): Op<T, S | undefined>;
  find<T>(predicate: Seeing<T>, thisArg?: unknown): Op<T, T | undefined>;
  findIndex<T>(predicate: Seeing<T>, thisArg?: unknown): Op<T, number>;
  elementAt<T, D = never>(index: number, defaultValue?: D): Op<T, T | D>;
  ignoreElements(): Op<unknown, never>;
  distinct<T>(keySelector?: ((value: T) => unknown) | null, flushes?: Source): Same<T>;
  distinctUntilChanged<T, Key = T>(
    same?: ((a: Key, b: Key) => boolean) | null,
    keySelector?: (value: T) => Key,
  ): Same<T>;
  distinctUntilKeyChanged<T, P extends keyof T>(key: P, same?: (a: T[P], b: T[P]) => boolean): Same<T>;

  toArray<T>(): Op<T, T[]>;
  count<T>(predicate?: Seeing<T>): Op<T, number>;
  extreme<T>(compare?: (a: T, b: T) => number): Same<T>;
  every<T>(predicate: Seeing<T>, thisArg?: unknown): Op<T, boolean>;
  isEmpty(): Op<unknown, boolean>;
  sequenceEqual<T>(other: Source<T>, same?: (a: T, b: T) => boolean): Op<T, boolean>;

  mergeMap<T, S extends Source>(
    project: (value: T, index: number) => S,
    concurrency?: number,
  ): Op<T, Item<S>>;
  mergeMap<T, S extends Source, R>(
    project: (value: T, index: number) => S,
    resultSelector: Selector<T, Item<S>, R>,
    concurrency?: number,
  ): Op<T, R>;
  innerMap<T, S extends Source>(project: (value: T, index: number) => S): Op<T, Item<S>>;
  innerMap<T, S extends Source, R>(
    project: (value: T, index: number) => S,
    resultSelector: Selector<T, Item<S>, R>,
  ): Op<T, R>;
  mergeMapTo<S extends Source>(inner: S, concurrency?: number): Op<unknown, Item<S>>;
  mergeMapTo<T, S extends Source, R>(
    inner: S,
    resultSelector: Selector<T, Item<S>, R>,
    concurrency?: number,
  ): Op<T, R>;
  innerMapTo<S extends Source>(inner: S): Op<unknown, Item<S>>;
  innerMapTo<T, S extends Source, R>(inner: S, resultSelector: Selector<T, Item<S>, R>): Op<T, R>;
  mergeAll<S extends Source>(concurrency?: number): Op<S, Item<S>>;
  flatten<S extends Source>(): Op<S, Item<S>>;
  combineAll<S extends Source, R = Item<S>[]>(project?: (...values: Item<S>[]) => R): Op<S, R>;
  expand<T>(
    project: (value: T, index: number) => Source<T>,
    concurrency?: number,
    scheduler?: Scheduler,
  ): Same<T>;
  mergeScan<T, A>(accumulator: (result: A, value: T) => Source<A>, seed: A, concurrency?: number): Op<T, A>;

  join<T, S extends readonly Source[]>(others: readonly [...S]): Op<T, T | Item<S[number]>>;
  join<T, S extends readonly Source[]>(...others: S): Op<T, T | Item<S[number]>>;
  concat<T, S extends List>(others: readonly [...S], scheduler?: Scheduler): Op<T, T | Item<S[number]>>;
  concat<T, S extends readonly Source[]>(...others: S): Op<T, T | Item<S[number]>>;
  concat<T, S extends readonly Source[]>(
    ...othersAndScheduler: [...S, Scheduler]
  ): Op<T, T | Item<S[number]>>;
  limited<T, S extends List>(
    others: readonly [...S],
    limit: number,
    scheduler?: Scheduler,
  ): Op<T, T | Item<S[number]>>;
  limited<T, S extends readonly Source[]>(...othersAndLimit: [...S, number]): Op<T, T | Item<S[number]>>;
  limited<T, S extends readonly Source[]>(...all: [...S, number, Scheduler]): Op<T, T | Item<S[number]>>;
  combine<T, S extends List, R>(
    others: readonly [...S],
    selector: (value: T, ...others: Items<S>) => R,
  ): Op<T, R>;
  combine<T, S extends Source, R>(other: S, selector: (value: T, other: Item<S>) => R): Op<T, R>;
  combine<T, S extends readonly Source[], R>(
    ...othersAndSelector: [...S, (value: T, ...others: Items<S>) => R]
  ): Op<T, R>;
  combine<T, S extends List>(others: readonly [...S]): Op<T, [T, ...Items<S>]>;
  combine<T, S extends readonly Source[]>(...others: S): Op<T, [T, ...Items<S>]>;

  catchError<T, S extends Source>(handler: Recover<S, [caught: Observable<T>]>): Op<T, T | Item<S>>;
  retryWhen<T>(notifier: (errors: Observable<unknown>) => Source): Same<T>;
  repeatWhen<T>(notifier: (completions: Observable<void>) => Source): Same<T>;

  delayWhen<T>(duration: (value: T, index: number) => Source, subscriptionDelay?: Source): Same<T>;
  throttle<T>(duration: (value: T) => Source, config?: ThrottleConfig): Same<T>;
  throttleTime<T>(duration: number, scheduler?: Scheduler, config?: ThrottleConfig): Same<T>;
  timeoutWith<T, S extends Source>(due: number | Date, other: S, scheduler?: Scheduler): Op<T, T | Item<S>>;
  timeInterval<T>(scheduler?: Scheduler): Op<T, TimeInterval<T>>;
  timestamp<T>(scheduler?: Scheduler): Op<T, Timestamp<T>>;

  buffer<T>(boundaries: Source): Op<T, T[]>;
  bufferCount<T>(size: number, every?: number): Op<T, T[]>;
  bufferTime<T>(span: number, ...rest: Timing): Op<T, T[]>;
  bufferToggle<T, S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Op<T, T[]>;
  bufferWhen<T>(closing: () => Source): Op<T, T[]>;
  window<T>(boundaries: Source): Op<T, Observable<T>>;
  windowCount<T>(size: number, every?: number): Op<T, Observable<T>>;
  windowTime<T>(span: number, ...rest: Timing): Op<T, Observable<T>>;
  windowToggle<T, S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Op<T, Observable<T>>;
  windowWhen<T>(closing: () => Source): Op<T, Observable<T>>;

  shareReplay<T>(bufferSize?: number, windowTime?: number, scheduler?: Scheduler): Same<T>;
  multicast<T>(subject: SubjectOf<RxJS5, T> | (() => SubjectOf<RxJS5, T>)): Publishing<T>;
  multicast<T, S extends Source>(
    subject: SubjectOf<RxJS5, T> | (() => SubjectOf<RxJS5, T>),
    selector: (shared: Observable<T>) => S,
  ): Op<T, Item<S>>;
  publish<T>(): Publishing<T>;
  publish<T, S extends Source>(selector: (shared: Observable<T>) => S): Op<T, Item<S>>;
  publishBehavior<T>(initialValue: T): Publishing<T>;
  publishReplay<T>(bufferSize?: number, windowTime?: number, scheduler?: Scheduler): Publishing<T>;
  publishReplay<T, S extends Source>(
    bufferSize: number | undefined,
    windowTime: number | undefined,
    selector: (shared: Observable<T>) => S,
    scheduler?: Scheduler,
  ): Op<T, Item<S>>;
}

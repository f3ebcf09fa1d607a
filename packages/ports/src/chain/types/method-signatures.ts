import type { Observable, Scheduler, TimeInterval, Timestamp, TruthyTypesOf } from '@weirx/core';
import type { Callbacks } from '../observer.js';
import type {
  ConnectableOf,
  Each,
  Fold,
  IndexOf,
  Item,
  Items,
  Kind,
  ObserverOf,
  Of,
  Recover,
  Source,
} from './kind.js';

/** `this` for a method that only some streams have. */
type Emitting<T> = AsyncIterable<T>;

type List = Iterable<unknown> | ArrayLike<unknown>;

/** A subject of any dialect or of the engine. */
export type SubjectOf<K extends Kind, T> = AsyncIterable<T> & (ObserverOf<K, T> | { next(value: T): void });

/** The types of the shared methods, on a stream of `T` in dialect `K`. Methods of one shape share a signature. */
export interface MethodSignatures<T, K extends Kind> {
  same(): Of<K, T>;
  counted(count: number): Of<K, T>;
  optionallyCounted(count?: number | null): Of<K, T>;
  tested(predicate: Each<K, T, unknown>, ...context: K['context']): Of<K, T>;
  optionallyTested(predicate?: Each<K, T, unknown>, ...context: K['context']): Of<K, T>;
  notified(notifier: Source): Of<K, T>;
  timed(milliseconds: number, scheduler?: Scheduler): Of<K, T>;
  due(due: number | Date, scheduler?: Scheduler): Of<K, T>;
  scheduled(scheduler: Scheduler, delay?: number): Of<K, T>;
  action(action: () => void, ...context: K['context']): Of<K, T>;

  map<R>(project: Each<K, T, R>, thisArg?: unknown): Of<K, R>;
  mapTo<R>(value: R): Of<K, R>;
  pluck<A extends keyof T>(key: A): Of<K, T[A]>;
  pluck<A extends keyof T, B extends keyof T[A]>(first: A, second: B): Of<K, T[A][B]>;
  pluck(first: keyof T, second: PropertyKey, third: PropertyKey, ...rest: PropertyKey[]): Of<K, unknown>;
  fold(accumulator: Fold<K, T, T>): Of<K, T>;
  fold<A>(accumulator: Fold<K, A, T>, seed: A): Of<K, A>;
  pairwise(): Of<K, [T, T]>;
  startWith<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  defaultIfEmpty<D = undefined>(defaultValue?: D): Of<K, T | D>;
  orNull<D = null>(defaultValue?: D): Of<K, T | D>;
  orValue<D>(value: D): Of<K, T | D>;
  orStream<S extends Source>(other: S): Of<K, T | Item<S>>;
  toArray(): Of<K, T[]>;
  toSet(): Of<K, Set<T>>;
  toMap<Key, V = T>(key: (value: T) => Key, element?: (value: T) => V): Of<K, Map<Key, V>>;
  tap(observer: Partial<ObserverOf<K, T>>): Of<K, T>;
  tap(...callbacks: Callbacks<T>): Of<K, T>;
  tapNext(action: (value: T) => void, ...context: K['context']): Of<K, T>;
  tapError(action: Recover, ...context: K['context']): Of<K, T>;
  groupBy<Key, E = T>(
    key: (value: T) => Key,
    element?: ((value: T) => E) | null,
    duration?: (group: Of<K, E> & { readonly key: Key }) => Source,
  ): Of<K, Of<K, E> & { readonly key: Key }>;
  partition(predicate: Each<K, T, unknown>, ...context: K['context']): [Of<K, T>, Of<K, T>];
  compose<R>(transform: (source: Of<K, T>) => Observable<R>): Of<K, R>;
  compose<R>(transform: (source: Of<K, T>) => R): R;
  bufferCount(count: number, skip?: number): Of<K, T[]>;
  windowCount(count: number, skip?: number): Of<K, Of<K, T>>;

  filter<S extends T>(
    predicate: (value: T, ...index: IndexOf<K, T>) => value is S,
    thisArg?: unknown,
  ): Of<K, S>;
  filter(predicate: BooleanConstructor): Of<K, TruthyTypesOf<T>>;
  filter(predicate: Each<K, T, unknown>, thisArg?: unknown): Of<K, T>;
  distinct(keySelector?: (value: T) => unknown): Of<K, T>;
  distinctByKey<Key = T>(
    keySelector?: ((value: T) => Key) | null,
    same?: (a: Key, b: Key) => boolean,
  ): Of<K, T>;
  distinctByComparer<Key = T>(
    same?: ((a: Key, b: Key) => boolean) | null,
    keySelector?: (value: T) => Key,
  ): Of<K, T>;
  pick<D = never>(predicate?: Each<K, T, unknown> | null, defaultValue?: D): Of<K, T | D>;
  elementAt<D = never>(index: number, defaultValue?: D): Of<K, T | D>;
  pickOrNull<D = null>(predicate?: Each<K, T, unknown> | null, defaultValue?: D): Of<K, T | D>;
  elementAtOrNull<D = null>(index: number, defaultValue?: D): Of<K, T | D>;
  ignoreElements(): Of<K, never>;

  count(predicate?: Each<K, T, unknown>, ...context: K['context']): Of<K, number>;
  total(this: Emitting<number>): Of<K, number>;
  total(selector: Each<K, T, number>, ...context: K['context']): Of<K, number>;
  extreme(compare?: (a: T, b: T) => number): Of<K, T>;
  every(predicate: Each<K, T, unknown>, ...context: K['context']): Of<K, boolean>;
  some(predicate?: Each<K, T, unknown>, ...context: K['context']): Of<K, boolean>;
  contains(value: T): Of<K, boolean>;
  isEmpty(): Of<K, boolean>;
  findIndex(predicate: Each<K, T, unknown>, ...context: K['context']): Of<K, number>;
  takeLastBuffer(count: number): Of<K, T[]>;
  extremesBy<Key>(keySelector: (value: T) => Key, compare?: (a: Key, b: Key) => number): Of<K, T[]>;
  sequenceEqual(other: Source<T>, same?: (a: T, b: T) => boolean): Of<K, boolean>;
  toPromise(): Promise<T | undefined>;

  flatMap<S extends Source>(project: Each<K, T, S>, concurrency?: number): Of<K, Item<S>>;
  flatMap<S extends Source, R>(
    project: Each<K, T, S>,
    resultSelector: (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R,
    concurrency?: number,
  ): Of<K, R>;
  innerMap<S extends Source>(project: Each<K, T, S>): Of<K, Item<S>>;
  innerMap<S extends Source, R>(
    project: Each<K, T, S>,
    resultSelector: (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R,
  ): Of<K, R>;
  innerMapTo<S extends Source>(inner: S): Of<K, Item<S>>;
  innerMapTo<S extends Source, R>(
    inner: S,
    resultSelector: (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R,
  ): Of<K, R>;
  flatMapTo<S extends Source>(inner: S, concurrency?: number): Of<K, Item<S>>;
  flatMapTo<S extends Source, R>(
    inner: S,
    resultSelector: (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R,
    concurrency?: number,
  ): Of<K, R>;
  mergeAll<S extends Source>(this: Emitting<S>, concurrency?: number): Of<K, Item<S>>;
  flatten<S extends Source>(this: Emitting<S>): Of<K, Item<S>>;
  expand(project: Each<K, T, Source<T>>, concurrency?: number): Of<K, T>;

  join<S extends readonly Source[]>(others: readonly [...S]): Of<K, T | Item<S[number]>>;
  join<S extends readonly Source[]>(...others: S): Of<K, T | Item<S[number]>>;
  merge<S extends Source>(this: Emitting<S>, concurrency?: number): Of<K, Item<S>>;
  merge<S extends readonly Source[]>(...others: S): Of<K, T | Item<S[number]>>;
  merge<S extends readonly Source[]>(...othersAndConcurrency: [...S, number]): Of<K, T | Item<S[number]>>;
  combine<S extends Source, R>(other: S, selector: (value: T, other: Item<S>) => R): Of<K, R>;
  combine<S extends readonly Source[], R>(
    ...othersAndSelector: [...S, (value: T, ...others: Items<S>) => R]
  ): Of<K, R>;
  combine<S extends readonly Source[]>(others: readonly [...S]): Of<K, [T, ...Items<S>]>;
  combine<S extends readonly Source[]>(...others: S): Of<K, [T, ...Items<S>]>;
  zipIterable<L extends readonly List[], R>(
    ...listsAndSelector: [...L, (value: T, ...items: Items<L>) => R]
  ): Of<K, R>;
  zipIterable<L extends readonly List[]>(...lists: L): Of<K, [T, ...Items<L>]>;
  startWithSchedulerFirst<A extends readonly unknown[]>(
    scheduler: Scheduler,
    ...values: A
  ): Of<K, T | A[number]>;
  startWithSchedulerFirst<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  joinOverlapping<S extends Source, R>(
    right: S,
    leftDuration: (left: T) => Source,
    rightDuration: (right: Item<S>) => Source,
    resultSelector: (left: T, right: Item<S>) => R,
  ): Of<K, R>;
  groupJoin<S extends Source, R>(
    right: S,
    leftDuration: (left: T) => Source,
    rightDuration: (right: Item<S>) => Source,
    resultSelector: (left: T, rights: Of<K, Item<S>>) => R,
  ): Of<K, R>;
  manySelect<R>(selector: (rest: Of<K, T>, index: number) => R, scheduler?: Scheduler): Of<K, R>;

  byDuration(duration: (value: T) => Source): Of<K, T>;
  delayBothBy(subscriptionDelay: Source, duration: (value: T) => Source): Of<K, T>;
  timeoutBy<S extends Source = never>(duration: (value: T) => Source, other?: S | Error): Of<K, T | Item<S>>;
  timeoutBy<S extends Source = never>(
    first: Source | null,
    duration: (value: T) => Source,
    other?: S | Error,
  ): Of<K, T | Item<S>>;
  bufferBy(boundariesOrClosing: Source | (() => Source)): Of<K, T[]>;
  bufferBy<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, T[]>;
  windowBy(boundariesOrClosing: Source | (() => Source)): Of<K, Of<K, T>>;
  windowBy<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, Of<K, T>>;
  pausable(pauser?: Source): Of<K, T> & { pause(): void; resume(): void };

  catch<S extends Source>(handler: S | Recover<S, [caught: Of<K, T>]>): Of<K, T | Item<S>>;
  retryWhen(notifier: (errors: Of<K, unknown>) => Source): Of<K, T>;
  repeatWhen(notifier: (completions: Of<K, void>) => Source): Of<K, T>;
  doWhile(condition: () => unknown): Of<K, T>;

  sample(periodOrSampler: number | Source, scheduler?: Scheduler): Of<K, T>;
  timeout(due: number | Date, scheduler?: Scheduler): Of<K, T>;
  timeout<S extends Source = never>(
    due: number | Date,
    other: S | Error | null | undefined,
    scheduler?: Scheduler,
  ): Of<K, T | Item<S>>;
  bufferTime(span: number, scheduler?: Scheduler): Of<K, T[]>;
  bufferTime(span: number, shift: number | null | undefined, scheduler?: Scheduler): Of<K, T[]>;
  windowTime(span: number, scheduler?: Scheduler): Of<K, Of<K, T>>;
  windowTime(span: number, shift: number | null | undefined, scheduler?: Scheduler): Of<K, Of<K, T>>;
  bufferTimeOrCount(span: number, count: number, scheduler?: Scheduler): Of<K, T[]>;
  windowTimeOrCount(span: number, count: number, scheduler?: Scheduler): Of<K, Of<K, T>>;
  takeLastBufferFor(duration: number, scheduler?: Scheduler): Of<K, T[]>;
  timeInterval(scheduler?: Scheduler): Of<K, TimeInterval<T>>;
  timestamp(scheduler?: Scheduler): Of<K, Timestamp<T>>;

  publish(): ConnectableOf<K, T>;
  publish<S extends Source>(selector: (shared: Of<K, T>) => S): Of<K, Item<S>>;
  publishBehavior<I = T>(initialValue: I): ConnectableOf<K, T | I>;
  publishReplay(bufferSize?: number, windowTime?: number, scheduler?: Scheduler): ConnectableOf<K, T>;
  replay(
    selector?: null,
    bufferSize?: number | null,
    windowTime?: number | null,
    scheduler?: Scheduler,
  ): ConnectableOf<K, T>;
  replay<S extends Source>(
    selector: (shared: Of<K, T>) => S,
    bufferSize?: number | null,
    windowTime?: number | null,
    scheduler?: Scheduler,
  ): Of<K, Item<S>>;
  shareReplay(bufferSize?: number, windowTime?: number, scheduler?: Scheduler): Of<K, T>;
  multicast<V = T>(
    this: Emitting<V>,
    subject: SubjectOf<K, V> | (() => SubjectOf<K, V>),
  ): ConnectableOf<K, V>;
  multicast<S extends Source, V = T>(
    this: Emitting<V>,
    subject: SubjectOf<K, V> | (() => SubjectOf<K, V>),
    selector: (shared: Of<K, V>) => S,
  ): Of<K, Item<S>>;
}

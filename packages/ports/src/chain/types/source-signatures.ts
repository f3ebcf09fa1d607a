import type { DomEventTarget, EventOptions, NodeEventTarget, OnOffEventTarget, Scheduler } from '@weirx/core';
import type { Cleanup } from '../teardown.js';
import type { EmitterOf, Item, Items, Kind, Of, Source } from './kind.js';

type EventSource<T> =
  | DomEventTarget<T>
  | ArrayLike<DomEventTarget<T>>
  | NodeEventTarget
  | OnOffEventTarget<T>;

/** The types of the shared static functions, in dialect `K`. */
export interface SourceSignatures<K extends Kind> {
  create<T>(produce: (observer: EmitterOf<K, T>) => Cleanup | void | Promise<void>): Of<K, T>;
  just<T>(value: T, scheduler?: Scheduler): Of<K, T>;
  of<T>(...values: T[]): Of<K, T>;
  of<A extends readonly unknown[]>(...values: A): Of<K, A[number]>;
  ofPerhapsScheduled<A extends readonly unknown[]>(
    ...valuesAndScheduler: [...A, Scheduler]
  ): Of<K, A[number]>;
  ofPerhapsScheduled<T>(...values: T[]): Of<K, T>;
  ofPerhapsScheduled<A extends readonly unknown[]>(...values: A): Of<K, A[number]>;
  pairs<O extends object>(object: O, scheduler?: Scheduler): Of<K, [string, O[keyof O]]>;
  from<S extends Source>(input: S, scheduler?: Scheduler): Of<K, Item<S>>;
  empty<T = never>(scheduler?: Scheduler): Of<K, T>;
  never<T = never>(): Of<K, T>;
  fail<T = never>(error: unknown, scheduler?: Scheduler): Of<K, T>;
  range(start: number, count: number, scheduler?: Scheduler): Of<K, number>;
  repeat<T>(value: T, scheduler: Scheduler): Of<K, T>;
  repeat<T>(value: T, count?: number | null, scheduler?: Scheduler): Of<K, T>;
  defer<S extends Source>(factory: () => S): Of<K, Item<S>>;
  generate<S, T>(
    state: S,
    condition: (state: S) => unknown,
    iterate: (state: S) => S,
    select: (state: S) => T,
    scheduler?: Scheduler,
  ): Of<K, T>;
  generateTimed<S, T>(
    state: S,
    condition: (state: S) => unknown,
    iterate: (state: S) => S,
    select: (state: S) => T,
    time: (state: S) => number | Date,
    scheduler?: Scheduler,
  ): Of<K, T>;
  ifThen<A extends Source>(condition: () => unknown, then: A, scheduler?: Scheduler): Of<K, Item<A>>;
  ifThen<A extends Source, B extends Source = never>(
    condition: () => unknown,
    then: A,
    otherwise: B | null | undefined,
    scheduler?: Scheduler,
  ): Of<K, Item<A> | Item<B>>;
  choose<S extends Source>(
    selector: () => PropertyKey,
    sources: Record<PropertyKey, S>,
    scheduler?: Scheduler,
  ): Of<K, Item<S>>;
  choose<S extends Source, D extends Source = never>(
    selector: () => PropertyKey,
    sources: Record<PropertyKey, S>,
    otherwise: D | null | undefined,
  ): Of<K, Item<S> | Item<D>>;
  choose<Key, S extends Source>(
    selector: () => Key,
    sources: ReadonlyMap<Key, S>,
    scheduler?: Scheduler,
  ): Of<K, Item<S>>;
  choose<Key, S extends Source, D extends Source = never>(
    selector: () => Key,
    sources: ReadonlyMap<Key, S>,
    otherwise: D | null | undefined,
  ): Of<K, Item<S> | Item<D>>;
  forIn<T, S extends Source>(
    values: readonly T[],
    project: (value: T, index: number, values: readonly T[]) => S,
    thisArg?: unknown,
  ): Of<K, Item<S>>;
  whileDo<S extends Source>(condition: () => unknown, source: S): Of<K, Item<S>>;
  using<R extends Cleanup | Disposable | null | void, S extends Source>(
    makeResource: () => R,
    makeStream: (resource: R) => S,
  ): Of<K, Item<S>>;
  interval(period: number, scheduler?: Scheduler): Of<K, number>;
  timer(due?: number | Date, scheduler?: Scheduler): Of<K, number>;
  timer(due: number | Date, period: number | null | undefined, scheduler?: Scheduler): Of<K, number>;
  start<T>(work: () => T, scheduler?: Scheduler): Of<K, T>;
  startAsync<T>(work: () => PromiseLike<T>): Of<K, T>;
  toAsync<A extends unknown[], T>(work: (...args: A) => T, scheduler?: Scheduler): (...args: A) => Of<K, T>;
  fromEvent<T = unknown>(target: EventSource<T>, name: string, options?: EventOptions | boolean): Of<K, T>;
  fromEvent<R, A extends unknown[] = unknown[]>(
    target: EventSource<A[0]>,
    name: string,
    selector: (...args: A) => R,
    options?: EventOptions | boolean,
  ): Of<K, R>;
  fromEvent<R, A extends unknown[] = unknown[]>(
    target: EventSource<A[0]>,
    name: string,
    options: EventOptions | boolean | null | undefined,
    selector: (...args: A) => R,
  ): Of<K, R>;
  fromEventPattern<T = unknown>(
    add: (handler: (event: T) => void) => unknown,
    remove?: (handler: (event: T) => void, token: unknown) => void,
  ): Of<K, T>;
  fromEventPattern<R, A extends unknown[] = unknown[]>(
    add: (handler: (...args: A) => void) => unknown,
    remove: ((handler: (...args: A) => void, token: unknown) => void) | null | undefined,
    selector: (...args: A) => R,
  ): Of<K, R>;
  join<S extends readonly Source[]>(sources: readonly [...S]): Of<K, Item<S[number]>>;
  join<S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
  merge<S extends readonly Source[]>(sources: readonly [...S], concurrency?: number): Of<K, Item<S[number]>>;
  merge<S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
  merge<S extends readonly Source[]>(...sourcesAndConcurrency: [...S, number]): Of<K, Item<S[number]>>;
  mergeSchedulerFirst<S extends readonly Source[]>(
    scheduler: Scheduler | null,
    sources: readonly [...S],
  ): Of<K, Item<S[number]>>;
  mergeSchedulerFirst<S extends readonly Source[]>(
    scheduler: Scheduler | null,
    ...sources: S
  ): Of<K, Item<S[number]>>;
  mergeSchedulerFirst<S extends readonly Source[]>(
    sources: readonly [...S],
    concurrency?: number,
  ): Of<K, Item<S[number]>>;
  mergeSchedulerFirst<S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
  mergeSchedulerFirst<S extends readonly Source[]>(
    ...sourcesAndConcurrency: [...S, number]
  ): Of<K, Item<S[number]>>;
  combine<S extends readonly Source[], R>(
    sources: readonly [...S],
    selector: (...values: Items<S>) => R,
  ): Of<K, R>;
  combine<S extends readonly Source[], R>(
    ...sourcesAndSelector: [...S, (...values: Items<S>) => R]
  ): Of<K, R>;
  combine<S extends readonly Source[]>(sources: readonly [...S]): Of<K, Items<S>>;
  combine<S extends readonly Source[]>(...sources: S): Of<K, Items<S>>;
}

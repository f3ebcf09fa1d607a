import * as core from '@weirx/core';
import { withInputs } from '@weirx/core/engine';
import { type Callback, callback } from '../arguments/callbacks.js';
import { lazily, toObservable } from '../arguments/inputs.js';
import { sizeOf } from '../arguments/numbers.js';
import { listed, popConcurrency, popScheduler, popSelector } from '../arguments/trailing.js';
import { queueing } from '../config.js';
import type { Observable } from '../declared/observable.js';
import { flattenAll } from '../operators/flatten.js';
import { resumingToTheEnd } from '../operators/work-for-nobody.js';
import type { ObservableInput, ObservableInputTuple, ObservedValueOf, SchedulerLike } from '../types.js';
import { from, scheduled, startedOn } from './values.js';

/** Only `any` is assignable to it, so an overload that takes it catches arguments of that type. */
export type OnlyAny = typeof anyMarker;
declare const anyMarker: unique symbol;

/** The sources of a join, given one by one, as an array or as a dictionary, each passed through `convert`. */
function sourcesOf(args: any[], convert: (input: unknown) => Observable<unknown>): any {
  const [only] = args;
  const isDictionary = args.length === 1 && only && Object.getPrototypeOf(only) === Object.prototype;
  if (!isDictionary) return Array.from(listed(args), (input) => convert(input));
  return Object.fromEntries(Object.keys(only).map((key) => [key, convert(only[key])]));
}

/** RxJS reads an array of sources at each subscription, and programs do fill one after they have passed it. */
function rereading(args: any[], join: () => Observable<unknown>): Observable<unknown> {
  return listed(args) === args ? join() : withInputs(core.defer(join), () => [join()]);
}

/** Emits the latest value of every source, whenever one of them emits. */
export function combineLatest<T extends OnlyAny>(sources: T): Observable<unknown>;
export function combineLatest(sources: []): Observable<never>;
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
/** @deprecated Use `scheduled` and `combineLatestAll`. */
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
  scheduler: SchedulerLike,
): Observable<R>;
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
): Observable<R>;
/** @deprecated Use `scheduled` and `combineLatestAll`. */
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
  scheduler: SchedulerLike,
): Observable<A>;
/** @deprecated Pass an array. */
export function combineLatest<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** @deprecated Use `scheduled` and `combineLatestAll`. */
export function combineLatest<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R, SchedulerLike]
): Observable<R>;
/** @deprecated Pass an array. */
export function combineLatest<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
/** @deprecated Use `scheduled` and `combineLatestAll`. */
export function combineLatest<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): Observable<A>;
export function combineLatest(sources: Record<PropertyKey, never>): Observable<never>;
export function combineLatest<T extends Record<string, ObservableInput<any>>>(
  sources: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>;
export function combineLatest(...args: any[]): Observable<unknown> {
  const scheduler = popScheduler(args);
  const selector = popSelector(args);
  const join = (): Observable<unknown> => combineOn(scheduler, args, selector);
  return listed(args).length > 0 ? rereading(args, join) : join();
}

function combineOn(
  scheduler: SchedulerLike | undefined,
  args: any[],
  selector?: Callback,
): Observable<unknown> {
  const onScheduler = (input: any): Observable<unknown> =>
    startedOn(
      scheduler,
      core.defer(() => scheduled(input, scheduler!)),
    );
  if (!scheduler) return core.combineLatest(sourcesOf(args, lazily), selector!);
  const combined = startedOn(scheduler, core.combineLatest(sourcesOf(args, onScheduler)));
  // Applied last, which decides the order of teardown.
  return selector
    ? core.map((values) => (Array.isArray(values) ? selector(...values) : selector(values)))(combined)
    : combined;
}

/** Emits the last value of every source, once all have completed. */
export function forkJoin<T extends OnlyAny>(sources: T): Observable<unknown>;
export function forkJoin(sources: null | undefined): Observable<never>;
export function forkJoin(sources: readonly []): Observable<never>;
export function forkJoin<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
export function forkJoin<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
): Observable<R>;
/** @deprecated Pass an array. */
export function forkJoin<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** @deprecated Pass an array. */
export function forkJoin<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
export function forkJoin(sources: Record<PropertyKey, never>): Observable<never>;
export function forkJoin<T extends Record<string, ObservableInput<any>>>(
  sources: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>;
export function forkJoin(...args: any[]): Observable<unknown> {
  const selector = popSelector(args);
  return rereading(args, () => core.forkJoin(sourcesOf(args, lazily), selector!));
}

/** Emits the first values of all the sources together, then the second, and so on. */
export function zip<A extends readonly unknown[]>(sources: [...ObservableInputTuple<A>]): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  sources: [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
): Observable<R>;
export function zip<A extends readonly unknown[]>(...sources: [...ObservableInputTuple<A>]): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
export function zip(...args: any[]): Observable<unknown> {
  const selector = popSelector(args);
  if (listed(args).length === 0) return core.EMPTY;
  const options = queueing();
  return rereading(args, () => {
    const sources = listed(args).map(lazily);
    return selector ? core.zip(sources, selector, options) : core.zip(sources, options);
  });
}

/** Plays the sources one after another. */
export function concat<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function concat<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): Observable<A[number]>;
export function concat(...args: any[]): Observable<unknown> {
  const scheduler = popScheduler(args);
  return scheduler ? mergeList(args, 1, scheduler) : core.concat(...args.map(lazily));
}

/** Plays the sources together, or as many at a time as a trailing number says. */
export function merge<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number?]
): Observable<A[number]>;
/** @deprecated Use `scheduled` and `mergeAll`. */
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike?]
): Observable<A[number]>;
/** @deprecated Use `scheduled` and `mergeAll`. */
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number?, SchedulerLike?]
): Observable<A[number]>;
export function merge(...args: any[]): Observable<unknown> {
  const scheduler = popScheduler(args);
  const concurrency = popConcurrency(args);
  if (args.length < 2) return args.length === 0 ? core.EMPTY : toObservable(args[0]);
  return mergeList(args, concurrency, scheduler);
}

export function mergeList(
  inputs: unknown[],
  concurrency: number,
  scheduler?: SchedulerLike,
): Observable<any> {
  if (!scheduler && concurrency === Infinity) return core.merge(...inputs.map(lazily));
  if (!scheduler && concurrency > 0) return core.merge(...inputs.map(lazily), sizeOf(concurrency));
  return flattenAll('merge', concurrency)(from(inputs, scheduler));
}

/** Mirrors the source that is first to signal. */
export function race<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function race<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function race(...args: any[]): Observable<any> {
  const inputs = listed(args);
  return inputs.length === 1 ? toObservable(inputs[0]) : rereading(args, () => core.race(inputs.map(lazily)));
}

/** Plays the sources one after another, going on after an error too. */
export function onErrorResumeNext<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function onErrorResumeNext(...args: any[]): Observable<any> {
  const sources = (): Observable<unknown>[] => listed(args).map(lazily);
  const resuming = new core.Observable((down) => resumingToTheEnd(sources(), down));
  return withInputs(resuming, sources);
}

/** @deprecated Use a closure in place of `thisArg`. */
export function partition<T, U extends T, A>(
  source: ObservableInput<T>,
  predicate: (this: A, value: T, index: number) => value is U,
  thisArg: A,
): [Observable<U>, Observable<Exclude<T, U>>];
/** Splits a stream into the values that pass and those that do not. */
export function partition<T, U extends T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => value is U,
): [Observable<U>, Observable<Exclude<T, U>>];
/** @deprecated Use a closure in place of `thisArg`. */
export function partition<T, A>(
  source: ObservableInput<T>,
  predicate: (this: A, value: T, index: number) => boolean,
  thisArg: A,
): [Observable<T>, Observable<T>];
export function partition<T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>];
export function partition(source: unknown, predicate: unknown, thisArg?: unknown): Observable<unknown>[] {
  return core.partition(toObservable(source), callback(predicate, thisArg));
}

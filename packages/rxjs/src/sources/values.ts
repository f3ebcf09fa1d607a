import * as core from '@weirx/core';
import { EMPTY, NEVER, of as ofValues } from '@weirx/core';
import { scheduledItems } from '@weirx/core/engine';
import { callback, optional } from '../arguments/callbacks.js';
import { admit, admitting, toObservable } from '../arguments/inputs.js';
import { popScheduler } from '../arguments/trailing.js';
import type { Observable } from '../declared/observable.js';
import { required } from '../schedulers/choice.js';
import type {
  ObservableInput,
  ObservedValueOf,
  SchedulerLike,
  Unsubscribable,
  ValueFromArray,
} from '../types.js';

// Held here because the CommonJS build would otherwise go through a getter for each call.
const nativeOf = ofValues;

/** Emits its arguments. */
export function of(value: null): Observable<null>;
export function of(value: undefined): Observable<undefined>;
/** @deprecated Use `scheduled`. */
export function of(scheduler: SchedulerLike): Observable<never>;
/** @deprecated Use `scheduled`. */
export function of<A extends readonly unknown[]>(
  ...valuesAndScheduler: [...A, SchedulerLike]
): Observable<ValueFromArray<A>>;
export function of(): Observable<never>;
/** @deprecated Leave out the type argument. */
export function of<T>(): Observable<T>;
export function of<T>(value: T): Observable<T>;
export function of<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;
export function of(...args: unknown[]): Observable<unknown> {
  // Most inner streams are `of(value)`, which this spares the list and the spread.
  if (args.length === 1 && typeof (args[0] as SchedulerLike)?.schedule !== 'function')
    return nativeOf(args[0]);
  const scheduler = popScheduler(args);
  return scheduler ? scheduledItems(args, scheduler) : core.of(...args);
}

/** Makes a stream of a promise, an array, an iterable, a readable stream or another library's stream. */
export function from<O extends ObservableInput<any>>(input: O): Observable<ObservedValueOf<O>>;
/** @deprecated Use `scheduled`. */
export function from<O extends ObservableInput<any>>(
  input: O,
  scheduler: SchedulerLike | undefined,
): Observable<ObservedValueOf<O>>;
export function from(input: any, scheduler?: SchedulerLike): Observable<unknown> {
  return scheduler ? scheduled(input, scheduler) : toObservable(input);
}

/** `from`, with the subscription and each signal on `scheduler`. */
export function scheduled<T>(input: ObservableInput<T>, scheduler: SchedulerLike): Observable<T> {
  return core.scheduled(admit(input), required(scheduler));
}

/** `source`, subscribed on the scheduler if there is one. */
export function startedOn<T>(scheduler: SchedulerLike | undefined, source: Observable<T>): Observable<T> {
  if (!scheduler) return source;
  // Not lifted from `source`, whose class is none of the result's business.
  return core.subscribeOn<T>(required(scheduler))(core.defer(() => source));
}

/** @deprecated Use `EMPTY`, or `scheduled([], scheduler)`. */
export function empty(scheduler?: SchedulerLike): Observable<never> {
  return startedOn(scheduler, EMPTY);
}

/** @deprecated Use `NEVER`. */
export function never(): Observable<never> {
  return NEVER;
}

/** Fails with what the factory makes, anew for each subscriber. */
export function throwError(errorFactory: () => any): Observable<never>;
/** @deprecated Pass a function that makes the error. */
export function throwError(error: any): Observable<never>;
/** @deprecated Use `observeOn`. */
export function throwError(errorOrErrorFactory: any, scheduler: SchedulerLike): Observable<never>;
export function throwError(error: any, scheduler?: SchedulerLike): Observable<never> {
  return startedOn(scheduler, core.throwError(typeof error === 'function' ? error : () => error));
}

/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<T>(array: readonly T[], scheduler?: SchedulerLike): Observable<[string, T]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<O extends Record<string, unknown>>(
  object: O,
  scheduler?: SchedulerLike,
): Observable<[keyof O, O[keyof O]]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<T>(iterable: Iterable<T>, scheduler?: SchedulerLike): Observable<[string, T]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs(
  primitive: number | bigint | boolean | ((...args: any[]) => any) | symbol,
  scheduler?: SchedulerLike,
): Observable<[never, never]>;
export function pairs(object: any, scheduler?: SchedulerLike): Observable<unknown> {
  return from(Object.entries(object), scheduler);
}

/** Emits `count` numbers from `start` up. With one argument, that many from zero. */
export function range(start: number, count?: number): Observable<number>;
/** @deprecated Use `observeOn`. */
export function range(start: number, count: number | undefined, scheduler: SchedulerLike): Observable<number>;
export function range(start: number, count?: number, scheduler?: SchedulerLike): Observable<number> {
  const [first, length] = count == null ? [0, Number(start)] : [Number(start), Number(count)];
  if (length <= 0) return EMPTY;
  if (!Number.isFinite(first) || Number.isNaN(length)) return empty(scheduler);
  if (!scheduler) return core.range(first, length);
  // An array-like, since an iterable takes one task more; a proxy, since it may be endless.
  const numbers = new Proxy({ length } as ArrayLike<number>, {
    get: (target, key) => (typeof key === 'string' && +key >= 0 ? first + +key : Reflect.get(target, key)),
  });
  return scheduled(numbers, scheduler);
}

export interface GenerateBaseOptions<S> {
  initialState: S;
  condition?: (state: S) => boolean;
  iterate: (state: S) => S;
  scheduler?: SchedulerLike;
}

export interface GenerateOptions<T, S> extends GenerateBaseOptions<S> {
  resultSelector: (state: S) => T;
}

/** @deprecated Pass an object of options. */
export function generate<T, S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  resultSelector: (state: S) => T,
  scheduler?: SchedulerLike,
): Observable<T>;
/** @deprecated Pass an object of options. */
export function generate<S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  scheduler?: SchedulerLike,
): Observable<S>;
/** A `for` loop as a stream. */
export function generate<S>(options: GenerateBaseOptions<S>): Observable<S>;
export function generate<T, S>(options: GenerateOptions<T, S>): Observable<T>;
export function generate(...args: any[]): Observable<unknown> {
  const { initialState, condition, iterate, resultSelector, scheduler } =
    args.length === 1 ? args[0] : generateOptions(args);
  return core.generate({
    initialState,
    condition: optional(condition),
    iterate: callback(iterate),
    resultSelector,
    scheduler: scheduler && required(scheduler),
  });
}

function generateOptions([initialState, condition, iterate, fourth, fifth]: any[]): object {
  return typeof fourth === 'function'
    ? { initialState, condition, iterate, resultSelector: fourth, scheduler: fifth }
    : { initialState, condition, iterate, scheduler: fourth };
}

/** Makes the stream anew for each subscriber. */
export function defer<R extends ObservableInput<any>>(factory: () => R): Observable<ObservedValueOf<R>> {
  return core.defer(admitting(factory));
}

/** Chooses one of two streams for each subscriber. */
export function iif<T, F>(
  condition: () => boolean,
  whenTrue: ObservableInput<T>,
  whenFalse: ObservableInput<F>,
): Observable<T | F> {
  return defer((): any => (condition() ? whenTrue : whenFalse)) as Observable<any>;
}

/** Makes a resource for each subscriber, and releases it when the subscription ends. */
export function using<T extends ObservableInput<any>>(
  makeResource: () => Unsubscribable | void,
  makeStream: (resource: Unsubscribable | void) => T | void,
): Observable<ObservedValueOf<T>> {
  return core.using(callback(makeResource), (resource) =>
    admit(makeStream(resource) || EMPTY),
  ) as Observable<any>;
}

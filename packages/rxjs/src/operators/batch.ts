import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { callback, optional } from '../arguments/callbacks.js';
import { admitting, lazily, sideInput } from '../arguments/inputs.js';
import { numberOr, sizeOf, strideOf } from '../arguments/numbers.js';
import { popScheduler } from '../arguments/trailing.js';
import type { Observable } from '../declared/observable.js';
import type { Subject } from '../declared/subjects.js';
import { orDefault, restartingOrDefault } from '../schedulers/choice.js';
import type { ObservableInput, OperatorFunction, SchedulerLike, SubjectLike } from '../types.js';
import { deafWhileEmitting } from './deaf-while-emitting.js';
import { disposing } from './disposed-windows.js';

type AnyOperator = OperatorFunction<any, any>;

/** Emits the values gathered so far whenever `closingNotifier` emits. */
export function buffer<T>(closingNotifier: ObservableInput<any>): OperatorFunction<T, T[]> {
  return core.buffer(lazily(closingNotifier));
}

/** `buffer`, with a stream for each batch. */
export function window<T>(boundaries: ObservableInput<any>): OperatorFunction<T, Observable<T>> {
  return core.pipe(core.window<any>(sideInput(boundaries)), disposing<any>('newest'));
}

/** Gathers values until the stream from `closingSelector` emits, again and again. */
export function bufferWhen<T>(closingSelector: () => ObservableInput<any>): OperatorFunction<T, T[]> {
  return core.bufferWhen(admitting(closingSelector));
}

/** `bufferWhen`, with a stream for each batch. */
export function windowWhen<T>(
  closingSelector: () => ObservableInput<any>,
): OperatorFunction<T, Observable<T>> {
  return core.windowWhen(admitting(closingSelector));
}

/** Opens a batch for each of `openings`, and emits it when the stream from `closingSelector` emits. */
export function bufferToggle<T, O>(
  openings: ObservableInput<O>,
  closingSelector: (opening: O) => ObservableInput<any>,
): OperatorFunction<T, T[]> {
  return core.bufferToggle(sideInput(openings), admitting(closingSelector));
}

/** `bufferToggle`, with a stream for each batch. */
export function windowToggle<T, O>(
  openings: ObservableInput<O>,
  closingSelector: (opening: O) => ObservableInput<any>,
): OperatorFunction<T, Observable<T>> {
  return core.pipe(
    core.windowToggle<any, any>(sideInput(openings), admitting(closingSelector)),
    disposing<any>('open'),
  );
}

/** Emits batches of `bufferSize` values, starting one at every `startBufferEvery`th. */
export function bufferCount<T>(
  bufferSize: number,
  startBufferEvery?: number | null,
): OperatorFunction<T, T[]> {
  const stride = strideOf(startBufferEvery ?? bufferSize);
  // With no stride, no batch ever starts.
  return stride > 0 ? core.bufferCount(sizeOf(bufferSize), stride) : core.ignoreElements();
}

/** `bufferCount`, with a stream for each batch. */
export function windowCount<T>(windowSize: number, startWindowEvery = 0): OperatorFunction<T, Observable<T>> {
  const stride = strideOf(startWindowEvery > 0 ? startWindowEvery : windowSize) || Infinity;
  return core.windowCount(windowSize ? sizeOf(Math.abs(windowSize)) : Infinity, stride);
}

function timing(span: number, rest: any[]): [span: number, every: number, maxSize: number, Scheduler] {
  const scheduler = popScheduler(rest);
  const every = numberOr(rest[0] ?? -1, -1);
  const choose = every < 0 ? restartingOrDefault : orDefault;
  return [numberOr(span, 0), every, sizeOf(rest[1] || Infinity), choose(scheduler)];
}

/** Emits the values of each span of time. */
export function bufferTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, T[]>;
export function bufferTime<T>(
  span: number,
  creationInterval: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
export function bufferTime<T>(
  span: number,
  creationInterval: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
export function bufferTime(span: number, ...rest: unknown[]): AnyOperator {
  const [time, every, ...others] = timing(span, rest);
  const buffering = core.bufferTime(time, every, ...others);
  return every < 0 ? deafWhileEmitting(buffering) : buffering;
}

/** `bufferTime`, with a stream for each batch. */
export function windowTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  creationInterval: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  creationInterval: number | null | void,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
export function windowTime(span: number, ...rest: unknown[]): AnyOperator {
  return core.windowTime(...timing(span, rest));
}

export interface GroupedObservable<K, T> extends Observable<T> {
  readonly key: K;
}

export interface BasicGroupByOptions<K, T> {
  element?: undefined;
  duration?: (group: GroupedObservable<K, T>) => ObservableInput<any>;
  connector?: () => SubjectLike<T>;
}

export interface GroupByOptionsWithElement<K, E, T> extends Omit<BasicGroupByOptions<K, E>, 'element'> {
  element: (value: T) => E;
}

/** Emits a stream for each key, of the values that have it. */
export function groupBy<T, K>(
  key: (value: T) => K,
  options: BasicGroupByOptions<K, T>,
): OperatorFunction<T, GroupedObservable<K, T>>;
export function groupBy<T, K, E>(
  key: (value: T) => K,
  options: GroupByOptionsWithElement<K, E, T>,
): OperatorFunction<T, GroupedObservable<K, E>>;
export function groupBy<T, K extends T>(
  key: (value: T) => value is K,
): OperatorFunction<T, GroupedObservable<true, K> | GroupedObservable<false, Exclude<T, K>>>;
export function groupBy<T, K>(key: (value: T) => K): OperatorFunction<T, GroupedObservable<K, T>>;
/** @deprecated Pass an object of options. */
export function groupBy<T, K>(
  key: (value: T) => K,
  element: void,
  duration: (group: GroupedObservable<K, T>) => Observable<any>,
): OperatorFunction<T, GroupedObservable<K, T>>;
/** @deprecated Pass an object of options. */
export function groupBy<T, K, R>(
  key: (value: T) => K,
  element?: (value: T) => R,
  duration?: (group: GroupedObservable<K, R>) => Observable<any>,
  connector?: () => Subject<R>,
): OperatorFunction<T, GroupedObservable<K, R>>;
export function groupBy(key: unknown, second?: any, duration?: any, connector?: any): AnyOperator {
  const options = !second || typeof second === 'function' ? { element: second, duration, connector } : second;
  return core.groupBy(callback(key), {
    element: optional(options.element)!,
    duration: options.duration ? admitting(options.duration) : undefined,
    connector: optional(options.connector),
  });
}

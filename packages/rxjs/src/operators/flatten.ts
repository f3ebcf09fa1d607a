import * as core from '@weirx/core';
import { mergingAll } from '@weirx/core/engine';
import type { Callback } from '../arguments/callbacks.js';
import { admit, admitting, projecting, toObservable } from '../arguments/inputs.js';
import { sizeOf } from '../arguments/numbers.js';
import { queueing } from '../config.js';
import type { ObservableInput, ObservedValueOf, OperatorFunction, SchedulerLike } from '../types.js';
import { projectingTheLast } from './work-for-nobody.js';

type AnyOperator = OperatorFunction<any, any>;
type Projection<T, O> = (value: T, index: number) => O;
type ResultSelector<T, I, R> = (outerValue: T, innerValue: I, outerIndex: number, innerIndex: number) => R;

/** The projection for the engine, with the result selector, if there is one, applied to each inner stream. */
function selecting(project: Callback, selector: unknown): Projection<any, ObservableInput<any>> {
  if (typeof selector !== 'function') return projecting(project);
  return (outer, outerIndex) => {
    const inner = toObservable(project(outer, outerIndex));
    return core.map((value, index) => selector(outer, value, outerIndex, index))(inner);
  };
}

/** With no room for any inner stream, the first value waits for ever. */
function stalled(): AnyOperator {
  return core.mergeMap(() => core.NEVER);
}

function limitedTo(concurrent: number): core.ConcurrencyOptions {
  return { concurrency: sizeOf(concurrent), ...queueing() };
}

/** Merges the streams that the source emits. With no projection in the way, it can find the hot ones in an array. */
export function flattenAll(name: string, concurrent: number): AnyOperator {
  return concurrent > 0 ? mergingAll(name, admit, limitedTo(concurrent)) : stalled();
}

/** Plays the stream that `project` makes of each value, up to `concurrent` at a time. */
export function mergeMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  concurrent?: number,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the `undefined`. */
export function mergeMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: undefined,
  concurrent?: number,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream. */
export function mergeMap<T, R, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
  concurrent?: number,
): OperatorFunction<T, R>;
export function mergeMap(project: Callback, selector?: unknown, concurrent = Infinity): AnyOperator {
  if (typeof selector === 'number') concurrent = selector;
  return concurrent > 0 ? core.mergeMap(selecting(project, selector), limitedTo(concurrent)) : stalled();
}

/** @deprecated Use `mergeMap`. */
export const flatMap: typeof mergeMap = mergeMap;

/** @deprecated Use `mergeMap(() => inner)`. */
export function mergeMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  concurrent?: number,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `mergeMap(() => inner)`. */
export function mergeMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
  concurrent?: number,
): OperatorFunction<T, R>;
export function mergeMapTo(inner: any, selector?: any, concurrent?: number): AnyOperator {
  return mergeMap(() => inner, selector, concurrent);
}

/** Plays the inner streams, up to `concurrent` at a time. */
export function mergeAll<O extends ObservableInput<any>>(
  concurrent?: number,
): OperatorFunction<O, ObservedValueOf<O>> {
  return flattenAll('mergeAll', typeof concurrent === 'number' ? concurrent : Infinity);
}

/** Plays the stream that `project` makes of each value, one after another. */
export function concatMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the `undefined`. */
export function concatMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream. */
export function concatMap<T, R, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;
export function concatMap(project: Callback, selector?: unknown): AnyOperator {
  return core.concatMap(selecting(project, selector), queueing());
}

/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<O extends ObservableInput<unknown>>(
  inner: O,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  resultSelector: undefined,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;
export function concatMapTo(inner: any, selector?: any): AnyOperator {
  return concatMap(() => inner, selector);
}

/** Plays the inner streams one after another. */
export function concatAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return flattenAll('concatAll', 1);
}

/** Plays the stream that `project` makes of the latest value, dropping the one before. */
export function switchMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the `undefined`. */
export function switchMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream. */
export function switchMap<T, R, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;
export function switchMap(project: Callback, selector?: unknown): AnyOperator {
  return core.switchMap(selecting(project, selector));
}

/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<O extends ObservableInput<unknown>>(
  inner: O,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  resultSelector: undefined,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  resultSelector: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;
export function switchMapTo(inner: any, selector?: any): AnyOperator {
  return switchMap(() => inner, selector);
}

/** Plays the latest inner stream. */
export function switchAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return core.switchMap(admit);
}

/** Plays the stream that `project` makes of a value, dropping the values that come meanwhile. */
export function exhaustMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the `undefined`. */
export function exhaustMap<T, O extends ObservableInput<any>>(
  project: Projection<T, O>,
  resultSelector: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream. */
export function exhaustMap<T, I, R>(
  project: Projection<T, ObservableInput<I>>,
  resultSelector: ResultSelector<T, I, R>,
): OperatorFunction<T, R>;
export function exhaustMap(project: Callback, selector?: unknown): AnyOperator {
  return core.exhaustMap(selecting(project, selector));
}

/** Plays an inner stream, dropping those that come meanwhile. */
export function exhaustAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return core.exhaustMap(admit);
}

/** @deprecated Use `exhaustAll`. */
export const exhaust: typeof exhaustAll = exhaustAll;

/** Emits each value, and treats the values of the stream that `project` makes of it in the same way. */
export function expand<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  concurrent?: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, ObservedValueOf<O>> {
  const options = limitedTo(concurrent! >= 1 ? concurrent! : Infinity);
  return projectingTheLast(project, (projectInner) => core.expand(projectInner, options, scheduler));
}

/** `scan`, with an accumulator that returns streams, which are merged. */
export function mergeScan<T, R>(
  accumulator: (result: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  concurrent: number = Infinity,
): OperatorFunction<T, R> {
  if (!(concurrent > 0)) return stalled();
  return core.mergeScan(admitting(accumulator), seed, limitedTo(concurrent));
}

/** `scan`, with an accumulator that returns streams, of which the latest plays. */
export function switchScan<T, R, O extends ObservableInput<any>>(
  accumulator: (result: R, value: T, index: number) => O,
  seed: R,
): OperatorFunction<T, ObservedValueOf<O>> {
  return core.switchScan(admitting(accumulator), seed);
}

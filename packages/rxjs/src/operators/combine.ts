import * as core from '@weirx/core';
import { traced, withInputs } from '@weirx/core/engine';
import { optional } from '../arguments/callbacks.js';
import { lazily, sideInput } from '../arguments/inputs.js';
import { listed, popConcurrency, popScheduler, popSelector } from '../arguments/trailing.js';
import { queueing } from '../config.js';
import * as joins from '../sources/joins.js';
import { of } from '../sources/values.js';
import type {
  Cons,
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservableInputTuple,
  OperatorFunction,
  SchedulerLike,
  ValueFromArray,
} from '../types.js';

type AnyOperator = OperatorFunction<any, any>;

/** An operator that plays what `join` makes of its source. It goes through the source's `lift`. */
function joining(join: (source: core.Observable<unknown>) => core.Observable<unknown>): AnyOperator {
  const play = core.operator((source, down) => down.add(join(source).subscribe(down)));
  return traced((source) => withInputs(play(source), () => [join(source)]));
}

/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  sources: [...ObservableInputTuple<A>],
  project: (...values: [T, ...A]) => R,
): OperatorFunction<T, R>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], _R>(
  sources: [...ObservableInputTuple<A>],
): OperatorFunction<T, [T, ...A]>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: [T, ...A]) => R]
): OperatorFunction<T, R>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], _R>(
  ...sources: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
export function combineLatest(...args: any[]): AnyOperator {
  const project = popSelector(args);
  const others = listed(args).map(lazily);
  return joining((source) => core.combineLatest([source, ...others], project!));
}

/** Emits the latest values of the source and the others, whenever one of them emits. */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>> {
  return combineLatest<T, A, never>(...others);
}

/** Collects the inner streams, and then joins them as `combineLatest` does. */
export function combineLatestAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
export function combineLatestAll<T>(): OperatorFunction<any, T[]>;
export function combineLatestAll<T, R>(
  project: (...values: T[]) => R,
): OperatorFunction<ObservableInput<T>, R>;
export function combineLatestAll<R>(project: (...values: any[]) => R): OperatorFunction<any, R>;
export function combineLatestAll(project?: unknown): AnyOperator {
  return core.pipe(core.map(lazily), core.combineLatestAll(optional(project)!));
}

/** @deprecated Use `combineLatestAll`. */
export const combineAll: typeof combineLatestAll = combineLatestAll;

/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, Cons<T, A>>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[], R>(
  others: [...ObservableInputTuple<A>],
  project: (...values: Cons<T, A>) => R,
): OperatorFunction<T, R>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: Cons<T, A>) => R]
): OperatorFunction<T, R>;
export function zip(...args: any[]): AnyOperator {
  return joining((source) => joins.zip(source, ...args));
}

/** Emits the first values of the source and the others together, then the second, and so on. */
export function zipWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>> {
  return zip<T, A>(...others);
}

/** Collects the inner streams, and then joins them as `zip` does. */
export function zipAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
export function zipAll<T>(): OperatorFunction<any, T[]>;
export function zipAll<T, R>(project: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>;
export function zipAll<R>(project: (...values: any[]) => R): OperatorFunction<any, R>;
export function zipAll(project?: unknown): AnyOperator {
  return core.pipe(core.map(lazily), core.zipAll(optional(project)!, queueing()));
}

/** @deprecated Use `concatWith`. */
export function concat<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `concatWith`. */
export function concat<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): OperatorFunction<T, T | A[number]>;
export function concat(...args: any[]): AnyOperator {
  return joining((source) => joins.concat(source, ...args));
}

/** Plays the source, and then the others in turn. */
export function concatWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function concatWith(...others: any[]): AnyOperator {
  return concat(...others);
}

/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number, SchedulerLike]
): OperatorFunction<T, T | A[number]>;
export function merge(...args: any[]): AnyOperator {
  const scheduler = popScheduler(args);
  const concurrency = popConcurrency(args);
  return joining((source) => joins.mergeList([source, ...args], concurrency, scheduler));
}

/** Plays the source and the others together. */
export function mergeWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function mergeWith(...others: any[]): AnyOperator {
  return merge(...others);
}

/** Mirrors whichever of the source and the others is first to signal. */
export function raceWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function raceWith(...others: any[]): AnyOperator {
  return core.raceWith(...others.map(lazily));
}

/** @deprecated Use `raceWith`. */
export function race<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `raceWith`. */
export function race<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function race(...args: any[]): AnyOperator {
  return raceWith(...listed(args));
}

/** Emits each value together with the latest of each of the others. */
export function withLatestFrom<T, O extends unknown[]>(
  ...others: [...ObservableInputTuple<O>]
): OperatorFunction<T, [T, ...O]>;
export function withLatestFrom<T, O extends unknown[], R>(
  ...othersAndProject: [...ObservableInputTuple<O>, (...values: [T, ...O]) => R]
): OperatorFunction<T, R>;
export function withLatestFrom(...args: any[]): AnyOperator {
  const project = popSelector(args);
  // With no others there is never a latest value.
  if (args.length === 0) return core.ignoreElements();
  const others = args.map(sideInput);
  return project ? core.withLatestFrom(...others, project) : core.withLatestFrom(...others);
}

/** Emits its arguments before the source's values. */
export function startWith<T>(value: null): OperatorFunction<T, T | null>;
export function startWith<T>(value: undefined): OperatorFunction<T, T | undefined>;
/** @deprecated Use `scheduled` and `concatAll`. */
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...args: [...A, SchedulerLike]
): OperatorFunction<T, T | ValueFromArray<A>>;
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;
export function startWith(...values: unknown[]): AnyOperator {
  const scheduler = popScheduler(values);
  return scheduler ? joining((source) => joins.concat(values, source, scheduler)) : core.startWith(...values);
}

/** @deprecated Use `scheduled` and `concatAll`. */
export function endWith<T>(scheduler: SchedulerLike): MonoTypeOperatorFunction<T>;
/** @deprecated Use `scheduled` and `concatAll`. */
export function endWith<T, A extends unknown[] = T[]>(
  ...args: [...A, SchedulerLike]
): OperatorFunction<T, T | ValueFromArray<A>>;
/** Emits its arguments after the source has completed. */
export function endWith<T, A extends unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;
export function endWith(...args: unknown[]): AnyOperator {
  return traced((source) => joins.concat(source, of(...args)));
}

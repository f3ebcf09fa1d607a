// The methods that bring other streams in, and those that recover from errors.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import { isAsynchronous } from '../chain/argument-kinds.js';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms } from '../chain/forms.js';
import { type ParametersByCount, takingArray } from '../chain/list-selector.js';
import * as op from '../chain/methods/index.js';
import type { Item, Items, Kind, Of, Recover, Source } from '../chain/types/kind.js';
import type { MethodSignatures } from '../chain/types/method-signatures.js';
import { delayingErrors } from './delay-errors.js';
import { endingIfEmpty } from './joining.js';
import { ledByNotifier } from './rounds.js';

type ResultSelector<T, S, R> = (outer: T, inner: Item<S>, outerIndex: number, innerIndex: number) => R;

export interface FlatteningMethods<T, K extends Kind> {
  flatMap<S extends Source>(project: (value: T) => S, maxConcurrent?: number): Of<K, Item<S>>;
  flatMap<S extends Source, R>(
    project: (value: T) => S,
    resultSelector: ResultSelector<T, S, R>,
    maxConcurrent?: number,
  ): Of<K, R>;
  flatMap<S extends Source, E extends Source, C extends Source>(
    onNext: (value: T) => S,
    onError: Recover<E>,
    onCompleted: () => C,
    maxConcurrent?: number,
  ): Of<K, Item<S> | Item<E> | Item<C>>;
  flatMapIterable<S extends Source>(project: (value: T) => S, maxConcurrent?: number): Of<K, Item<S>>;
  flatMapIterable<S extends Source, R>(
    project: (value: T) => S,
    resultSelector: ResultSelector<T, S, R>,
    maxConcurrent?: number,
  ): Of<K, R>;
  /** Subscribes to each inner stream at once, and emits their values in the source's order. */
  concatMapEager<S extends Source>(
    project: (value: T) => S,
    capacityHint?: number,
    maxConcurrent?: number,
  ): Of<K, Item<S>>;
  concatMapDelayError<S extends Source>(project: (value: T) => S): Of<K, Item<S>>;
  switchMapDelayError<S extends Source>(project: (value: T) => S): Of<K, Item<S>>;

  zipWith: MethodSignatures<T, K>['combine'];
  /** With a list of streams, the function gets one array. */
  withLatestFrom<S extends readonly AsyncIterable<unknown>[]>(
    others: readonly [...S],
    selector: ParametersByCount<[T, ...Items<S>]>,
  ): Of<K, never>;
  withLatestFrom<S extends readonly AsyncIterable<unknown>[], R>(
    others: readonly [...S],
    selector: (values: [T, ...Items<S>]) => R,
  ): Of<K, R>;
  withLatestFrom<S extends readonly AsyncIterable<unknown>[], R>(
    others: readonly [...S],
    selector: (value: T, ...others: Items<S>) => R,
  ): Of<K, R>;
  withLatestFrom<S extends Source, R>(other: S, selector: (value: T, other: Item<S>) => R): Of<K, R>;
  withLatestFrom<S extends readonly Source[], R>(
    ...othersAndSelector: [...S, (value: T, ...others: Items<S>) => R]
  ): Of<K, R>;
  withLatestFrom<S extends readonly Source[]>(others: readonly [...S]): Of<K, [T, ...Items<S>]>;
  withLatestFrom<S extends readonly Source[]>(...others: S): Of<K, [T, ...Items<S>]>;

  onErrorReturn<R>(valueFor: Recover<R>): Of<K, T | R>;
  /** Goes on with `other` after an `Error`. Anything else that was thrown is passed on. */
  onExceptionResumeNext<S extends Source>(other: S): Of<K, T | Item<S>>;
  retry(countOrPredicate?: number | ((attempts: number, error: unknown) => unknown)): Of<K, T>;
  retryWhen(notifier: (errors: Of<K, unknown>) => Source, scheduler?: Scheduler): Of<K, T>;
  repeat(count?: number | null, scheduler?: Scheduler): Of<K, T>;
  repeat(scheduler: Scheduler): Of<K, T>;
  repeatWhen(notifier: (completions: Of<K, void>) => Source, scheduler?: Scheduler): Of<K, T>;
}

function flatteningDelayError(
  flatten: (project: (value: unknown, index: number) => core.Observable<unknown>) => core.Operator<unknown>,
): Declared<Method> {
  return forms({
    'project: function': (call, project) => {
      const inner = call.projection(project);
      return (source) =>
        delayingErrors(call.name, (guard) =>
          guard(source).pipe(flatten((value, index) => guard(inner(value, index)))),
        );
    },
  });
}

const mappingEachSignal: Method = (call, onNext, onError, onCompleted, limit) => {
  const [next, failed, completed] = Object.entries({ onNext, onError, onCompleted }).map(([what, callback]) =>
    call.returningStream(what, callback),
  );
  return core.pipe(
    core.materialize(),
    core.mergeMap(
      ({ kind, value, error }) => (kind === 'N' ? next(value) : kind === 'E' ? failed(error) : completed()),
      limit ?? undefined,
    ),
  );
};

/** Another stream that completes with no value ends it at once, since there can never be a row. */
const withLatestOrEnd: Method = /* @__PURE__ */ op.combining((...others) =>
  core.operator((source, down) => {
    down.listen(source.pipe(core.withLatestFrom(...others.map(endingIfEmpty(down)))));
  }),
);

/** Each round subscribes in a task of the scheduler, if there is one. */
function inRounds(method: Method): Method {
  return (call, argument, scheduler) =>
    core.pipe(
      scheduler ? core.subscribeOn(scheduler) : core.identity,
      method(call, argument) as core.Operator<unknown>,
    );
}

/** To the shared rows, a negative count means no end. */
function counted(method: Method): Method {
  return (call, count) => {
    if (count < 0) throw expected(call.name, 'count', 'a number from 0 up', count, RangeError);
    return method(call, count);
  };
}

export const flatteningMethods: Rows<FlatteningMethods<unknown, Kind>, Declared<Method>> = {
  flatMap: forms({
    'project: function, maxConcurrent?: number': op.mergeMap,
    'project: function, resultSelector?: function, maxConcurrent?: number': op.mergeMap,
    'onNext: function, onError: function, onCompleted: function, maxConcurrent?: number': mappingEachSignal,
  }),
  // One list at a time is within any limit.
  flatMapIterable: forms({
    'project: function, maxConcurrent?: number': (call, project) => op.concatMap(call, project),
    'project: function, resultSelector: function, maxConcurrent?: number': (call, project, selector) =>
      op.concatMap(call, project, selector),
  }),
  concatMapEager: forms({
    'project: function, capacityHint?: number, maxConcurrent?: number': (call, project, _, limit) =>
      core.mergeMapOrdered(call.projection(project), limit ?? undefined),
  }),
  concatMapDelayError: flatteningDelayError(core.concatMap),
  switchMapDelayError: flatteningDelayError(core.switchMap),

  // To Java, an empty list is one of values, and not one of streams.
  zipWith: alike(op.zipWith, (call, ...args) =>
    args.length === 2 && Array.isArray(args[0]) && args[0].length === 0
      ? op.zipWith(call, core.EMPTY, args[1])
      : op.zipWith(call, ...args),
  ),
  withLatestFrom: alike(op.withLatestFrom, (call, ...args) => {
    const [others, selector] = args;
    const overList = Array.isArray(others) && others.every(isAsynchronous) && typeof selector === 'function';
    return overList ? withLatestOrEnd(call, others, takingArray(selector)) : withLatestOrEnd(call, ...args);
  }),

  onErrorReturn: forms({
    'valueFor: function': (_, valueFor) => core.catchError((error) => [valueFor(error)]),
  }),
  onExceptionResumeNext: forms({
    'other: stream': (call, other) => {
      const sequel = call.stream(other);
      return core.catchError((error) => (error instanceof Error ? sequel : core.throwError(() => error)));
    },
  }),
  retry: forms({
    'count?: number': counted(op.retry),
    'predicate: function': (_, again) =>
      core.retry({
        delay: (error, attempts) => (again(attempts, error) ? [true] : core.throwError(() => error)),
      }),
  }),
  retryWhen: forms({ 'notifier: function, scheduler?': inRounds(ledByNotifier('error')) }),
  repeat: forms({
    'count?: number, scheduler?': inRounds(counted(op.repeat)),
    scheduler: (call, scheduler) => inRounds(op.repeat)(call, null, scheduler),
  }),
  repeatWhen: forms({ 'notifier: function, scheduler?': inRounds(ledByNotifier('completion')) }),
};

// The methods that only this dialect has. Most are the engine's operators as they are.
import * as core from '@weirx/core';
import type { Operator, Scheduler, ThrottleConfig } from '@weirx/core';
import type { Method, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';

type Test<T> = (value: T, index: number) => unknown;

/** A signal as a value. */
export type Notification<T> =
  | { readonly kind: 'N'; readonly value: T; readonly error?: undefined; readonly hasValue: true }
  | { readonly kind: 'E'; readonly value?: undefined; readonly error: unknown; readonly hasValue: false }
  | { readonly kind: 'C'; readonly value?: undefined; readonly error?: undefined; readonly hasValue: false };

export interface OwnMethods<T, K extends Kind> {
  /** Applies the engine's operators, or RxJS's, from left to right. */
  pipe(): Of<K, T>;
  pipe<A>(a: Operator<T, A>): Of<K, A>;
  pipe<A, B>(a: Operator<T, A>, b: Operator<A, B>): Of<K, B>;
  pipe<A, B, C>(a: Operator<T, A>, b: Operator<A, B>, c: Operator<B, C>): Of<K, C>;
  pipe<A, B, C, D>(a: Operator<T, A>, b: Operator<A, B>, c: Operator<B, C>, d: Operator<C, D>): Of<K, D>;
  pipe<A, B, C, D, E>(
    a: Operator<T, A>,
    b: Operator<A, B>,
    c: Operator<B, C>,
    d: Operator<C, D>,
    e: Operator<D, E>,
  ): Of<K, E>;
  pipe<A, B, C, D, E, F>(
    a: Operator<T, A>,
    b: Operator<A, B>,
    c: Operator<B, C>,
    d: Operator<C, D>,
    e: Operator<D, E>,
    f: Operator<E, F>,
  ): Of<K, F>;
  forEach(next: (value: T) => void): Promise<void>;

  first<D = never>(predicate?: Test<T> | null, resultSelector?: null, defaultValue?: D): Of<K, T | D>;
  first<R, D = never>(
    predicate: Test<T> | null | undefined,
    resultSelector: (value: T, index: number) => R,
    defaultValue?: D,
  ): Of<K, R | D>;
  last: OwnMethods<T, K>['first'];
  find(predicate: Test<T>): Of<K, T | undefined>;
  findIndex(predicate: Test<T>): Of<K, number>;
  distinct(keySelector?: (value: T) => unknown, flushes?: Source): Of<K, T>;
  distinctUntilKeyChanged<P extends keyof T>(key: P, same?: (a: T[P], b: T[P]) => boolean): Of<K, T>;
  materialize(): Of<K, Notification<T>>;
  dematerialize<V>(this: AsyncIterable<Notification<V>>): Of<K, V>;
  mergeScan<A>(accumulator: (result: A, value: T) => Source<A>, seed: A, concurrency?: number): Of<K, A>;
  combineAll<S extends Source, R = Item<S>[]>(
    this: AsyncIterable<S>,
    project?: (...values: Item<S>[]) => R,
  ): Of<K, R>;
  zipAll<S extends Source, R = Item<S>[]>(
    this: AsyncIterable<S>,
    project?: (...values: Item<S>[]) => R,
  ): Of<K, R>;

  audit(duration: (value: T) => Source): Of<K, T>;
  auditTime(duration: number, scheduler?: Scheduler): Of<K, T>;
  debounce(duration: (value: T) => Source): Of<K, T>;
  delayWhen(duration: (value: T, index: number) => Source): Of<K, T>;
  throttle(duration: (value: T) => Source, config?: ThrottleConfig): Of<K, T>;
  throttleTime(duration: number, scheduler?: Scheduler, config?: ThrottleConfig): Of<K, T>;

  buffer(boundaries: Source): Of<K, T[]>;
  bufferWhen(closing: () => Source): Of<K, T[]>;
  bufferToggle<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, T[]>;
  bufferTime(span: number, ...rest: Timing): Of<K, T[]>;
  window(boundaries: Source): Of<K, Of<K, T>>;
  windowWhen(closing: () => Source): Of<K, Of<K, T>>;
  windowToggle<S extends Source>(openings: S, closing: (opening: Item<S>) => Source): Of<K, Of<K, T>>;
  windowTime(span: number, ...rest: Timing): Of<K, Of<K, T>>;
}

type Timing =
  | [scheduler?: Scheduler]
  | [creationInterval: number | null, scheduler?: Scheduler]
  | [creationInterval: number | null, maxSize: number, scheduler?: Scheduler];

function asItIs(operator: (...args: any[]) => Operator<any, unknown>): Method {
  return (_, ...args) => operator(...args);
}

function windowing(operator: (...args: any[]) => Operator<any, core.Observable<any>>): Method {
  return (call, ...args) => op.withFaces(call, operator(...args));
}

/** RxJS 5 has a result selector between the predicate and the default. */
function picking(pick: Method): Method {
  return (call, predicate, resultSelector, ...fallback) => {
    if (resultSelector == null) return pick(call, predicate, ...fallback);
    const test = call.optionalEach('predicate', predicate);
    const select = call.callback('resultSelector', resultSelector);
    const picked = pick(call, null, ...fallback);
    return (source) =>
      picked(
        source.pipe(
          core.mergeMap((value, index) => (!test || test(value, index) ? [select(value, index)] : [])),
        ),
      );
  };
}

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Method> = {
  pipe: (call, ...operators) => {
    operators.forEach((operator, index) => call.callback(`operator ${index + 1}`, operator));
    return (source) => call.stream(source.pipe(...(operators as [])), "the last operator's result");
  },
  forEach: (call, next) => (source) => source.forEach(call.callback('next', next)),
  first: picking(op.first),
  last: picking(op.last),
  find: asItIs(core.find),
  findIndex: asItIs(core.findIndex),
  distinct: asItIs(core.distinct),
  distinctUntilKeyChanged: asItIs(core.distinctUntilKeyChanged),
  materialize: asItIs(core.materialize),
  dematerialize: asItIs(core.dematerialize),
  mergeScan: asItIs(core.mergeScan),
  combineAll: (call, project) =>
    core.pipe(
      core.map((value) => call.stream(value, 'each value')),
      core.combineLatestAll(project),
    ),
  zipAll: asItIs(core.zipAll),
  audit: asItIs(core.audit),
  auditTime: asItIs(core.auditTime),
  debounce: asItIs(core.debounce),
  delayWhen: asItIs(core.delayWhen),
  throttle: asItIs(core.throttle),
  throttleTime: asItIs(core.throttleTime),
  buffer: asItIs(core.buffer),
  bufferWhen: asItIs(core.bufferWhen),
  bufferToggle: asItIs(core.bufferToggle),
  bufferTime: asItIs(core.bufferTime),
  window: windowing(core.window),
  windowWhen: windowing(core.windowWhen),
  windowToggle: windowing(core.windowToggle),
  windowTime: windowing(core.windowTime),
};

// The methods whose arguments or results are RxJS 4's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import type { Method, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import type { Kind, Of, Source } from '../chain/types/kind.js';
import { isEqual } from './equality.js';
import { Notification } from './notification.js';

type Test<T> = (value: T, index: number) => unknown;

export interface OwnMethods<T, K extends Kind> {
  /** By default, keys are equal if their contents are. */
  distinct<Key = T>(keySelector?: ((value: T) => Key) | null, same?: (a: Key, b: Key) => boolean): Of<K, T>;
  distinctUntilChanged: OwnMethods<T, K>['distinct'];
  first(predicate?: Test<T>, thisArg?: unknown): Of<K, T>;
  first<D = never>(options: { predicate?: Test<T>; thisArg?: unknown; defaultValue?: D }): Of<K, T | D>;
  last: OwnMethods<T, K>['first'];
  findIndex(predicate: Test<T>): Of<K, number>;
  indexOf(value: T): Of<K, number>;
  slice(begin: number, end?: number): Of<K, T>;
  takeLastBuffer(count: number): Of<K, T[]>;
  materialize(): Of<K, Notification<T>>;
  dematerialize<V>(this: AsyncIterable<Notification<V>>): Of<K, V>;
  debounce(quiet: number, scheduler?: Scheduler): Of<K, T>;
  debounce(duration: (value: T) => Source): Of<K, T>;
  buffer(boundaries: Source | (() => Source)): Of<K, T[]>;
  window(boundaries: Source | (() => Source)): Of<K, Of<K, T>>;
  flatMapWithMaxConcurrent<R>(limit: number, project: (value: T, index: number) => Source<R>): Of<K, R>;
  shareValue<I = T>(initialValue: I): Of<K, T | I>;
}

function picking(pick: Method): Method {
  return (call, first, context) => {
    const options = typeof first === 'object' && first ? first : { predicate: first, thisArg: context };
    const { predicate, thisArg, defaultValue } = options;
    const test = predicate == null ? undefined : call.each('predicate', predicate, thisArg);
    return defaultValue === undefined ? pick(call, test) : pick(call, test, defaultValue);
  };
}

/** RxJS 4 takes what is no function for the result of one. */
export function orConstant<M extends Method>(method: M): M {
  const lenient: Method = (call, project, ...rest) =>
    method(call, project == null || typeof project === 'function' ? project : () => project, ...rest);
  return lenient as M;
}

const distinct: Method = (call, keySelector, same) => {
  const keyOf = call.optionalEach('keySelector', keySelector) ?? core.identity;
  const equal =
    same == null ? (a: unknown, b: unknown) => isEqual(a, b) : call.callback('the comparer', same);
  return (source) =>
    core.defer(() => {
      // Only keys that need the comparer are searched one by one.
      const listed: unknown[] = [];
      const representative = (value: unknown): unknown => {
        const key = keyOf(value);
        if (same == null && typeof key !== 'object') return key;
        const index = listed.findIndex((earlier) => equal(earlier, key));
        return listed[index < 0 ? listed.push(key) - 1 : index];
      };
      return source.pipe(core.distinct(representative));
    });
};

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Method> = {
  distinct,
  distinctUntilChanged: (call, keySelector, same) =>
    op.changedByKey(call, keySelector, same ?? ((a: unknown, b: unknown) => isEqual(a, b))),
  first: picking(op.first),
  last: picking(op.last),
  findIndex: (_, predicate) => core.findIndex(predicate),
  indexOf: (_, wanted) => core.findIndex((value) => value === wanted),
  slice: (_, begin, end = Infinity) => core.pipe(core.skip(begin), core.take(end - begin)),
  takeLastBuffer: (_, count) => core.pipe(core.takeLast(count), core.toArray()),
  materialize: () =>
    core.pipe(
      core.materialize(),
      core.map(({ kind, value, error }) => {
        if (kind === 'C') return Notification.createOnCompleted();
        return kind === 'N' ? Notification.createOnNext(value) : Notification.createOnError(error);
      }),
    ),
  dematerialize: () => core.dematerialize(),
  debounce: (call, quiet, scheduler) =>
    typeof quiet === 'function' ? core.debounce(quiet) : op.debounce(call, quiet, scheduler),
  buffer: (call, boundaries) =>
    typeof boundaries === 'function'
      ? core.bufferWhen(call.returningStream('the closing selector', boundaries))
      : core.buffer(boundaries),
  window: (call, boundaries) =>
    op.withFaces(
      call,
      typeof boundaries === 'function'
        ? core.windowWhen(call.returningStream('the closing selector', boundaries))
        : core.window(boundaries),
    ),
  flatMapWithMaxConcurrent: (call, limit, project) => core.mergeMap(call.projection(project), limit),
  shareValue: (call, value) => (source) => op.connectable(op.publishBehavior(call, value)(source)).refCount(),
};

// The static functions whose arguments are Lua's own.
import { fromCoroutine, type Instruction } from '@weirx/cooperative';
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms } from '../chain/forms.js';
import * as make from '../chain/sources.js';
import type { Kind, Of } from '../chain/types/kind.js';
import type { SourceSignatures } from '../chain/types/source-signatures.js';

type Table<T> = ReadonlyMap<unknown, T> | ReadonlySet<T> | readonly T[] | Readonly<Record<string, T>>;
type KeyIn<O> =
  O extends ReadonlyMap<infer Key, unknown> ? Key : O extends Iterable<unknown> ? number : string;

export interface OwnFactories<K extends Kind> {
  /** Both ends are included. With one argument it counts from 1. */
  fromRange(initial: number, limit?: number, step?: number): Of<K, number>;
  /**
   * The values of an array, a map, a set or an object. An iterator returns pairs of a key and a value, as
   * `Object.entries` does. With `keys`, each is `[value, key]`, and an array's keys count from 1.
   */
  // One signature that also takes an index and an array, so that `tables.map(fromTable)` is typed.
  fromTable<T, Key = never, Keys extends boolean | object = false, O = unknown>(
    table: O & Table<T>,
    iterator?: ((table: O) => Iterable<readonly [Key, T]>) | number | null,
    keys?: Keys,
  ): Of<K, Keys extends true ? [T, [Key] extends [never] ? KeyIn<O> : Key] : T>;
  /** Emits what the generator yields, one value an update, and then what it returns. */
  fromCoroutine<Y, R>(
    coroutine: Generator<Y, R, number> | (() => Generator<Y, R, number>),
    scheduler?: Scheduler,
  ): Of<K, Exclude<Y, Instruction> | Exclude<R, void>>;
  /** Endless without a count. */
  replicate: SourceSignatures<K>['repeat'];
  repeat: SourceSignatures<K>['repeat'];
}

function valuesOf(table: any): core.Observable<unknown> {
  if (table instanceof Map) return core.defer(() => table.values());
  return Symbol.iterator in table ? core.from(table) : core.defer(() => Object.values(table));
}

function pairsOf(table: any): core.Observable<unknown> {
  if (table instanceof Map) return core.from(table);
  if (!(Symbol.iterator in table)) return core.defer(() => Object.entries(table));
  return core.from(table).pipe(core.map((value, index) => [index + 1, value]));
}

const fromPairs: Factory = (call, table, iterator, keys) => {
  const pairs = iterator
    ? core.defer(() => call.stream(iterator(table), "the iterator's result"))
    : pairsOf(table);
  return pairs.pipe(
    core.map((pair) => {
      if (!Array.isArray(pair)) throw expected(call.name, 'each of the pairs', 'a key and a value', pair);
      return keys ? [pair[1], pair[0]] : pair[1];
    }),
  );
};

const replicate: Declared<Factory> = /* @__PURE__ */ forms<unknown>({
  'value: any, count?: number, scheduler?': (call, value, count, scheduler) =>
    make.repeat(call, value, count < 0 ? 0 : count, scheduler),
  'value: any, scheduler': make.repeat,
});

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  fromRange: forms({
    'initial: number, limit?: number, step?: number': (call, initial, limit, stride) => {
      const step = stride ?? 1;
      if (limit == null) [initial, limit] = [1, initial];
      checkNumber(call.name, 'initial', initial);
      checkNumber(call.name, 'limit', limit);
      if (!step || !Number.isFinite(step))
        throw expected(call.name, 'step', 'a finite number other than 0', step, RangeError);
      return core
        .range(0, Math.floor((limit - initial) / step) + 1)
        .pipe(core.map((index) => initial + index * step));
    },
  }),
  fromTable: forms({
    'table: object': (_, table) => valuesOf(table),
    'table: object, iterator?: function, keys?: boolean': fromPairs,
  }),
  fromCoroutine: forms({
    'coroutine: function | object, scheduler?': (call, coroutine, scheduler) =>
      fromCoroutine(coroutine, call.clock(scheduler)),
  }),
  replicate,
  repeat: replicate,
};

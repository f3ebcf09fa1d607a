// The methods and static functions whose arguments are Lua's own.
import { fromCoroutine, type Instruction } from '@weirx/cooperative';
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkNumber, checkSize, expected } from '@weirx/core/engine';
import type { Factory, Method, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import type { Item, Kind, Of, Recover, Source } from '../chain/types/kind.js';

export interface OwnMethods<T, K extends Kind> {
  /** The count is 1 unless given. */
  take(count?: number): Of<K, T>;
  skip(count?: number): Of<K, T>;
  /** Counts from 1, and just completes if there is no such value. */
  elementAt(index: number): Of<K, T>;
  /** Drops what Lua takes for false: `false`, `null` and `undefined`, but not 0 or an empty string. */
  compact(): Of<K, Exclude<T, false | null | undefined>>;
  /** With no handler, an error just ends the stream. */
  catch<S extends Source = never>(handler?: S | Recover<S>): Of<K, T | Item<S>>;
  /** The last `size` values, at each value once there are that many. */
  window(size: number): Of<K, T[]>;
  unwrap<V>(this: AsyncIterable<readonly V[]>): Of<K, V>;
}

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Method> = {
  take: (_, count = 1) => core.take(count),
  skip: (_, count = 1) => core.skip(count),
  elementAt: (call, index) => {
    checkSize(call.name, 'index', index);
    return core.pipe(core.skip(index - 1), core.take(1));
  },
  compact: () => core.filter((value) => value != null && value !== false),
  catch: (call, handler = core.EMPTY) => op.catchError(call, handler),
  window: (_, size) =>
    core.pipe(
      core.bufferCount(size, 1),
      core.filter((values) => values.length === size),
    ),
  unwrap: op.concatAll,
};

export interface OwnFactories<K extends Kind> {
  /** Both ends are included. With one argument it counts from 1. */
  fromRange(initial: number, limit?: number, step?: number): Of<K, number>;
  /** The values of an array, a map, a set or an object. */
  fromTable<T>(
    table: ReadonlyMap<unknown, T> | ReadonlySet<T> | readonly T[] | Readonly<Record<string, T>>,
  ): Of<K, T>;
  /** Emits what the generator yields, one value an update, and then what it returns. */
  fromCoroutine<Y, R>(
    coroutine: Generator<Y, R, number> | (() => Generator<Y, R, number>),
    scheduler?: Scheduler,
  ): Of<K, Exclude<Y, Instruction> | Exclude<R, void>>;
}

export const ownFactories: Rows<OwnFactories<Kind>, Factory> = {
  fromRange: (call, initial, limit, step = 1) => {
    if (limit == null) [initial, limit] = [1, initial];
    checkNumber(call.name, 'initial', initial);
    checkNumber(call.name, 'limit', limit);
    if (!step || !Number.isFinite(step))
      throw expected(call.name, 'step', 'a finite number other than 0', step, RangeError);
    return core
      .range(0, Math.floor((limit - initial) / step) + 1)
      .pipe(core.map((index) => initial + index * step));
  },
  fromTable: (call, table) => {
    if (typeof table !== 'object' || !table)
      throw expected(call.name, 'table', 'an array, a map, a set or an object', table);
    if (table instanceof Map) return core.defer(() => table.values());
    return Symbol.iterator in table ? core.from(table) : core.defer(() => Object.values(table));
  },
  fromCoroutine: (call, coroutine, scheduler) => fromCoroutine(coroutine, call.clock(scheduler)),
};

// The methods that pick values out, where their arguments or rules are Python's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Each, Kind, Of } from '../chain/types/kind.js';

type Search<T, K extends Kind> = (value: T, index: number, source: Of<K, T>) => unknown;

export interface SelectingMethods<T, K extends Kind> {
  /** The scheduler is for the completion of `take(0)`. */
  take(count: number, scheduler?: Scheduler): Of<K, T>;
  take_last_buffer(count: number): Of<K, T[]>;
  /** As `list[start:stop:step]`: a negative place counts from the end. */
  slice(start?: number | null, stop?: number | null, step?: number | null): Of<K, T>;
  /** The comparer gets an earlier key first. */
  distinct<Key = T>(
    key_selector?: ((value: T) => Key) | null,
    comparer?: ((a: Key, b: Key) => boolean) | null,
  ): Of<K, T>;
  /** Gives `null` if there is no such value. */
  find(predicate: Search<T, K>): Of<K, T | null>;
  find_index(predicate: Search<T, K>): Of<K, number>;
  single_or_default<D = null>(predicate?: Each<K, T, unknown> | null, default_value?: D): Of<K, T | D>;
  contains<V = T>(value: V, comparer: (item: T, value: V) => boolean): Of<K, boolean>;
  contains(value: T): Of<K, boolean>;
}

const slice: Method = (call, from, to, stride) => {
  const [start, stop, step] = [from ?? 0, to ?? Infinity, stride || 1];
  if (!Number.isInteger(step) || step < 1)
    throw expected(call.name, 'step', 'a positive integer', step, RangeError);
  const stepping = core.filter((_, index) => index % step === 0);
  if (start >= 0)
    return core.pipe(stop < 0 ? core.skipLast(-stop) : core.take(stop), core.skip(start), stepping);
  // Where it starts is known only at the end, so a stop that counts from the beginning must be applied after that.
  return core.pipe(
    core.map((value, index) => ({ value, index })),
    core.takeLast(-start),
    stop < 0 ? core.skipLast(-stop) : core.filter(({ index }) => index < stop),
    core.map(({ value }) => value),
    stepping,
  );
};

const distinctBy: Method = (_, keyOf, same) =>
  core.operator((source, down) => {
    const keys: unknown[] = [];
    const isNew = (value: unknown): boolean => {
      const key = keyOf ? keyOf(value) : value;
      return !keys.some((earlier) => same(earlier, key)) && keys.push(key) > 0;
    };
    down.listen(source.pipe(core.filter(isNew)));
  });

export const selectingMethods: Rows<SelectingMethods<unknown, Kind>, Declared<Method>> = {
  take: op.takeOrEmptyOn,
  take_last_buffer: taking('count: number', (call, count) =>
    core.pipe(op.takeLastAtEnd(call, count) as core.Operator<unknown>, core.toArray()),
  ),
  slice: forms({ 'start?: number, stop?: number, step?: number': slice }),
  distinct: forms({
    'key_selector?: function, comparer?: function': (call, keyOf, same) =>
      (same ? distinctBy : op.distinct)(call, keyOf ?? undefined, same),
  }),
  find: forms({
    'predicate: function': (call, predicate) => op.firstOrNull(call, op.seeingSource(call, predicate)),
  }),
  find_index: op.visiting(op.findIndex),
  single_or_default: forms({
    'predicate?: function, default_value?: any': (_, predicate, value = null) =>
      core.pipe(
        predicate ? core.filter(predicate) : core.identity,
        core.defaultIfEmpty(value),
        core.single(),
      ),
  }),
  contains: forms({
    'value: any, comparer?: function': (call, wanted, same) =>
      same ? op.some(call, (value: unknown) => same(value, wanted)) : op.contains(call, wanted),
  }),
};

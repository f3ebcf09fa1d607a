// The methods that need all the values at once.
import * as core from '@weirx/core';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import type { Kind, Of } from '../chain/types/kind.js';

export interface StatisticalMethods<T, K extends Kind> {
  to_sorted_list(key_selector?: ((value: T) => unknown) | null, reverse?: boolean): Of<K, T[]>;
  median(this: AsyncIterable<number>): Of<K, number>;
  /** Each of the values that came most often. */
  mode(): Of<K, T>;
  /** That of a sample: it divides by one less than the count. */
  variance(this: AsyncIterable<number>): Of<K, number>;
  standard_deviation(this: AsyncIterable<number>): Of<K, number>;
}

function summarising<R>(summary: (values: any[]) => R): core.Operator<unknown, R> {
  return core.pipe(core.toArray(), core.map(summary));
}

/** The same, but it fails on fewer than `least` values. */
function ofAtLeast(least: number, summary: (values: number[]) => number): Declared<Method> {
  return taking('', (call) =>
    summarising((values) => {
      if (values.length >= least) return summary(values);
      if (values.length === 0) throw new core.EmptyError();
      throw new RangeError(`${call.name}: it takes ${least} or more values, got ${values.length}`);
    }),
  );
}

function sorted(values: unknown[], keyOf: (value: unknown) => any, sign: number): unknown[] {
  return values
    .map((value) => ({ value, key: keyOf(value) }))
    .sort((a, b) => sign * (a.key < b.key ? -1 : +(a.key > b.key)))
    .map(({ value }) => value);
}

function median(values: number[]): number {
  values.sort((a, b) => a - b);
  const middle = values.length >> 1;
  return values.length % 2 === 1 ? values[middle] : (values[middle - 1] + values[middle]) / 2;
}

function modes(values: unknown[]): unknown[] {
  const counts = new Map<unknown, number>();
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    most = Math.max(most, count);
  }
  return [...counts.keys()].filter((value) => counts.get(value) === most);
}

function variance(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
}

export const statisticalMethods: Rows<StatisticalMethods<unknown, Kind>, Declared<Method>> = {
  to_sorted_list: forms({
    'key_selector?: function, reverse?: boolean': (_, keyOf, reverse) =>
      summarising((values) => sorted(values, keyOf ?? core.identity, reverse ? -1 : 1)),
  }),
  median: ofAtLeast(1, median),
  mode: taking('', () => core.pipe(summarising(modes), core.concatAll())),
  variance: ofAtLeast(2, variance),
  standard_deviation: ofAtLeast(2, (values) => Math.sqrt(variance(values))),
};

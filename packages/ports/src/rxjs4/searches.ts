// The methods that look for a value.
import * as core from '@weirx/core';
import type { Method } from '../chain/dialect.js';
import { type Declared, forms } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { isEqual } from './equality.js';

/** `first` and its kin take their three arguments in a row, or as options. */
export function picking(pick: Method): Declared<Method> {
  const inRow: Method = (call, predicate, thisArg, defaultValue) =>
    op.definedDefault(1, pick)(call, op.seeingSource(call, predicate, thisArg), defaultValue);
  return forms({
    'predicate?: function, thisArg?: any, defaultValue?: any': inRow,
    'options: object': (call, { predicate, thisArg, defaultValue }) =>
      inRow(call, predicate, thisArg, defaultValue),
  });
}

/** No value that passes is the same as no value. */
export const single: Method = (call, predicate, ...fallback) =>
  core.pipe(
    core.filter(call.optionalEach('predicate', predicate) ?? (() => true)),
    fallback.length > 0 ? core.defaultIfEmpty(fallback[0]) : core.identity,
    core.single(),
  );

/** A search from a negative index gives `notFound` at once. */
function searching(
  notFound: unknown,
  search: (wanted: unknown, from: number) => core.Operator<unknown>,
): Declared<Method> {
  return forms({
    'value: any, fromIndex?: number': (_, wanted, from) =>
      from < 0 ? () => core.of(notFound) : search(wanted, from || 0),
  });
}

function including(
  wanted: unknown,
  from: number,
  same: (a: unknown, b: unknown) => unknown,
): core.Operator<unknown> {
  return core.pipe(
    core.findIndex((value, index) => index >= from && !!same(value, wanted)),
    core.map((index) => index >= 0),
  );
}

export const includes = forms({
  'value: any, fromIndex?: number': searching(false, (wanted, from) => including(wanted, from, isEqual)),
  'value: any, comparer: function': (_, wanted, same) => including(wanted, 0, same),
});

export const indexOf = searching(-1, (wanted, from) =>
  core.findIndex((value, index) => index >= from && value === wanted),
);

export const lastIndexOf = searching(-1, (wanted, from) =>
  core.reduce((found, value, index) => (index >= from && value === wanted ? index : found), -1),
);

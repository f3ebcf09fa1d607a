import * as core from '@weirx/core';
import { none } from '@weirx/core/engine';
import type { Method, SharedMethod } from '../dialect.js';
import { alike, taking } from '../forms.js';
import { takeLastAtEnd } from './filter.js';

export const reduce: SharedMethod<'fold'> = /* @__PURE__ */ taking(
  'accumulator: function, seed?: any',
  (call, accumulator, ...seed) => core.reduce(call.fold(accumulator), ...(seed as [unknown])),
);

export const toArray: SharedMethod<'toArray'> = /* @__PURE__ */ taking('', () => core.toArray());
export const count: SharedMethod<'count'> = /* @__PURE__ */ taking('predicate?: function', (call, test) =>
  core.count(call.optionalEach('predicate', test)),
);
export const sum: SharedMethod<'total'> = /* @__PURE__ */ taking('selector?: function', (call, select) =>
  core.sum(call.optionalEach('selector', select)!),
);

export const average: SharedMethod<'total'> = /* @__PURE__ */ taking('selector?: function', (call, select) =>
  core.average(call.optionalEach('selector', select)!),
);

export const min: SharedMethod<'extreme'> = /* @__PURE__ */ taking('comparer?: function', (_, compare) =>
  core.min(compare),
);
export const max: SharedMethod<'extreme'> = /* @__PURE__ */ taking('comparer?: function', (_, compare) =>
  core.max(compare),
);
export const every: SharedMethod<'every'> = /* @__PURE__ */ taking('predicate: function', (call, test) =>
  core.every(call.each('predicate', test)),
);
export const isEmpty: SharedMethod<'isEmpty'> = /* @__PURE__ */ taking('', () => core.isEmpty());

export const some: SharedMethod<'some'> = /* @__PURE__ */ taking('predicate?: function', (call, predicate) =>
  core.pipe(
    core.findIndex(call.optionalEach('predicate', predicate) ?? (() => true)),
    core.map((index) => index >= 0),
  ),
);

export const contains: SharedMethod<'contains'> = /* @__PURE__ */ taking('value: any', (call, wanted) =>
  some(call, (value: unknown) => value === wanted || Object.is(value, wanted)),
);

/** Answers as soon as a value or an end has no match. The comparer gets the source's value first. */
export const sequenceEqual: SharedMethod<'sequenceEqual'> = /* @__PURE__ */ taking(
  'other: stream, comparer?: function',
  (call, other, comparer) => {
    const ending = core.endWith(none);
    const second = call.stream(other).pipe(ending);
    const same =
      comparer == null ? (a: unknown, b: unknown) => a === b : call.callback('the comparer', comparer);
    return core.pipe(
      ending,
      core.zipWith(second),
      core.every(([a, b]) => (a === none || b === none ? a === b : same(a, b))),
    );
  },
);

export const toPromise: SharedMethod<'toPromise'> = /* @__PURE__ */ taking(
  '',
  () => (source) => core.lastValueFrom(source, { defaultValue: undefined }),
);

/** The same method, but it fails where it would have had no result. */
export function orFail<M extends Method>(method: M, makeError?: () => unknown): M {
  return alike(method, (call, ...args) =>
    core.pipe(method(call, ...args) as core.Operator<unknown>, core.throwIfEmpty(makeError)),
  );
}

export const toSet: SharedMethod<'toSet'> = /* @__PURE__ */ taking('', () =>
  core.pipe(
    core.toArray(),
    core.map((values) => new Set(values)),
  ),
);

export const toMap: SharedMethod<'toMap'> = /* @__PURE__ */ taking(
  'key: function, element?: function',
  (call, key, element) => {
    call.callback('key', key);
    const elementOf = call.optionalEach('element', element) ?? core.identity;
    return core.pipe(
      core.map((value): [unknown, unknown] => [key(value), elementOf(value)]),
      core.toArray(),
      core.map((entries) => new Map(entries)),
    );
  },
);

export const reduceOrFail: SharedMethod<'fold'> = /* @__PURE__ */ orFail(reduce);
export const averageOrFail: SharedMethod<'total'> = /* @__PURE__ */ orFail(average);
export const minOrFail: SharedMethod<'extreme'> = /* @__PURE__ */ orFail(min);
export const maxOrFail: SharedMethod<'extreme'> = /* @__PURE__ */ orFail(max);

export const findIndex: SharedMethod<'findIndex'> = /* @__PURE__ */ taking(
  'predicate: function',
  (call, predicate) => core.findIndex(call.each('predicate', predicate)),
);

export const takeLastBuffer: SharedMethod<'takeLastBuffer'> = /* @__PURE__ */ taking(
  'count: number',
  (call, count) => core.pipe(takeLastAtEnd(call, count) as core.Operator<unknown>, core.toArray()),
);

/** Gives all the values whose key is the furthest in the direction of `sign`, as one array. */
function extremesBy(sign: 1 | -1): SharedMethod<'extremesBy'> {
  return taking('keySelector: function, comparer?: function', (call, keySelector, comparer) => {
    const keyOf = call.callback('keySelector', keySelector);
    const compare =
      comparer == null ? (a: any, b: any) => (a < b ? -1 : +(a > b)) : call.callback('comparer', comparer);
    return core.operator((source, down) => {
      let best: unknown;
      const keep = (kept: unknown[], value: unknown): unknown[] => {
        const key = keyOf(value);
        const lead = kept.length === 0 ? 1 : sign * compare(key, best);
        if (lead === 0) kept.push(value);
        if (!(lead > 0)) return kept;
        best = key;
        return [value];
      };
      down.listen(source.pipe(core.reduce(keep, [])));
    });
  });
}

export const minBy: SharedMethod<'extremesBy'> = /* @__PURE__ */ extremesBy(-1);
export const maxBy: SharedMethod<'extremesBy'> = /* @__PURE__ */ extremesBy(1);

/** Of values that compare as equal, the first is the least or the greatest. The comparer gets the newcomer first. */
export function firstOfEquals<M extends Method>(sign: 1 | -1, method: M): M {
  return alike(method, (call, comparer) => {
    if (comparer == null) return method(call);
    const compare = call.callback('comparer', comparer);
    return method(call, (best: unknown, value: unknown) => (sign * compare(value, best) > 0 ? -sign : sign));
  });
}

import * as core from '@weirx/core';
import type { Method, SharedMethod } from '../dialect.js';
import { type Declared, forms, taking } from '../forms.js';
import { notNegative } from './conventions.js';

export const filter: SharedMethod<'filter'> = /* @__PURE__ */ taking(
  'predicate: function, thisArg?: any',
  (call, predicate, thisArg) => core.filter(call.each('predicate', predicate, thisArg)),
);

export const reject: SharedMethod<'tested'> = /* @__PURE__ */ taking(
  'predicate: function',
  (call, predicate) => {
    const test = call.each('predicate', predicate);
    return core.filter((value, index) => !test(value, index));
  },
);

export const take: SharedMethod<'counted'> = /* @__PURE__ */ taking('count: number', (_, count) =>
  core.take(count),
);
export const skip: SharedMethod<'counted'> = /* @__PURE__ */ taking('count: number', (_, count) =>
  core.skip(count),
);
export const takeLast: SharedMethod<'counted'> = /* @__PURE__ */ taking('count: number', (_, count) =>
  core.takeLast(count),
);
export const skipLast: SharedMethod<'counted'> = /* @__PURE__ */ taking('count: number', (_, count) =>
  core.skipLast(count),
);
export const takeWhile: SharedMethod<'tested'> = /* @__PURE__ */ taking('predicate: function', (call, test) =>
  core.takeWhile(call.each('predicate', test)),
);
export const skipWhile: SharedMethod<'tested'> = /* @__PURE__ */ taking('predicate: function', (call, test) =>
  core.skipWhile(call.each('predicate', test)),
);
export const takeUntil: SharedMethod<'notified'> = /* @__PURE__ */ taking('notifier: stream', (_, notifier) =>
  core.takeUntil(notifier),
);
export const skipUntil: SharedMethod<'notified'> = /* @__PURE__ */ taking('notifier: stream', (_, notifier) =>
  core.skipUntil(notifier),
);
export const ignoreElements: SharedMethod<'ignoreElements'> = /* @__PURE__ */ taking('', () =>
  core.ignoreElements(),
);
export const distinct: SharedMethod<'distinct'> = /* @__PURE__ */ taking(
  'keySelector?: function',
  (_, keySelector) => core.distinct(keySelector),
);

export const changedByKey: SharedMethod<'distinctByKey'> = /* @__PURE__ */ taking(
  'keySelector?: function, comparer?: function',
  (_, keySelector, same) => core.distinctUntilChanged(same, keySelector),
);

export const changedByComparer: SharedMethod<'distinctByComparer'> = /* @__PURE__ */ taking(
  'comparer?: function, keySelector?: function',
  (_, same, keySelector) => core.distinctUntilChanged(same, keySelector),
);

/** A function of two parameters compares; any other selects a key. */
export const changedByEither: Method = /* @__PURE__ */ taking('callback?: function', (call, callback) =>
  (callback?.length === 2 ? changedByComparer : changedByKey)(call, callback),
);

/** With no default, these two fail on a stream that has no such value. */
export const first: SharedMethod<'pick'> = /* @__PURE__ */ taking(
  'predicate?: function, defaultValue?: any',
  (call, predicate, ...fallback) => core.first(call.optionalEach('predicate', predicate)!, ...fallback),
);

export const last: SharedMethod<'pick'> = /* @__PURE__ */ taking(
  'predicate?: function, defaultValue?: any',
  (call, predicate, ...fallback) => core.last(call.optionalEach('predicate', predicate)!, ...fallback),
);

export const single: SharedMethod<'optionallyTested'> = /* @__PURE__ */ taking(
  'predicate?: function',
  (call, predicate) => core.single(call.optionalEach('predicate', predicate)),
);

/** Just completes on a stream that has no such value. */
export const firstIfAny: SharedMethod<'optionallyTested'> = /* @__PURE__ */ taking(
  'predicate?: function',
  (call, predicate) =>
    core.pipe(
      predicate == null ? core.identity : core.filter(call.each('predicate', predicate)),
      core.take(1),
    ),
);

export const elementAt: SharedMethod<'elementAt'> = /* @__PURE__ */ taking(
  'index: number, defaultValue?: any',
  (_, index, ...fallback) => core.elementAt(index, ...fallback),
);

/** The default is `null` unless one is given. */
export const firstOrNull: SharedMethod<'pickOrNull'> = /* @__PURE__ */ taking(
  'predicate?: function, defaultValue?: any',
  (call, test, value = null) => first(call, test, value),
);
export const lastOrNull: SharedMethod<'pickOrNull'> = /* @__PURE__ */ taking(
  'predicate?: function, defaultValue?: any',
  (call, test, value = null) => last(call, test, value),
);

export const elementAtOrNull: SharedMethod<'elementAtOrNull'> = /* @__PURE__ */ taking(
  'index: number, defaultValue?: any',
  (_, index, value = null) => core.elementAt(index, value),
);

export const lastIfAny: SharedMethod<'optionallyTested'> = /* @__PURE__ */ taking(
  'predicate?: function',
  (call, predicate) =>
    core.pipe(
      predicate == null ? core.identity : core.filter(call.each('predicate', predicate)),
      core.takeLast(1),
    ),
);

/** With a count below one it still waits for the source's end. */
export const takeLastAtEnd: SharedMethod<'counted'> = /* @__PURE__ */ taking('count: number', (_, count) =>
  count < 1 ? core.ignoreElements() : core.takeLast(count),
);

/** The scheduler is for the completion of `take(0)`. */
export const takeOrEmptyOn: Declared<Method> = /* @__PURE__ */ notNegative(
  /* @__PURE__ */ forms({
    'count: number': take,
    'count: number, scheduler': (_, count, scheduler) =>
      count === 0 ? () => core.scheduled([], scheduler) : core.take(count),
  }),
);

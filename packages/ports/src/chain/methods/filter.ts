import * as core from '@weirx/core';
import type { Method, SharedMethod } from '../dialect.js';

export const filter: SharedMethod<'filter'> = (call, predicate, thisArg) =>
  core.filter(call.each('predicate', predicate, thisArg));

export const reject: SharedMethod<'tested'> = (call, predicate) => {
  const test = call.each('predicate', predicate);
  return core.filter((value, index) => !test(value, index));
};

export const take: SharedMethod<'counted'> = (_, count) => core.take(count);
export const skip: SharedMethod<'counted'> = (_, count) => core.skip(count);
export const takeLast: SharedMethod<'counted'> = (_, count) => core.takeLast(count);
export const skipLast: SharedMethod<'counted'> = (_, count) => core.skipLast(count);
export const takeWhile: SharedMethod<'tested'> = (call, test) => core.takeWhile(call.each('predicate', test));
export const skipWhile: SharedMethod<'tested'> = (call, test) => core.skipWhile(call.each('predicate', test));
export const takeUntil: SharedMethod<'notified'> = (_, notifier) => core.takeUntil(notifier);
export const skipUntil: SharedMethod<'notified'> = (_, notifier) => core.skipUntil(notifier);
export const ignoreElements: SharedMethod<'ignoreElements'> = () => core.ignoreElements();
export const distinct: SharedMethod<'distinct'> = (_, keySelector) => core.distinct(keySelector);

export const changedByKey: SharedMethod<'distinctByKey'> = (_, keySelector, same) =>
  core.distinctUntilChanged(same, keySelector);

export const changedByComparer: SharedMethod<'distinctByComparer'> = (_, same, keySelector) =>
  core.distinctUntilChanged(same, keySelector);

/** A function of two parameters compares; any other selects a key. */
export const changedByEither: Method = (call, callback) =>
  (callback?.length === 2 ? changedByComparer : changedByKey)(call, callback);

/** With no default, these two fail on a stream that has no such value. */
export const first: SharedMethod<'pick'> = (call, predicate, ...fallback) =>
  core.first(call.optionalEach('predicate', predicate)!, ...fallback);

export const last: SharedMethod<'pick'> = (call, predicate, ...fallback) =>
  core.last(call.optionalEach('predicate', predicate)!, ...fallback);

export const single: SharedMethod<'optionallyTested'> = (call, predicate) =>
  core.single(call.optionalEach('predicate', predicate));

/** Just completes on a stream that has no such value. */
export const firstIfAny: SharedMethod<'optionallyTested'> = (call, predicate) =>
  core.pipe(predicate == null ? core.identity : core.filter(call.each('predicate', predicate)), core.take(1));

export const elementAt: SharedMethod<'elementAt'> = (_, index, ...fallback) =>
  core.elementAt(index, ...fallback);

/** The default is `null` unless one is given. */
export const firstOrNull: SharedMethod<'pickOrNull'> = (call, test, value = null) => first(call, test, value);
export const lastOrNull: SharedMethod<'pickOrNull'> = (call, test, value = null) => last(call, test, value);

export const elementAtOrNull: SharedMethod<'elementAtOrNull'> = (_, index, value = null) =>
  core.elementAt(index, value);

export const lastIfAny: SharedMethod<'optionallyTested'> = (call, predicate) =>
  core.pipe(
    predicate == null ? core.identity : core.filter(call.each('predicate', predicate)),
    core.takeLast(1),
  );

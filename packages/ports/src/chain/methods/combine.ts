import * as core from '@weirx/core';
import type { SharedMethod } from '../dialect.js';
import { mergeAll } from './flatten.js';

/** With other streams it merges them in; with none it flattens a stream of streams. */
export const merge: SharedMethod<'merge'> = (call, ...args) => {
  const concurrency: number = typeof args.at(-1) === 'number' ? args.pop() : Infinity;
  if (args.length === 0) return mergeAll(call, concurrency);
  const others = call.streams(args);
  return (source) => call.run(() => core.merge(source, ...others, concurrency));
};

export const mergeWith: SharedMethod<'join'> = (call, ...args) => core.mergeWith(...call.streams(args));
export const concatWith: SharedMethod<'join'> = (call, ...args) => core.concatWith(...call.streams(args));
export const raceWith: SharedMethod<'join'> = (call, ...args) => core.raceWith(...call.streams(args));

function combining(
  combine: (...others: core.Observable<unknown>[]) => core.Operator<unknown, unknown[]>,
): SharedMethod<'combine'> {
  return (call, ...args) => {
    // Before a selector, an array is a stream of values, as in `zip([1, 2], (a, b) => …)`, unless it holds streams.
    const values = args.length === 2 && Array.isArray(args[0]) && !args[0].every(isAsynchronous);
    const [others, select] = call.streamsAndSelector(values ? [[args[0]], args[1]] : args);
    if (!select) return combine(...others);
    return core.pipe(
      combine(...others),
      core.map((row) => select(...row)),
    );
  };
}

function isAsynchronous(value: any): boolean {
  return typeof (value?.subscribe ?? value?.then) === 'function';
}

export const zipWith: SharedMethod<'combine'> = /* @__PURE__ */ combining(core.zipWith);
export const combineLatestWith: SharedMethod<'combine'> = /* @__PURE__ */ combining(core.combineLatestWith);

export const withLatestFrom: SharedMethod<'combine'> = /* @__PURE__ */ combining((...others) =>
  core.withLatestFrom(...others),
);

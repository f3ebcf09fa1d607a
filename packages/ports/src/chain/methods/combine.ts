import * as core from '@weirx/core';
import { expected } from '@weirx/core/engine';
import { isAsynchronous } from '../argument-kinds.js';
import type { SharedMethod } from '../dialect.js';
import { forms, taking } from '../forms.js';
import { latestRows } from '../latest-rows.js';
import { sourceFirst } from '../wiring.js';
import { mergeAll } from './flatten.js';

/** With other streams it merges them in; with none it flattens a stream of streams. */
export const merge: SharedMethod<'merge'> = /* @__PURE__ */ taking(
  '...others: stream | number',
  (call, ...args) => {
    const concurrency: number = typeof args.at(-1) === 'number' ? args.pop() : Infinity;
    if (args.length === 0) return mergeAll(call, concurrency);
    const others = call.streams(args);
    return (source) => call.run(() => core.merge(source, ...others, concurrency));
  },
);

export const mergeWith: SharedMethod<'join'> = /* @__PURE__ */ taking('...others: stream', (call, ...args) =>
  core.mergeWith(...call.streams(args)),
);
export const concatWith: SharedMethod<'join'> = /* @__PURE__ */ taking('...others: stream', (call, ...args) =>
  core.concatWith(...call.streams(args)),
);
export const raceWith: SharedMethod<'join'> = /* @__PURE__ */ taking('...others: stream', (call, ...args) =>
  core.raceWith(...call.streams(args)),
);

export function combining(
  combine: (...others: core.Observable<unknown>[]) => core.Operator<unknown, unknown[]>,
): SharedMethod<'combine'> {
  return taking('...others: stream | function', (call, ...args) => {
    // Before a selector, an array is a stream of values, as in `zip([1, 2], (a, b) => …)`, unless it holds streams.
    const values = args.length === 2 && Array.isArray(args[0]) && !args[0].every(isAsynchronous);
    const [others, select] = call.streamsAndSelector(values ? [[args[0]], args[1]] : args);
    if (!select) return combine(...others);
    return core.pipe(
      combine(...others),
      core.map((row) => select(...row)),
    );
  });
}

export const zipWith: SharedMethod<'combine'> = /* @__PURE__ */ combining(core.zipWith);
export const combineLatestWith: SharedMethod<'combine'> = /* @__PURE__ */ combining(core.combineLatestWith);

export const combineLatestOrEnd: SharedMethod<'combine'> = /* @__PURE__ */ combining(
  (...others) =>
    (source) =>
      latestRows([source, ...others]) as core.Observable<unknown[]>,
);

export const forkJoinWith: SharedMethod<'combine'> = /* @__PURE__ */ combining(
  (...others) =>
    (source) =>
      core.forkJoin([source, ...others]),
);

export const withLatestFrom: SharedMethod<'combine'> = /* @__PURE__ */ combining((...others) =>
  core.withLatestFrom(...others),
);

/** The source is subscribed before the others, so a value that they all have is paired with the one before. */
export const withLatestAfter: SharedMethod<'combine'> = /* @__PURE__ */ combining(
  (...others) =>
    sourceFirst(others, (standIns) => core.withLatestFrom(...standIns)) as core.Operator<unknown, unknown[]>,
);

/** Reads one item of each list for each value. */
export const zipIterable: SharedMethod<'zipIterable'> = /* @__PURE__ */ taking(
  '...lists: stream | function',
  (call, ...args) => {
    const select = typeof args.at(-1) === 'function' ? args.pop() : (...row: unknown[]) => row;
    const lists = args.map((list, index): Iterable<unknown> => {
      if (typeof list?.[Symbol.iterator] === 'function') return list;
      if (typeof list?.length === 'number') return Array.from(list);
      throw expected(call.name, `list ${index + 1}`, 'an array or an iterable', list);
    });
    return core.operator((source, down) => {
      const iterators = lists.map((list) => list[Symbol.iterator]());
      down.add(() => iterators.forEach((iterator) => iterator.return?.()));
      down.listen(source, (value) => {
        const items = iterators.map((iterator) => iterator.next());
        if (items.some(({ done }) => done)) down.complete();
        else down.next(select(value, ...items.map((item) => item.value)));
      });
    });
  },
);

/** Emits the values on `scheduler`, and then subscribes to the source. */
export function startingOn(scheduler: core.Scheduler, values: unknown[]): core.Operator<unknown> {
  return (source) => core.concat(core.scheduled(values, scheduler), source);
}

export const startWithSchedulerFirst: SharedMethod<'startWithSchedulerFirst'> = /* @__PURE__ */ forms({
  'scheduler, ...any': (_, scheduler, ...values) => startingOn(scheduler, values),
  '...any': (_, ...values) => core.startWith(...values),
});

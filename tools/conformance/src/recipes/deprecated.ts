// The forms that only RxJS and the drop-in have.
import type { Kit, Recipes } from '../kit.js';
import { weigh } from '../trace.js';

/** A callback and its `thisArg`. */
function withThis(kit: Kit, callback = kit.predicate): unknown[] {
  function bound(this: unknown, ...args: unknown[]): unknown {
    kit.world.trace.log(`${kit.label}.this`, this);
    return callback(...args);
  }
  return [bound, { self: 1 }];
}

/** From `rxjs/operators`, where the name is not the source's. */
function pipeable(kit: Kit, name: string): any {
  return kit.world.library.operators![name];
}

function notifier(kit: Kit): unknown {
  const { take, delay, mergeMap } = kit.api;
  const react = kit.pick(0, take(3), delay(kit.number(1), kit.scheduler), mergeMap(kit.project));
  return kit.callback('notifier', (ends) => (kit.number(2) === 5 ? kit.stream : ends.pipe(react, take(3))));
}

const withSelector: Recipes[string] = (flatten, kit) => flatten(kit.project, kit.combine);
const withThisArg: Recipes[string] = (operator, kit) => operator(...withThis(kit));
const toStream: Recipes[string] = (flatten, kit) => flatten(kit.stream, ...kit.maybe(0, kit.combine));

export const deprecatedSources: Recipes = {
  'combineLatest/rest': (combineLatest, kit) =>
    combineLatest(...kit.streams, ...kit.maybe(0, kit.combine), ...kit.maybe(1, kit.scheduler)),
  empty: (empty, kit) => empty(...kit.maybe(0, kit.scheduler)),
  'forkJoin/rest': (forkJoin, kit) => forkJoin(...kit.streams, ...kit.maybe(0, kit.combine)),
  'from/scheduler': (from, kit) => from(kit.pick<unknown>(0, kit.stream, [1, 2], 'ab'), kit.scheduler),
  'generate/positional': (generate, kit) =>
    generate(
      kit.number(0),
      kit.callback('condition', (state) => state < 5),
      kit.callback('iterate', (state) => state + 1),
      ...kit.maybe(1, kit.combine),
      ...kit.maybe(2, kit.scheduler),
    ),
  'merge/scheduler': (merge, kit) => merge(...kit.streams, ...kit.maybe(0, kit.size(1)), kit.scheduler),
  never: (never) => never(),
  'of/scheduler': (of, kit) => of(...kit.stage.numbers.slice(kit.number()), kit.scheduler),
  pairs: (pairs, kit) => pairs({ a: 1, b: 2 }, ...kit.maybe(0, kit.scheduler)),
  'partition/thisArg': (partition, kit) => kit.api.merge(...partition(kit.stream, ...withThis(kit))),
  'range/scheduler': (range, kit) => range(kit.number(0), kit.number(1), kit.scheduler),
  'throwError/value': (throwError, kit) => throwError('plain', ...kit.maybe(0, kit.scheduler)),
};

export const deprecatedOperators: Recipes = {
  combineAll: (combineAll, kit) => kit.overStreams(combineAll(...kit.maybe(0, kit.combine))),
  'combineLatest/operator': (_, kit) =>
    pipeable(kit, 'combineLatest')(...kit.streams, ...kit.maybe(0, kit.combine)),
  'concat/operator': (_, kit) => pipeable(kit, 'concat')(...kit.streams, ...kit.maybe(0, kit.scheduler)),
  'concatMap/selector': withSelector,
  concatMapTo: toStream,
  'delayWhen/subscriptionDelay': (delayWhen, kit) => delayWhen(kit.project, kit.streams.at(-1)),
  'endWith/scheduler': (endWith, kit) => endWith(7, 8, kit.scheduler),
  'every/thisArg': withThisArg,
  exhaust: (exhaust, kit) => kit.overStreams(exhaust()),
  'exhaustMap/selector': withSelector,
  // With no limit, since RxJS loses the values that wait for a slot.
  'expand/scheduler': (expand, kit) => expand(kit.project, kit.pick(0, undefined, 0), kit.scheduler),
  'filter/thisArg': withThisArg,
  'find/thisArg': withThisArg,
  'findIndex/thisArg': withThisArg,
  flatMap: (flatMap, kit) => flatMap(kit.project, kit.concurrency),
  'groupBy/positional': (groupBy, kit) =>
    kit.unnested(groupBy(kit.key, kit.flag(0) ? kit.combine : undefined, ...kit.maybe(1, kit.project))),
  'map/thisArg': (map, kit) => map(...withThis(kit, kit.combine)),
  mapTo: (mapTo) => mapTo(8),
  'merge/operator': (_, kit) =>
    pipeable(kit, 'merge')(...kit.streams, ...kit.maybe(0, kit.size(1)), ...kit.maybe(2, kit.scheduler)),
  'mergeMap/selector': (mergeMap, kit) => mergeMap(kit.project, kit.combine, kit.concurrency),
  mergeMapTo: (mergeMapTo, kit) => mergeMapTo(kit.stream, ...kit.maybe(1, kit.combine), kit.concurrency),
  'onErrorResumeNext/operator': (_, kit) => pipeable(kit, 'onErrorResumeNext')(...kit.streams),
  'partition/operator': (_, kit) => (source: unknown) =>
    kit.api.merge(...pipeable(kit, 'partition')(...withThis(kit))(source)),
  pluck: (pluck, { api }) =>
    api.pipe(
      api.map((value: unknown) => (weigh(value) % 3 ? { outer: { inner: value } } : value)),
      pluck('outer', 'inner'),
    ),
  'race/operator': (_, kit) => pipeable(kit, 'race')(...kit.streams),
  repeatWhen: (repeatWhen, kit) => repeatWhen(notifier(kit)),
  retryWhen: (retryWhen, kit) => retryWhen(notifier(kit)),
  'startWith/scheduler': (startWith, kit) => startWith(7, 8, kit.scheduler),
  'switchMap/selector': withSelector,
  switchMapTo: toStream,
  'tap/positional': (tap, kit) =>
    tap(kit.flag(0) ? kit.callback('next') : null, kit.callback('error'), kit.callback('complete')),
  timeoutWith: (timeoutWith, kit) =>
    timeoutWith(kit.pick<unknown>(1, kit.number(), new Date(kit.number())), kit.stream, ...kit.clock),
  'zip/operator': (_, kit) => pipeable(kit, 'zip')(...kit.streams, ...kit.maybe(0, kit.combine)),
};

import type { Kit, Recipes } from '../kit.js';
import { weigh } from '../trace.js';

function search(operator: any, kit: Kit): unknown {
  return kit.flag(0)
    ? operator(kit.flag(1) ? kit.predicate : null, 8)
    : operator(...kit.maybe(1, kit.predicate));
}

function extreme(operator: any, kit: Kit): unknown {
  const compare = kit.callback('compare', (a, b) => (weigh(a) % 3) - (weigh(b) % 3));
  return kit.flag(0) ? operator(compare) : kit.api.pipe(kit.api.map(weigh), operator());
}

function observerOf(kit: Kit): object {
  const quiet = (name: string) => (): void => kit.world.trace.log(`${kit.label}.${name}`);
  return {
    subscribe: kit.callback('subscribe'),
    next: kit.callback('next'),
    error: kit.callback('error'),
    complete: kit.callback('complete'),
    unsubscribe: quiet('unsubscribe'),
    finalize: quiet('finalize'),
  };
}

function notification(value: unknown): object {
  if (weigh(value) % 7 === 3) return { kind: 'C' };
  return weigh(value) % 7 === 4 ? { kind: 'E', error: value } : { kind: 'N', value };
}

/** RxJS's numeric delay always runs on the host's timers, so there it is written out. */
function pause(kit: Kit): unknown {
  return kit.world.inheritsScheduler ? kit.number(1) : () => kit.api.timer(kit.number(1), kit.scheduler);
}

function edges(kit: Kit): object | undefined {
  return kit.number(1) === 0 ? undefined : { leading: kit.flag(1), trailing: kit.flag(2) };
}

/** RxJS cannot unsubscribe from a closing stream that fires while being subscribed, so those stop by themselves. */
function closer(kit: Kit): unknown {
  const { project, streams, stage } = kit;
  return (opening: unknown) => {
    const stream = project(opening);
    const { kind, mishap } = stage.streams[streams.indexOf(stream)] ?? {};
    return kind === 'cold' || (kind === 'hot' && !mishap) ? stream : stream.pipe(kit.api.take(1));
  };
}

function timing(kit: Kit): unknown[] {
  const rest = kit.pick<unknown[]>(1, [], [kit.size(2) + 2], [null, kit.size(2)], [kit.size(2) + 2, 2]);
  return [kit.number(0) + 2, ...rest, ...kit.clock];
}

/** Operators that need no clock and have no control input. */
export const untimedOperators: Recipes = {
  bufferCount: (bufferCount, kit) => bufferCount(kit.size(0), ...kit.maybe(1, kit.size(2))),
  catchError: (catchError, kit) => catchError(kit.project),
  'catchError/caught': (catchError, kit) => {
    let rounds = 0;
    return catchError(kit.callback('selector', (_error, caught) => (rounds++ < 2 ? caught : kit.stream)));
  },
  combineLatestAll: (joinAll, kit) => kit.overStreams(joinAll(...kit.maybe(0, kit.combine))),
  combineLatestWith: (combineLatestWith, kit) => combineLatestWith(...kit.streams),
  concatAll: (concatAll, kit) => kit.overStreams(concatAll(...kit.prefetch)),
  concatMap: (concatMap, kit) => concatMap(kit.project, ...kit.prefetch),
  concatWith: (concatWith, kit) => concatWith(...kit.streams),
  count: (count, kit) => count(...kit.maybe(0, kit.predicate)),
  defaultIfEmpty: (defaultIfEmpty) => defaultIfEmpty(8),
  dematerialize: (dematerialize, { api }) => api.pipe(api.map(notification), dematerialize()),
  distinct: (distinct, kit) => distinct(...kit.maybe(0, kit.key)),
  distinctUntilChanged: (distinct, kit) =>
    distinct(kit.flag(0) ? kit.same : undefined, ...kit.maybe(1, kit.key)),
  distinctUntilKeyChanged: (distinct, kit) =>
    kit.api.pipe(
      kit.api.map((value: unknown) => ({ value, key: weigh(value) % 3 })),
      distinct('key', ...kit.maybe(0, kit.same)),
    ),
  elementAt: (elementAt, kit) => elementAt(kit.number(0) % 4, ...kit.maybe(1, 8)),
  endWith: (endWith, kit) => endWith(...[7, 8].slice(kit.number() % 3)),
  every: (every, kit) => every(kit.predicate),
  exhaustAll: (exhaustAll, kit) => kit.overStreams(exhaustAll()),
  exhaustMap: (exhaustMap, kit) => exhaustMap(kit.project),
  expand: (expand, kit) => expand(kit.project, kit.concurrency),
  filter: (filter, kit) => filter(kit.predicate),
  finalize: (finalize, kit) => finalize(() => kit.world.trace.log(`${kit.label}.finalize`)),
  find: (find, kit) => find(kit.predicate),
  findIndex: (findIndex, kit) => findIndex(kit.predicate),
  first: search,
  groupBy: (groupBy, kit) => kit.unnested(groupBy(kit.key, ...kit.maybe(0, { element: kit.combine }))),
  ignoreElements: (ignoreElements) => ignoreElements(),
  isEmpty: (isEmpty) => isEmpty(),
  last: search,
  map: (map, kit) => map(kit.combine),
  materialize: (materialize) => materialize(),
  max: extreme,
  mergeAll: (mergeAll, kit) => kit.overStreams(mergeAll(kit.concurrency)),
  mergeMap: (mergeMap, kit) => mergeMap(kit.project, kit.concurrency),
  mergeScan: (mergeScan, kit) => mergeScan(kit.project, 8, kit.concurrency),
  mergeWith: (mergeWith, kit) => mergeWith(...kit.streams),
  min: extreme,
  onErrorResumeNextWith: (resumeWith, kit) => resumeWith(...kit.streams),
  pairwise: (pairwise) => pairwise(),
  raceWith: (raceWith, kit) => raceWith(...kit.streams),
  reduce: (reduce, kit) => reduce(kit.combine, ...kit.maybe(0, kit.pick(1, 8, undefined))),
  repeat: (repeat, kit) => repeat(kit.number() % 4),
  retry: (retry, kit) => retry(kit.number() % 4),
  scan: (scan, kit) => scan(kit.combine, ...kit.maybe(0, kit.pick(1, 8, undefined))),
  sequenceEqual: (sequenceEqual, kit) => {
    const { tap, from, pipe } = kit.api;
    let lead = 0;
    return pipe(
      tap(() => lead++),
      sequenceEqual(from(kit.stream).pipe(tap(() => lead--)), ...kit.maybe(0, kit.same)),
      tap((equal: boolean) => equal && lead !== 0 && kit.world.trace.note(`${kit.label} overlooks a value`)),
    );
  },
  single: (single, kit) => single(...kit.maybe(0, kit.predicate)),
  skip: (skip, kit) => skip(kit.number() % 4),
  skipLast: (skipLast, kit) => skipLast(kit.number() % 4),
  skipWhile: (skipWhile, kit) => skipWhile(kit.predicate),
  startWith: (startWith, kit) => startWith(...[7, 8].slice(kit.number() % 3)),
  switchAll: (switchAll, kit) => kit.overStreams(switchAll()),
  switchMap: (switchMap, kit) => switchMap(kit.project),
  switchScan: (switchScan, kit) => switchScan(kit.project, 8),
  take: (take, kit) => take(kit.number()),
  takeLast: (takeLast, kit) => takeLast(kit.number() % 4),
  takeWhile: (takeWhile, kit) => takeWhile(kit.predicate, kit.flag()),
  tap: (tap, kit) => tap(kit.callback('next')),
  'tap/observer': (tap, kit) => tap(observerOf(kit)),
  throwIfEmpty: (throwIfEmpty, kit) => throwIfEmpty(...kit.maybe(0, kit.combine)),
  toArray: (toArray) => toArray(),
  windowCount: (windowCount, kit) => kit.unnested(windowCount(kit.size(0), ...kit.maybe(1, kit.size(2)))),
  zipAll: (zipAll, kit) => kit.overStreams(zipAll(...kit.maybe(0, kit.combine), ...kit.prefetch)),
  zipWith: (zipWith, kit) => zipWith(...kit.streams),
};

/** Operators with a control input, which is never paused, and so runs ahead of a source that is. */
export const controlledOperators: Recipes = {
  audit: (audit, kit) => audit(kit.project),
  buffer: (buffer, kit) => buffer(kit.stream),
  bufferToggle: (bufferToggle, kit) => bufferToggle(kit.streams.at(-1), closer(kit)),
  bufferWhen: (bufferWhen, kit) => bufferWhen(kit.closing),
  debounce: (debounce, kit) => debounce(kit.project),
  delayWhen: (delayWhen, kit) => delayWhen(kit.project),
  'distinct/flushes': (distinct, kit) => distinct(kit.key, kit.stream),
  'groupBy/duration': (groupBy, kit) => {
    const duration = kit.flag(0) ? kit.project : (group: any) => group.pipe(kit.api.skip(1));
    const connector = kit.flag(1) ? () => new kit.api.ReplaySubject(1) : undefined;
    if (!kit.flag(0)) kit.world.trace.note(`${kit.label} is timed by its groups`);
    return kit.unnested(groupBy(kit.key, { duration, connector }));
  },
  'repeat/notifier': (repeat, kit) => repeat({ count: kit.size() + 1, delay: kit.project }),
  'retry/notifier': (retry, kit) =>
    retry({ count: kit.size(), delay: kit.project, resetOnSuccess: kit.flag(1) }),
  sample: (sample, kit) => sample(kit.stream),
  skipUntil: (skipUntil, kit) => skipUntil(kit.stream),
  takeUntil: (takeUntil, kit) => takeUntil(kit.stream),
  throttle: (throttle, kit) => throttle(kit.project, edges(kit)),
  window: (window, kit) => kit.unnested(window(kit.stream)),
  windowToggle: (windowToggle, kit) => kit.unnested(windowToggle(kit.streams.at(-1), closer(kit))),
  windowWhen: (windowWhen, kit) => kit.unnested(windowWhen(kit.closing)),
  withLatestFrom: (withLatestFrom, kit) => withLatestFrom(...kit.streams, ...kit.maybe(0, kit.combine)),
};

export const timedOperators: Recipes = {
  auditTime: (auditTime, kit) => auditTime(kit.number(), ...kit.clock),
  bufferTime: (bufferTime, kit) => bufferTime(...timing(kit)),
  debounceTime: (debounceTime, kit) => debounceTime(kit.number(), ...kit.clock),
  delay: (delay, kit) => delay(kit.pick<unknown>(1, kit.number(), new Date(kit.number() * 2)), ...kit.clock),
  observeOn: (observeOn, kit) => observeOn(kit.scheduler, kit.number()),
  'repeat/delay': (repeat, kit) => repeat({ count: kit.size() + 1, delay: pause(kit) }),
  'retry/delay': (retry, kit) => retry({ count: kit.size(), delay: pause(kit) }),
  sampleTime: (sampleTime, kit) => sampleTime(kit.size(), ...kit.clock),
  subscribeOn: (subscribeOn, kit) => subscribeOn(kit.scheduler, kit.number()),
  throttleTime: (throttleTime, kit) => throttleTime(kit.number(), kit.clock[0], edges(kit)),
  timeInterval: (timeInterval, kit) => timeInterval(...kit.clock),
  timeout: (timeout, kit) =>
    timeout(kit.pick<unknown>(1, kit.number(), new Date(kit.number())), ...kit.clock),
  'timeout/config': (timeout, kit) =>
    timeout({
      ...kit.pick(0, { each: kit.size(1) }, { first: kit.number(1) }, { first: kit.number(1), each: 2 }),
      with: kit.flag(2) ? kit.project : undefined,
      meta: kit.pick(3, undefined, 'meta'),
      scheduler: kit.clock[0],
    }),
  timestamp: (timestamp, kit) => timestamp(...kit.clock),
  windowTime: (windowTime, kit) => kit.unnested(windowTime(...timing(kit))),
};

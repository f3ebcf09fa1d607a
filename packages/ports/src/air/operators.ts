import * as core from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import * as make from '../chain/sources.js';
import type { Item, Items, Recover, Source, Sources } from '../chain/types/kind.js';
import { mergeWithin } from './merge-within.js';
import { curried, type Observable } from './observable.js';

/** A shared method as a function that takes the stream after its `count` arguments. */
function streamLast<Signature>(name: string, count: number, method: Method): Signature {
  return curried(name, count + 1, (call, ...args) =>
    method(call, ...args.slice(0, count))(call.stream(args[count], 'source')),
  );
}

/**
 * A function that waits for the rest of its arguments. TypeScript puts off a nested call to anything generic that may
 * return a plain function type, so in `map(f, filter(g, source))` it would type `f` before it knew the stream.
 */
type Waiting<F> = F & { readonly name: string };

type Step<T, R = T> = Waiting<(source: Source<T>) => Observable<R>>;

interface Unary {
  <T>(source: Source<T>): Observable<T>;
}

interface WithNumber {
  <T>(amount: number, source: Source<T>): Observable<T>;
  (amount: number): Unary;
}

interface WithCallback {
  <T>(callback: (value: T) => unknown, source: Source<T>): Observable<T>;
  <T>(callback: (value: T) => unknown): Step<T>;
}

interface WithNotifier {
  <T>(notifier: Source, source: Source<T>): Observable<T>;
  (notifier: Source): Unary;
}

interface Folding {
  <T, R>(reducer: (result: R, value: T) => R, seed: R, source: Source<T>): Observable<R>;
  <T, R>(reducer: (result: R, value: T) => R, seed: R): Step<T, R>;
  <T, R>(
    reducer: (result: R, value: T) => R,
  ): Waiting<{ (seed: R, source: Source<T>): Observable<R>; (seed: R): Step<T, R> }>;
}

interface Projecting {
  <T, S extends Source>(project: (value: T) => S, source: Source<T>): Observable<Item<S>>;
  <T, S extends Source>(project: (value: T) => S): Step<T, Item<S>>;
}

type Flattening = <S extends Source>(streams: Source<S>) => Observable<Item<S>>;

type Gathering<A, R> = Waiting<(sources: Readonly<Sources<A>>) => Observable<R>>;

interface Combining {
  <S extends readonly Source[], R>(
    selector: (...values: Items<S>) => R,
    sources: readonly [...S],
  ): Observable<R>;
  <A extends unknown[], R>(selector: (...values: A) => R): Gathering<A, R>;
}

export const map: {
  <T, R>(project: (value: T) => R, source: Source<T>): Observable<R>;
  <T, R>(project: (value: T) => R): Step<T, R>;
} = /* @__PURE__ */ streamLast('map', 1, op.map);

export const mapTo: {
  <R>(value: R, source: Source): Observable<R>;
  <R>(value: R): Step<unknown, R>;
} = /* @__PURE__ */ streamLast('mapTo', 1, op.mapTo);

export const filter: {
  <T, S extends T>(predicate: (value: T) => value is S, source: Source<T>): Observable<S>;
  <T, S extends T>(predicate: (value: T) => value is S): Step<T, S>;
} & WithCallback = /* @__PURE__ */ streamLast('filter', 1, op.filter);

export const tap: WithCallback = /* @__PURE__ */ streamLast('tap', 1, op.tapNext);
export const scan: Folding = /* @__PURE__ */ streamLast('scan', 2, op.scan);
export const reduce: Folding = /* @__PURE__ */ streamLast('reduce', 2, op.reduce);
export const take: WithNumber = /* @__PURE__ */ streamLast('take', 1, op.take);
export const skip: WithNumber = /* @__PURE__ */ streamLast('skip', 1, op.skip);
export const takeWhile: WithCallback = /* @__PURE__ */ streamLast('takeWhile', 1, op.takeWhile);
export const takeUntil: WithNotifier = /* @__PURE__ */ streamLast('takeUntil', 1, op.takeUntil);
export const delay: WithNumber = /* @__PURE__ */ streamLast('delay', 1, op.delay);
export const debounce: WithNumber = /* @__PURE__ */ streamLast('debounce', 1, op.debounce);

/** The count is of the attempts after the first. */
export const retry: WithNumber = /* @__PURE__ */ streamLast('retry', 1, op.retry);

export const catchError: {
  <T, S extends Source>(handler: Recover<S>, source: Source<T>): Observable<T | Item<S>>;
  <S extends Source>(handler: Recover<S>): Waiting<<T>(source: Source<T>) => Observable<T | Item<S>>>;
} = /* @__PURE__ */ streamLast('catchError', 1, op.catchError);

/** The values whose index is from `start` up to, but not including, `start + count`. */
export const slice: {
  <T>(start: number, count: number, source: Source<T>): Observable<T>;
  (start: number, count: number): Unary;
  (start: number): WithNumber;
} = /* @__PURE__ */ streamLast('slice', 2, (call, start, count) => {
  checkNumber(call.name, 'start', start);
  checkNumber(call.name, 'count', count);
  return core.pipe(core.skip(start), core.take(count + Math.min(start, 0)));
});

/** Drops a value if `same` holds for the last one that passed and it. */
export const skipRepeats: {
  <T>(same: (previous: T, current: T) => boolean, source: Source<T>): Observable<T>;
  <T>(same: (previous: T, current: T) => boolean): Step<T>;
} = /* @__PURE__ */ streamLast('skipRepeats', 1, (call, same) =>
  core.distinctUntilChanged(call.callback('same', same)),
);

export const unique: Unary = /* @__PURE__ */ streamLast('unique', 0, op.distinct);

/** Drops the values that are in `seen`, and adds the others to it. */
export const uniqueWith: {
  <T>(seen: Set<T>, source: Source<T>): Observable<T>;
  <T>(seen: Set<T>): Step<T>;
} = /* @__PURE__ */ streamLast('uniqueWith', 1, (call, seen) => {
  if (typeof seen?.has !== 'function' || typeof seen.add !== 'function')
    throw expected(call.name, 'the first argument', 'a set', seen);
  return core.filter((value) => {
    if (seen.has(value)) return false;
    seen.add(value);
    return true;
  });
});

export const flatMap: Projecting = /* @__PURE__ */ streamLast('flatMap', 1, op.mergeMap);
export const concatMap: Projecting = /* @__PURE__ */ streamLast('concatMap', 1, op.concatMap);
export const switchMap: Projecting = /* @__PURE__ */ streamLast('switchMap', 1, op.switchMap);
export const join: Flattening = /* @__PURE__ */ streamLast('join', 0, op.mergeAll);
export const switchLatest: Flattening = /* @__PURE__ */ streamLast('switchLatest', 0, op.switchAll);

/** `limits` says how many inner streams may run at once. None runs before its first value, and lowering it drops the oldest. */
export const mergeMap: {
  <T, S extends Source>(
    limits: Source<number>,
    project: (value: T) => S,
    source: Source<T>,
  ): Observable<Item<S>>;
  <T, S extends Source>(limits: Source<number>, project: (value: T) => S): Step<T, Item<S>>;
  (limits: Source<number>): Projecting;
} = /* @__PURE__ */ streamLast('mergeMap', 2, (call, limits, project) =>
  mergeWithin(call.stream(limits, 'limits'), call.projection(project)),
);

/** One subscription to the source for all subscribers. It starts afresh after it has ended. */
export const multicast: Unary = /* @__PURE__ */ streamLast('multicast', 0, op.share);
export const share: Unary = /* @__PURE__ */ streamLast('share', 0, op.share);

export const merge: {
  <S extends readonly Source[]>(sources: readonly [...S]): Observable<Item<S[number]>>;
  <S extends readonly Source[]>(...sources: S): Observable<Item<S[number]>>;
} = /* @__PURE__ */ curried('merge', 0, make.merge);

export const concat: {
  <A, B>(first: Source<A>, second: Source<B>): Observable<A | B>;
  <A>(first: Source<A>): Waiting<<B>(second: Source<B>) => Observable<A | B>>;
} = /* @__PURE__ */ curried('concat', 2, make.concat);

function listOf(call: Call, sources: unknown): core.Observable<unknown>[] {
  if (!Array.isArray(sources)) throw expected(call.name, 'sources', 'an array of streams', sources);
  return call.streams([sources]);
}

export const combine: Combining = /* @__PURE__ */ curried('combine', 2, (call, selector, sources) =>
  core.combineLatest(listOf(call, sources), call.callback('selector', selector)),
);

export const zip: Combining = /* @__PURE__ */ curried('zip', 2, (call, selector, sources) =>
  core.zip(listOf(call, sources), call.callback('selector', selector)),
);

/** At each value of `sampler`, what `selector` makes of the sources' latest. It completes when all have. */
export const sample: {
  <S extends readonly Source[], R>(
    selector: (...values: Items<S>) => R,
    sampler: Source,
    sources: readonly [...S],
  ): Observable<R>;
  <A extends unknown[], R>(selector: (...values: A) => R, sampler: Source): Gathering<A, R>;
  <A extends unknown[], R>(
    selector: (...values: A) => R,
  ): Waiting<{
    (sampler: Source, sources: Readonly<Sources<A>>): Observable<R>;
    (sampler: Source): Gathering<A, R>;
  }>;
} = /* @__PURE__ */ curried('sample', 3, (call, selector, sampler, sources) => {
  const select = call.callback('selector', selector);
  const ticks = call.stream(sampler, 'sampler');
  const rows = core.combineLatest(listOf(call, sources));
  return new core.Observable((down) => {
    let latest: unknown[] | undefined;
    let open = 2;
    const complete = (): unknown => --open === 0 && down.complete();
    down.listen(rows, { gate: null, next: (row) => (latest = row), complete });
    down.listen(ticks, { next: () => latest && down.next(select(...latest)), complete });
  });
});

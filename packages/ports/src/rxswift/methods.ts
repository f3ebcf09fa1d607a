// The methods with argument labels, or with times in seconds.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkChoice, expected } from '@weirx/core/engine';
import { share } from '@weirx/multicast';
import { ReplaySubject } from '@weirx/subjects';
import type { Method, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import type { OnNextObserver } from '../chain/observer.js';
import type { ConnectableOf, Item, Kind, Of, Source } from '../chain/types/kind.js';
import { type On, toMilliseconds } from './scheduler.js';

type Test<T> = (value: T) => unknown;
type Accumulator<A, T> = (result: A, value: T) => A;

export interface OwnMethods<T, K extends Kind> {
  compactMap<R>(transform: (value: T) => R): Of<K, NonNullable<R>>;
  enumerated(): Of<K, { index: number; element: T }>;
  scan<A>(seed: A, accumulator: Accumulator<A, T> | { accumulator: Accumulator<A, T> }): Of<K, A>;
  reduce<A>(seed: A, accumulator: Accumulator<A, T> | { accumulator: Accumulator<A, T> }): Of<K, A>;
  groupBy<Key>(
    key: ((value: T) => Key) | { keySelector: (value: T) => Key },
  ): Of<K, Of<K, T> & { readonly key: Key }>;
  do(actions: Partial<OnNextObserver<T>> & { onSubscribe?: () => void; onDispose?: () => void }): Of<K, T>;
  distinctUntilChanged(keySelector?: (value: T) => unknown): Of<K, T>;
  distinctUntilChanged(same: (a: T, b: T) => boolean): Of<K, T>;
  take(limit: number | { until: Source | Test<T> } | { while: Test<T> } | ({ for: number } & On)): Of<K, T>;
  skip(limit: number | { until: Source } | { while: Test<T> } | ({ for: number } & On)): Of<K, T>;
  element(labels: { at: number }): Of<K, T>;
  ifEmpty<D>(labels: { default: D }): Of<K, T | D>;
  ifEmpty<S extends Source>(labels: { switchTo: S }): Of<K, T | Item<S>>;
  merge<S extends Source>(this: AsyncIterable<S>, labels?: { maxConcurrent: number }): Of<K, Item<S>>;
  concat<S extends Source>(this: AsyncIterable<S>): Of<K, Item<S>>;
  concat<S extends Source>(second: S): Of<K, T | Item<S>>;
  /** Without a selector it emits the second stream's value alone. */
  withLatestFrom<S extends Source, R = Item<S>>(
    second: S,
    resultSelector?:
      | ((value: T, latest: Item<S>) => R)
      | { resultSelector: (value: T, latest: Item<S>) => R },
  ): Of<K, R>;
  /** The count is of all attempts, the first included. */
  retry(limit?: number | { when: (errors: Of<K, unknown>) => Source }): Of<K, T>;

  delay(seconds: number, labels?: On): Of<K, T>;
  delaySubscription(seconds: number, labels?: On): Of<K, T>;
  debounce(seconds: number, labels?: On): Of<K, T>;
  throttle(seconds: number, labels?: On & { latest?: boolean }): Of<K, T>;
  timeout<S extends Source = never>(seconds: number, labels?: On & { other?: S }): Of<K, T | Item<S>>;
  buffer(labels: On & { timeSpan: number; count?: number }): Of<K, T[]>;
  window(labels: On & { timeSpan: number; count?: number }): Of<K, Of<K, T>>;
  observe(labels: { on: Scheduler }): Of<K, T>;

  share(labels?: { replay?: number; scope?: 'whileConnected' | 'forever' }): Of<K, T>;
  replay(bufferSize: number): ConnectableOf<K, T>;
  replayAll(): ConnectableOf<K, T>;
}

/** Overloads that differ by label. `plain` is for an argument that has none. */
function byLabel(overloads: Record<string, Method>, plain?: Method): Method {
  const labels = Object.keys(overloads);
  return (call, argument) => {
    const labelled = typeof argument === 'object' && argument !== null;
    if (plain && !labelled) return plain(call, argument);
    const label = labelled && labels.find((name) => name in argument);
    if (label) return overloads[label](call, argument[label], argument);
    throw expected(call.name, 'the argument', `an object with ${labels.join(' or ')}`, argument);
  };
}

function inSeconds(method: Method): Method {
  return (call, seconds, labels) =>
    method(call, toMilliseconds(call.name, 'the time', seconds), labels?.scheduler);
}

function seedFirst(method: Method): Method {
  return (call, seed, accumulator) => method(call, accumulator?.accumulator ?? accumulator, seed);
}

function batching(
  make: (span: number, shift: null, count: number, scheduler?: Scheduler) => core.Operator<unknown, any>,
): Method {
  return (call, labels) =>
    make(
      toMilliseconds(call.name, 'timeSpan', labels?.timeSpan),
      null,
      labels.count,
      call.clock(labels.scheduler),
    );
}

const shareInScope: Method = (call, labels) => {
  const { replay = 0, scope = 'whileConnected' } = labels ?? {};
  checkChoice(call.name, 'scope', scope, ['whileConnected', 'forever']);
  if (!(replay >= 0 && Math.floor(replay) === replay))
    throw expected(call.name, 'replay', 'an integer from 0 up', replay, RangeError);
  if (scope === 'whileConnected')
    return replay > 0 ? share({ connector: () => new ReplaySubject(replay) }) : share();
  return replay > 0
    ? op.replayWhileObserved(call, replay)
    : (source) => op.connectable(op.publish(call)(source)).refCount();
};

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Method> = {
  compactMap: (call, transform) =>
    core.pipe(
      core.map(call.each('transform', transform)),
      core.filter((value) => value != null),
    ),
  enumerated: () => core.map((element, index) => ({ index, element })),
  scan: seedFirst(op.scan),
  reduce: seedFirst(op.reduce),
  groupBy: (call, key) => op.groupBy(call, key?.keySelector ?? key),
  do: (call, actions) =>
    core.pipe(
      op.tap(call, actions) as core.Operator<unknown>,
      core.tap({ subscribe: actions?.onSubscribe, finalize: actions?.onDispose }),
    ),
  distinctUntilChanged: op.changedByEither,
  take: byLabel(
    {
      until: (_, stop) =>
        typeof stop === 'function' ? core.takeWhile((value) => !stop(value)) : core.takeUntil(stop),
      while: op.takeWhile,
      for: inSeconds(op.takeFor),
    },
    op.take,
  ),
  skip: byLabel({ until: op.skipUntil, while: op.skipWhile, for: inSeconds(op.skipFor) }, op.skip),
  element: byLabel({ at: (_, index) => core.elementAt(index) }),
  ifEmpty: byLabel({ default: op.defaultIfEmpty, switchTo: op.switchIfEmpty }),
  merge: byLabel({ maxConcurrent: op.mergeAll }, op.mergeAll),
  concat: (call, ...second) =>
    second.length === 0 ? op.concatAll(call) : core.concatWith(call.stream(second[0])),
  withLatestFrom: (call, second, selector = (_: unknown, latest: unknown) => latest) =>
    core.withLatestFrom(
      call.stream(second),
      call.callback('resultSelector', selector?.resultSelector ?? selector),
    ),
  retry: byLabel({ when: op.retryWhen }, op.attempt),

  delay: inSeconds(op.delay),
  delaySubscription: inSeconds(op.delaySubscription),
  debounce: inSeconds(op.debounce),
  throttle: (call, seconds, labels) =>
    core.throttleTime(toMilliseconds(call.name, 'the time', seconds), call.clock(labels?.scheduler), {
      trailing: labels?.latest ?? true,
    }),
  timeout: (call, seconds, labels) =>
    op.timeout(call, toMilliseconds(call.name, 'the time', seconds), labels?.other, labels?.scheduler),
  buffer: batching(core.bufferTime),
  window: (call, labels) =>
    op.withFaces(call, batching(core.windowTime)(call, labels) as core.Operator<unknown, any>),
  observe: byLabel({ on: (_, scheduler) => core.observeOn(scheduler) }),

  share: shareInScope,
  replay: (call, bufferSize) => (bufferSize === 0 ? op.publish(call) : op.publishReplay(call, bufferSize)),
  replayAll: (call) => op.publishReplay(call),
};

// The methods with argument labels, or with times in seconds.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkChoice, checkSize, expected } from '@weirx/core/engine';
import { share } from '@weirx/multicast';
import { ReplaySubject } from '@weirx/subjects';
import type { Call } from '../chain/call.js';
import type { Method, Rows, SharedMethod } from '../chain/dialect.js';
import { type Declared, forms, refused, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { ConnectableOf, Item, Kind, Of, Source } from '../chain/types/kind.js';
import type { MethodSignatures, SubjectOf } from '../chain/types/method-signatures.js';
import { Event, send } from './event.js';
import { isOnly, type Labelled, thenLabels, unlabelled } from './labels.js';
import { type On, toMilliseconds } from './scheduler.js';
import { acting, type Actions, debugging, unretained } from './watching.js';

type Test<T> = (value: T) => unknown;
type Behavior = 'inclusive' | 'exclusive';
type Accumulator<A, T> = (result: A, value: T) => A;

export interface OwnMethods<T, K extends Kind> {
  compactMap<R>(transform: (value: T) => R): Of<K, NonNullable<R>>;
  enumerated(): Of<K, { index: number; element: T }>;
  scan<A>(seed: A, accumulator: Accumulator<A, T> | { accumulator: Accumulator<A, T> }): Of<K, A>;
  reduce<A>(seed: A, accumulator: Accumulator<A, T> | { accumulator: Accumulator<A, T> }): Of<K, A>;
  reduce<A, R>(seed: A, labels: { accumulator: Accumulator<A, T>; mapResult: (result: A) => R }): Of<K, R>;
  reduce<A, R>(
    seed: A,
    accumulator: Accumulator<A, T>,
    mapResult: Labelled<'mapResult', (result: A) => R>,
  ): Of<K, R>;
  groupBy<Key>(
    key: ((value: T) => Key) | { keySelector: (value: T) => Key },
  ): Of<K, Of<K, T> & { readonly key: Key }>;
  do(actions: Actions<T>): Of<K, T>;
  /** Prints the subscription, each event and the disposal. */
  debug(identifier?: string | null, labels?: { trimOutput?: boolean }): Of<K, T>;
  debug(labels: { trimOutput: boolean }): Of<K, T>;
  materialize(): Of<K, Event<T>>;
  dematerialize<V>(this: AsyncIterable<Event<V>>): Of<K, V>;
  /** Holds the owner weakly, and completes at the first value after that has been collected. */
  withUnretained<Owner extends object, R = [Owner, T]>(
    owner: Owner,
    resultSelector?: Labelled<'resultSelector', (owner: Owner, value: T) => R>,
  ): Of<K, R>;
  distinctUntilChanged(keySelector?: (value: T) => unknown): Of<K, T>;
  distinctUntilChanged(same: (a: T, b: T) => boolean): Of<K, T>;
  distinctUntilChanged<Key>(
    keySelector: (value: T) => Key,
    comparer: Labelled<'comparer', (a: Key, b: Key) => boolean>,
  ): Of<K, T>;
  distinctUntilChanged<V>(this: AsyncIterable<V>, labels: { at: keyof V }): Of<K, T>;
  take(
    limit:
      | number
      | { until: Source | Test<T>; behavior?: Behavior }
      | { while: Test<T>; behavior?: Behavior }
      | ({ for: number } & On),
  ): Of<K, T>;
  take(seconds: number, labels: Required<On>): Of<K, T>;
  skip(limit: number | { until: Source } | { while: Test<T> } | ({ for: number } & On)): Of<K, T>;
  skip(seconds: number, labels: Required<On>): Of<K, T>;
  takeUntil(notifier: Source): Of<K, T>;
  takeUntil(behavior: Behavior, predicate: Labelled<'predicate', Test<T>>): Of<K, T>;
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
  sample<D = never>(sampler: Source, labels?: { defaultValue?: D }): Of<K, T | NonNullable<D>>;
  buffer(labels: On & { timeSpan: number; count?: number }): Of<K, T[]>;
  window(labels: On & { timeSpan: number; count?: number }): Of<K, Of<K, T>>;
  observe(labels: { on: Scheduler }): Of<K, T>;

  share(labels?: { replay?: number; scope?: 'whileConnected' | 'forever' }): Of<K, T>;
  replay(bufferSize: number): ConnectableOf<K, T>;
  replayAll(): ConnectableOf<K, T>;
  multicast: MethodSignatures<T, K>['multicast'] & LabelledMulticast<T, K>;
}

interface LabelledMulticast<T, K extends Kind> {
  <V = T>(this: AsyncIterable<V>, labels: { makeSubject: () => SubjectOf<K, V> }): ConnectableOf<K, V>;
  <S extends Source, V = T>(
    this: AsyncIterable<V>,
    subjectSelector: () => SubjectOf<K, V>,
    labels: { selector: (shared: Of<K, V>) => S },
  ): Of<K, Item<S>>;
}

function inSeconds(method: Method): Method {
  return (call, seconds, labels) =>
    method(call, toMilliseconds(call.name, 'the time', seconds), labels.scheduler);
}

const timed = (method: Method): Declared<Method> => thenLabels('seconds: number', inSeconds(method));

/** `take` and `skip`. A number that comes with a scheduler is a time, as it was before RxSwift 6. */
function limiting(by: Record<'count' | 'until' | 'while' | 'for', Method>): Declared<Method> {
  return forms({
    'count: number': by.count,
    'seconds: number, {scheduler}': inSeconds(by.for),
    'seconds: number, scheduler': (call, seconds, scheduler) =>
      inSeconds(by.for)(call, seconds, { scheduler }),
    '{until}': (call, labels) => by.until(call, labels.until, labels.behavior),
    '{while}': (call, labels) => by.while(call, labels.while, labels.behavior),
    '{for}': (call, labels) => inSeconds(by.for)(call, labels.for, labels),
  });
}

function isInclusive(call: Call, behavior: Behavior | null | undefined): boolean {
  checkChoice(call.name, 'behavior', behavior ?? 'exclusive', ['inclusive', 'exclusive']);
  return behavior === 'inclusive';
}

const takeWhile: Method = (call, test, behavior) =>
  core.takeWhile(call.each('predicate', test), isInclusive(call, behavior));

const takeUntil: Method = (call, stop, behavior) =>
  typeof stop === 'function'
    ? takeWhile(call, (value: unknown) => !stop(value), behavior)
    : op.takeUntil(call, stop);

/** `inout` would give every subscriber, and every value emitted, one and the same object. */
function folding(method: Method): Declared<Method> {
  const inPlace = refused('nothing is copied here, so give the seed without into, and return a new result');
  return forms({
    'seed: any, accumulator?: function | {accumulator}, mapResult?: function | {mapResult}': (
      call,
      seed,
      second,
      third,
    ) => {
      if (isOnly(['into', 'accumulator'], seed)) return inPlace(call);
      const fold = method(call, unlabelled('accumulator', second), seed) as core.Operator<unknown>;
      const mapResult = second.mapResult ?? unlabelled('mapResult', third);
      return mapResult == null ? fold : core.pipe(fold, core.map(call.each('mapResult', mapResult)));
    },
  });
}

function batching(
  make: (span: number, shift: null, count: number, scheduler?: Scheduler) => core.Operator<unknown, any>,
): Declared<Method> {
  return taking('{timeSpan}', (call, { timeSpan, count, scheduler }) =>
    make(toMilliseconds(call.name, 'timeSpan', timeSpan), null, count, call.clock(scheduler)),
  );
}

const window: Declared<Method> = taking('{timeSpan}', (call, labels) =>
  op.withFaces(call, batching(core.windowTime)(call, labels) as core.Operator<unknown, any>),
);

/** At a tick with no new value, it emits the default, if there is one. */
const sample: Method = (call, sampler, { defaultValue }) => {
  if (defaultValue == null) return op.sampleByStream(call, sampler);
  const ticks = call.stream(sampler, 'sampler');
  return core.operator((source, down) => {
    let latest = defaultValue;
    let ended = false;
    const tick = (): void => {
      const value = latest;
      latest = defaultValue;
      down.next(value);
      if (ended) down.complete();
    };
    down.listen(source, { next: (value) => (latest = value), complete: () => (ended = true) });
    down.listen(ticks, { gate: null, next: tick, complete: tick });
  });
};

/** Emits its value at once, and fails only if a second one comes. */
export const single: SharedMethod<'optionallyTested'> = /* @__PURE__ */ taking(
  'predicate?: function',
  (call, test) =>
    core.pipe(
      test ? core.filter(call.each('predicate', test)) : core.identity,
      core.map((value, index) => {
        if (index === 0) return value;
        throw new core.SequenceError(`${call.name}: the sequence has more than one element`);
      }),
      core.throwIfEmpty(),
    ),
);

/** Each connection has a subject of its own. */
const replayAfresh: Method = (call, size) => {
  if (size === 0) return op.publishAfresh(call);
  checkSize(call.name, 'bufferSize', size);
  return op.multicast(call, () => new ReplaySubject(size));
};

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

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Declared<Method>> = {
  compactMap: taking('transform: function', (call, transform) =>
    core.pipe(
      core.map(call.each('transform', transform)),
      core.filter((value) => value != null),
    ),
  ),
  enumerated: taking('', () => core.map((element, index) => ({ index, element }))),
  scan: folding(op.scan),
  reduce: folding(op.reduce),
  groupBy: taking('key: function | {keySelector}', (call, key) =>
    op.groupBy(call, unlabelled('keySelector', key)),
  ),
  do: taking('actions?: object | function', acting),
  debug: forms({
    'identifier?: string, labels?: object': (call, identifier, labels) =>
      debugging(call, identifier ?? call.name, labels?.trimOutput),
    'labels: object': (call, { trimOutput }) => debugging(call, call.name, trimOutput),
  }),
  materialize: taking('', () =>
    core.pipe(
      core.map((value): Event<unknown> => Event.next(value)),
      core.endWith(Event.completed),
      core.catchError((error) => [Event.error(error)]),
    ),
  ),
  dematerialize: taking('', (call) =>
    core.operator<any, unknown>(
      (source, down) => void down.listen(source, (event) => send(call.name, event, down)),
    ),
  ),
  withUnretained: taking(
    'owner: object | function, resultSelector?: function | {resultSelector}',
    (call, owner, selector) =>
      unretained(
        new WeakRef(owner),
        selector == null
          ? undefined
          : call.callback('resultSelector', unlabelled('resultSelector', selector)),
      ),
  ),
  distinctUntilChanged: forms({
    'callback?: function': op.changedByEither,
    'keySelector: function, comparer: function | {comparer}': (call, key, same) =>
      op.changedByKey(call, key, unlabelled('comparer', same)),
    '{at}': (call, { at }) => op.changedByKey(call, (value: any) => value[at]),
  }),
  take: limiting({ count: op.take, until: takeUntil, while: takeWhile, for: op.takeFor }),
  skip: limiting({ count: op.skip, until: op.skipUntil, while: op.skipWhile, for: op.skipFor }),
  takeUntil: forms({
    'behavior: string, predicate: function | {predicate}': (call, behavior, stop) =>
      takeUntil(call, call.callback('predicate', unlabelled('predicate', stop)), behavior),
    'notifier: stream': op.takeUntil,
  }),
  element: taking('{at}', (_, { at }) => core.elementAt(at)),
  ifEmpty: forms({
    '{default}': (call, labels) => op.defaultIfEmpty(call, labels.default),
    '{switchTo}': (call, { switchTo }) => op.switchIfEmpty(call, switchTo),
  }),
  merge: taking('limit?: number | {maxConcurrent}', (call, limit) =>
    op.mergeAll(call, unlabelled('maxConcurrent', limit)),
  ),
  concat: taking('second?: stream', (call, second) =>
    second == null ? op.concatAll(call) : core.concatWith(call.stream(second)),
  ),
  withLatestFrom: taking(
    'second: stream, resultSelector?: function | {resultSelector}',
    (call, second, selector) =>
      core.withLatestFrom(
        call.stream(second),
        selector == null
          ? (_, latest) => latest
          : call.callback('resultSelector', unlabelled('resultSelector', selector)),
      ),
  ),
  retry: forms({
    'count?: number': op.attempt,
    '{when}': (call, { when }) => op.retryWhenWaiting(call, when),
  }),

  delay: timed(op.delay),
  delaySubscription: timed(op.delaySubscription),
  debounce: timed(op.debounce),
  throttle: thenLabels('seconds: number', (call, seconds, { scheduler, latest }) =>
    core.throttleTime(toMilliseconds(call.name, 'the time', seconds), call.clock(scheduler), {
      trailing: latest ?? true,
    }),
  ),
  timeout: thenLabels('seconds: number', (call, seconds, { other, scheduler }) =>
    op.timeout(call, toMilliseconds(call.name, 'the time', seconds), other, scheduler),
  ),
  sample: thenLabels('sampler: stream', sample),
  buffer: batching(core.bufferTime),
  window: op.lasting(window),
  observe: taking('{on}', (_, { on }) => core.observeOn(on)),

  share: taking('labels?: object', shareInScope),
  replay: taking('bufferSize: number', replayAfresh),
  replayAll: taking('', (call) => replayAfresh(call, Infinity)),
  multicast: taking(
    'subject: object | function, selector?: function | {selector}',
    (call, subject, selector) =>
      op.multicast(call, unlabelled('makeSubject', subject), unlabelled('selector', selector)),
  ),
};

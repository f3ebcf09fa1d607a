// The methods whose arguments or errors are Java's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import type { Method, Rows } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import type { ConnectableOf, Item, Kind, Of, Recover, Source } from '../chain/types/kind.js';
import { NoSuchElementException, TimeoutException } from './exceptions.js';
import { TimeUnit, toMillis } from './time-unit.js';

type Time = [time: number, unit: TimeUnit, scheduler?: Scheduler];
type Test<T> = (value: T) => unknown;

export interface OwnMethods<T, K extends Kind> {
  scan(accumulator: (result: T, value: T) => T): Of<K, T>;
  /** Emits the seed first. */
  scan<A>(seed: A, accumulator: (result: A, value: T) => A): Of<K, A>;
  reduce(accumulator: (result: T, value: T) => T): Of<K, T>;
  reduce<A>(seed: A, accumulator: (result: A, value: T) => A): Of<K, A>;
  collect<A>(makeState: () => A, collector: (state: A, value: T) => void): Of<K, A>;
  toSortedList(compare?: (a: T, b: T) => number): Of<K, T[]>;
  ofType<C>(type: abstract new (...args: never[]) => C): Of<K, C>;
  /** A lone stream, or a lone array, gives its values. */
  startWith<S extends AsyncIterable<unknown> | readonly unknown[]>(values: S): Of<K, T | Item<S>>;
  startWith<A extends readonly unknown[]>(...values: A): Of<K, T | A[number]>;
  distinctUntilChanged(keySelector?: (value: T) => unknown): Of<K, T>;
  distinctUntilChanged(same: (a: T, b: T) => boolean): Of<K, T>;

  take(count: number): Of<K, T>;
  take(...time: Time): Of<K, T>;
  skip(count: number): Of<K, T>;
  skip(...time: Time): Of<K, T>;
  /** With a predicate, the value that meets it is the last. */
  takeUntil(notifierOrPredicate: Source | Test<T>): Of<K, T>;
  first(predicate?: Test<T>): Of<K, T>;
  last(predicate?: Test<T>): Of<K, T>;
  firstOrDefault<D>(defaultValue: D, predicate?: Test<T>): Of<K, T | D>;
  lastOrDefault<D>(defaultValue: D, predicate?: Test<T>): Of<K, T | D>;

  onErrorReturn<R>(valueFor: Recover<R>): Of<K, T | R>;
  retry(countOrPredicate?: number | ((attempts: number, error: unknown) => unknown)): Of<K, T>;
  doOnTerminate(action: () => void): Of<K, T>;
  onBackpressureBuffer(capacity?: number): Of<K, T>;
  onBackpressureDrop(onDrop?: (value: T) => void): Of<K, T>;
  onBackpressureLatest(): Of<K, T>;

  delay(...time: Time): Of<K, T>;
  delaySubscription(...time: Time): Of<K, T>;
  debounce(...time: Time): Of<K, T>;
  debounce(duration: (value: T) => Source): Of<K, T>;
  throttleWithTimeout(...time: Time): Of<K, T>;
  throttleFirst(...time: Time): Of<K, T>;
  throttleLast(...time: Time): Of<K, T>;
  sample(...time: Time): Of<K, T>;
  sample(sampler: Source): Of<K, T>;
  timeout(...time: Time): Of<K, T>;
  timeout<S extends Source>(
    time: number,
    unit: TimeUnit,
    other: S,
    scheduler?: Scheduler,
  ): Of<K, T | Item<S>>;
  buffer(count: number, skip?: number): Of<K, T[]>;
  buffer(...time: Time): Of<K, T[]>;
  buffer(time: number, unit: TimeUnit, count: number, scheduler?: Scheduler): Of<K, T[]>;
  buffer(boundaries: Source): Of<K, T[]>;
  window(count: number, skip?: number): Of<K, Of<K, T>>;
  window(...time: Time): Of<K, Of<K, T>>;

  replay(bufferSize?: number): ConnectableOf<K, T>;
  replay(...time: Time): ConnectableOf<K, T>;
  replay(bufferSize: number, ...time: Time): ConnectableOf<K, T>;
  /** Subscribes once, for good, and replays everything to each subscriber. */
  cache(): Of<K, T>;
}

/** The same method, with a time and its unit in place of milliseconds. */
function inUnits(method: Method): Method {
  return (call, time, unit, ...rest) => method(call, toMillis(call.name, time, unit), ...rest);
}

/** Two overloads, which a unit in second place tells apart. */
function timedOr(timed: Method, other: Method): Method {
  return (call, ...args) => (args[1] instanceof TimeUnit ? inUnits(timed) : other)(call, ...args);
}

function orNoSuchElement(method: Method): Method {
  return (call, ...args) =>
    op.orFail(method, () => new NoSuchElementException(`${call.name}: the sequence has no such element`))(
      call,
      ...args,
    );
}

function orDefault(method: Method): Method {
  return (call, value, predicate) => method(call, predicate, value);
}

const timeout: Method = (call, time, other, scheduler) => {
  if (other != null && !isScheduler(other)) return op.timeout(call, time, other, scheduler);
  const expired = core.throwError(() => new TimeoutException(`${call.name}: no value within ${time} ms`));
  return op.timeout(call, time, expired, other);
};

const debounce = /* @__PURE__ */ inUnits(op.debounce);
const throttleLast = /* @__PURE__ */ inUnits(op.sample);

export const ownMethods: Rows<OwnMethods<unknown, Kind>, Method> = {
  scan: (call, ...args) =>
    args.length < 2
      ? op.scan(call, args[0])
      : core.pipe(core.scan(call.fold(args[1]), args[0]), core.startWith(args[0])),
  reduce: (call, ...args) => orNoSuchElement(op.reduce)(call, ...args.toReversed()),
  collect: (call, makeState, collector) => {
    call.callback('makeState', makeState);
    call.callback('collector', collector);
    const add = (state: unknown, value: unknown): unknown => {
      collector(state, value);
      return state;
    };
    return (source) => core.defer(() => source.pipe(core.reduce(add, makeState())));
  },
  toSortedList: (call, compare = (a: number, b: number) => (a < b ? -1 : +(a > b))) => {
    call.callback('compare', compare);
    return core.pipe(
      core.toArray(),
      core.map((values) => values.sort(compare)),
    );
  },
  ofType: (call, type) => {
    call.callback('type', type);
    return core.filter((value) => value != null && Object(value) instanceof type);
  },
  startWith: (call, ...values) => {
    const [first] = values;
    if (values.length !== 1 || !(Array.isArray(first) || first?.[Symbol.asyncIterator]))
      return core.startWith(...values);
    return (source) => core.concat(call.stream(first), source);
  },
  distinctUntilChanged: op.changedByEither,

  take: timedOr(op.takeFor, op.take),
  skip: timedOr(op.skipFor, op.skip),
  takeUntil: (_, stop) =>
    typeof stop === 'function' ? core.takeWhile((value) => !stop(value), true) : core.takeUntil(stop),
  first: orNoSuchElement(op.firstIfAny),
  last: orNoSuchElement(op.lastIfAny),
  firstOrDefault: orDefault(op.first),
  lastOrDefault: orDefault(op.last),

  onErrorReturn: (call, valueFor) => {
    call.callback('the function', valueFor);
    return core.catchError((error) => [valueFor(error)]);
  },
  retry: (call, rule) =>
    typeof rule === 'function'
      ? core.retry({
          delay: (error, attempts) => (rule(attempts, error) ? [true] : core.throwError(() => error)),
        })
      : op.retry(call, rule),
  doOnTerminate: (call, action) => {
    call.callback('action', action);
    return core.tap({ error: () => action(), complete: () => action() });
  },
  onBackpressureBuffer: (_, capacity) => core.backpressure({ capacity }),
  onBackpressureDrop: (call, onDrop) => {
    const drop = call.optionalEach('onDrop', onDrop);
    return core.operator((source, down) => {
      down.listen(source, { gate: null, next: (value) => (down.paused ? drop?.(value) : down.next(value)) });
    });
  },
  onBackpressureLatest: () => core.backpressure({ capacity: 1, overflow: 'dropOldest' }),

  delay: inUnits(op.delay),
  delaySubscription: inUnits(op.delaySubscription),
  debounce: (call, ...args) =>
    typeof args[0] === 'function' ? core.debounce(args[0]) : debounce(call, ...args),
  throttleWithTimeout: debounce,
  throttleFirst: inUnits(op.throttleFirst),
  throttleLast,
  sample: (call, ...args) => (typeof args[0] === 'number' ? throttleLast : op.sample)(call, ...args),
  timeout: inUnits(timeout),
  buffer: timedOr(
    (call, span, ...rest) =>
      (typeof rest[0] === 'number' ? op.bufferTimeOrCount : op.bufferTime)(call, span, ...rest),
    (call, first, skip) =>
      typeof first === 'number' ? op.bufferCount(call, first, skip) : core.buffer(first),
  ),
  window: timedOr(op.windowTime, op.windowCount),

  replay: (call, ...args) => {
    const size = args[1] instanceof TimeUnit ? undefined : args.shift();
    const [time, unit, scheduler] = args;
    return op.publishReplay(
      call,
      size,
      args.length > 0 ? toMillis(call.name, time, unit) : undefined,
      scheduler,
    );
  },
  cache: (call) => (source) => op.autoConnect(call)(op.connectable(op.publishReplay(call)(source))),
};

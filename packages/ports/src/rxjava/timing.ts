// The methods that take a time and a unit, or a stream in their place.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { none, schedulerFor, steadyNow } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method, Rows } from '../chain/dialect.js';
import { alike, type Declared, forms } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { TimeoutException } from './exceptions.js';
import { inUnits, type Time, type TimeUnit } from './time-unit.js';

type Duration<T> = (value: T) => Source;

export interface TimedMethods<T, K extends Kind> {
  take(count: number): Of<K, T>;
  take(...time: Time): Of<K, T>;
  skip(count: number): Of<K, T>;
  skip(...time: Time): Of<K, T>;
  takeLast(count: number): Of<K, T>;
  takeLast(...time: Time): Of<K, T>;
  takeLast(count: number, ...time: Time): Of<K, T>;
  takeLastBuffer(count: number): Of<K, T[]>;
  takeLastBuffer(...time: Time): Of<K, T[]>;
  takeLastBuffer(count: number, ...time: Time): Of<K, T[]>;
  skipLast(count: number): Of<K, T>;
  skipLast(...time: Time): Of<K, T>;

  delay(...time: Time): Of<K, T>;
  delay(itemDelay: Duration<T>): Of<K, T>;
  delay(subscriptionDelay: () => Source, itemDelay: Duration<T>): Of<K, T>;
  delaySubscription(...time: Time): Of<K, T>;
  delaySubscription(notifier: Source | (() => Source)): Of<K, T>;
  debounce(...time: Time): Of<K, T>;
  debounce(duration: Duration<T>): Of<K, T>;
  throttleWithTimeout(...time: Time): Of<K, T>;
  throttleFirst(...time: Time): Of<K, T>;
  throttleLast(...time: Time): Of<K, T>;
  /** A value that waits when the source or the sampler completes is emitted then. */
  sample(...time: Time): Of<K, T>;
  sample(sampler: Source): Of<K, T>;
  timeout(...time: Time): Of<K, T>;
  timeout<S extends Source>(
    time: number,
    unit: TimeUnit,
    other: S,
    scheduler?: Scheduler,
  ): Of<K, T | Item<S>>;
  timeout<S extends Source = never>(duration: Duration<T>, other?: S): Of<K, T | Item<S>>;
  timeout<S extends Source = never>(
    first: (() => Source) | null,
    duration: Duration<T>,
    other?: S,
  ): Of<K, T | Item<S>>;
}

const byTime = 'time: number, unit, scheduler?';

function timed(method: Method): Declared<Method> {
  return forms({ [byTime]: inUnits(method) });
}

function countedOrTimed(counted: Method, method: Method): Declared<Method> {
  return forms({ 'count: number': counted, [byTime]: inUnits(method) });
}

const takeLast: Declared<Method> = /* @__PURE__ */ forms({
  'count: number': op.takeLastAtEnd,
  [byTime]: /* @__PURE__ */ inUnits(op.takeLastWithin),
  [`count: number, ${byTime}`]: (call, count, ...time) =>
    core.pipe(inUnits(op.takeLastWithin)(call, ...time) as core.Operator<unknown>, core.takeLast(count)),
});

function sampling(ticks: core.Observable<unknown>): core.Operator<unknown> {
  return core.operator((source, down) => {
    let latest: unknown = none;
    const emit = (): void => {
      const value = latest;
      latest = none;
      if (value !== none) down.next(value);
    };
    const complete = (): void => {
      emit();
      down.complete();
    };
    down.listen(source, { next: (value) => (latest = value), complete });
    if (!down.closed) down.listen(ticks, { gate: null, next: emit, complete });
  });
}

const sampleEvery: Method = (call, period, scheduler) =>
  sampling(core.interval(period, call.clock(scheduler)));

function expired(call: Call, limit: string): core.Observable<never> {
  return core.throwError(() => new TimeoutException(`${call.name}: no value ${limit}`));
}

/** A value that comes just as the time is up is too late. */
const timeoutAfter: Method = (call, time, other, scheduler) => {
  const own = call.clock(scheduler);
  const late = Symbol('late');
  const sequel =
    other instanceof Error
      ? core.throwError(() => other)
      : call.stream(other ?? expired(call, `within ${time} ms`));
  const losingTies = core.operator((source, down) => {
    const clock = schedulerFor(down, own);
    // The clock stops for a pause, so whatever comes after one is on time.
    const nextDue = (): number => (down.paused || time <= 0 ? Infinity : steadyNow(clock) + time);
    let due = nextDue();
    down.listen(source, (value) => {
      if (steadyNow(clock) === due) return down.error(late);
      down.next(value);
      due = nextDue();
    });
  });
  return core.pipe(
    losingTies,
    op.sourceLast(core.timeout({ each: time, scheduler: own, with: () => core.throwError(() => late) })),
    core.catchError((error) => (error === late ? sequel : core.throwError(() => error))),
  );
};

const timeoutBy: Method = (call, first, duration, other) =>
  op.timeoutBy(call, first ? deferred(call, first) : null, duration, other ?? expired(call, 'in time'));

function deferred(call: Call, factory: unknown): core.Observable<unknown> {
  return core.defer(call.returningStream('the function', factory));
}

export const timedMethods: Rows<TimedMethods<unknown, Kind>, Declared<Method>> = {
  take: countedOrTimed(op.take, op.takeFor),
  skip: countedOrTimed(op.skip, op.skipFor),
  takeLast,
  takeLastBuffer: alike(takeLast, (call, ...args) =>
    core.pipe(takeLast(call, ...args) as core.Operator<unknown>, core.toArray()),
  ),
  skipLast: countedOrTimed(op.skipLast, op.skipLastWithin),

  delay: forms({
    [byTime]: inUnits(op.delay),
    'itemDelay: function': op.delayBy,
    'subscriptionDelay: function, itemDelay: function': (call, first, each) =>
      op.delayBothBy(call, deferred(call, first), each),
  }),
  delaySubscription: forms({
    [byTime]: inUnits(op.delaySubscription),
    'notifier: stream': op.delaySubscriptionBy,
    'notifier: function': (call, factory) => op.delaySubscriptionBy(call, deferred(call, factory)),
  }),
  debounce: forms({ [byTime]: inUnits(op.debounce), 'duration: function': op.debounceBy }),
  throttleWithTimeout: timed(op.debounce),
  throttleFirst: timed(op.throttleFirst),
  throttleLast: timed(sampleEvery),
  sample: forms({
    [byTime]: inUnits(sampleEvery),
    'sampler: stream': (call, sampler) => sampling(call.stream(sampler)),
  }),
  timeout: forms({
    [byTime]: inUnits((call, time, scheduler) => timeoutAfter(call, time, null, scheduler)),
    'time: number, unit, other?: stream | error, scheduler?': inUnits(timeoutAfter),
    'duration: function, other?: stream': (call, duration, other) => timeoutBy(call, null, duration, other),
    'first: function | null, duration: function, other?: stream': timeoutBy,
  }),
};

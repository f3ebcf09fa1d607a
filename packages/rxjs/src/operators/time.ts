import * as core from '@weirx/core';
import type { ThrottleConfig, TimeoutInfo } from '@weirx/core';
import { traced } from '@weirx/core/engine';
import { admit, admitting, lazily, projecting } from '../arguments/inputs.js';
import { dueOf, isValidDate, numberOr } from '../arguments/numbers.js';
import { showingMessage } from '../classes/error-messages.js';
import { queueing } from '../config.js';
import type { Observable } from '../declared/observable.js';
import { orDefault, orDefaultClock, required } from '../schedulers/choice.js';
import { interval, timer } from '../sources/timers.js';
import type * as types from '../types.js';
import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  SchedulerLike,
  Timestamp,
  TimestampProvider,
} from '../types.js';

/** After a value, waits for the stream from `durationSelector`, and then emits the latest. */
export function audit<T>(durationSelector: (value: T) => ObservableInput<any>): MonoTypeOperatorFunction<T> {
  return core.audit(admitting(durationSelector));
}

/** After a value, waits for `duration`, and then emits the latest. */
export function auditTime<T>(duration: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  const wait = timer(duration, scheduler);
  return core.audit(() => wait);
}

/** Emits a value if no other comes before the stream from `durationSelector` emits. */
export function debounce<T>(
  durationSelector: (value: T) => ObservableInput<any>,
): MonoTypeOperatorFunction<T> {
  return core.debounce(admitting(durationSelector));
}

/** Emits a value if no other comes within `dueTime`. */
export function debounceTime<T>(dueTime: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return core.debounceTime(numberOr(dueTime, 0), orDefault(scheduler));
}

/** Emits a value, and drops those that come before the stream from `durationSelector` emits. */
export function throttle<T>(
  durationSelector: (value: T) => ObservableInput<any>,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  return core.throttle(admitting(durationSelector), config);
}

/** Emits a value, and drops those that come within `duration`. */
export function throttleTime<T>(
  duration: number,
  scheduler?: SchedulerLike,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  const wait = timer(duration, scheduler);
  return core.throttle(() => wait, config);
}

/** Emits the latest value, if it is new, whenever `notifier` emits. */
export function sample<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T> {
  return core.sample(lazily(notifier));
}

/** Emits the latest value, if it is new, once each `period`. */
export function sampleTime<T>(period: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return core.sample(interval(period, scheduler));
}

/** Holds each value back for a time, or until a date. */
export function delay<T>(due: number | Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return core.delay(dueOf(due), orDefault(scheduler));
}

/** @deprecated Put the subscription off with `concat`. */
export function delayWhen<T>(
  durationSelector: (value: T, index: number) => ObservableInput<any>,
  subscriptionDelay: Observable<any>,
): MonoTypeOperatorFunction<T>;
/** Holds each value back until the stream from `durationSelector` emits. */
export function delayWhen<T>(
  durationSelector: (value: T, index: number) => ObservableInput<any>,
): MonoTypeOperatorFunction<T>;
export function delayWhen<T>(
  durationSelector: (value: T, index: number) => ObservableInput<any>,
  subscriptionDelay?: Observable<any>,
): MonoTypeOperatorFunction<T> {
  const delaying = core.delayWhen<T>(projecting(durationSelector));
  if (!subscriptionDelay) return delaying;
  return traced((source) =>
    core.concat(subscriptionDelay.pipe(core.take(1), core.ignoreElements()), delaying(source)),
  );
}

/** Delivers each signal on `scheduler`. */
export function observeOn<T>(scheduler: SchedulerLike, delay = 0): MonoTypeOperatorFunction<T> {
  return core.observeOn(required(scheduler), numberOr(delay, 0), queueing());
}

/** Subscribes to the source on `scheduler`. */
export function subscribeOn<T>(scheduler: SchedulerLike, delay = 0): MonoTypeOperatorFunction<T> {
  return core.subscribeOn(required(scheduler), numberOr(delay, 0));
}

/** Emits each value with the time at which it came. */
export function timestamp<T>(timestampProvider?: TimestampProvider): OperatorFunction<T, Timestamp<T>> {
  return core.timestamp(orDefaultClock(timestampProvider));
}

class TimeInterval<T> {
  constructor(
    public value: T,
    public interval: number,
  ) {}
}

/** Emits each value with the time since the one before. */
export function timeInterval<T>(scheduler?: SchedulerLike): OperatorFunction<T, types.TimeInterval<T>> {
  return core.pipe(
    core.timeInterval<T>(orDefault(scheduler)),
    core.map((timed) => new TimeInterval(timed.value, timed.interval)),
  );
}

export interface TimeoutConfig<
  T,
  O extends ObservableInput<unknown> = ObservableInput<T>,
  M = unknown,
> extends core.TimeoutConfig<T, O, M> {
  scheduler?: SchedulerLike;
}

/** Fails with a `TimeoutError`, or goes over to the stream from `with`, if a value takes too long. */
export function timeout<T, O extends ObservableInput<unknown>, M = unknown>(
  config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
): OperatorFunction<T, T | ObservedValueOf<O>>;
export function timeout<T, M = unknown>(
  config: Omit<TimeoutConfig<T, any, M>, 'with'>,
): OperatorFunction<T, T>;
export function timeout<T>(first: Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
export function timeout<T>(each: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
export function timeout(limit: any, ownScheduler?: SchedulerLike): OperatorFunction<any, any> {
  const config: TimeoutConfig<unknown> = limitOf(limit) ?? limit;
  const { first, each, with: sequel = fail, scheduler = ownScheduler, meta } = config;
  if (first == null && each == null) throw new TypeError('No timeout provided.');
  return core.timeout({
    first: first == null ? undefined : dueOf(first),
    each: each == null ? undefined : numberOr(each, 0),
    scheduler: orDefault(scheduler),
    meta,
    // RxJS has let go of the last value by the time that it reports.
    with: (info) => admit(sequel({ ...info, lastValue: null })),
  });
}

function limitOf(limit: unknown): { first?: Date; each?: number } | undefined {
  if (isValidDate(limit)) return { first: limit };
  return typeof limit === 'number' ? { each: limit } : undefined;
}

function fail(info: TimeoutInfo<unknown>): never {
  throw showingMessage(new core.TimeoutError(info));
}

/** @deprecated Use `timeout({ each, with })` or `timeout({ first, with })`. */
export function timeoutWith<T, R>(
  due: number | Date,
  switchTo: ObservableInput<R>,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T | R> {
  if (!switchTo) throw new TypeError('No observable provided to switch to');
  return timeout<T, any>({
    ...limitOf(due),
    scheduler: scheduler ?? undefined,
    with: () => switchTo,
  }) as OperatorFunction<T, any>;
}

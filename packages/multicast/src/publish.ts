import {
  defaultScheduler,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type Operator,
  type Subscriber,
  type TimestampProvider,
  type UnaryFunction,
} from '@weirx/core';
import { checkPositive, checkSize, schedulerFor, steadyNow, traced } from '@weirx/core/engine';
import { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { connecting } from './connect.js';
import { ConnectableObservable } from './connectable-observable.js';
import { multicast } from './multicast.js';

type Publishing<T, R = T> = UnaryFunction<Observable<T>, ConnectableObservable<R>>;

/**
 * Shares the source through one `Subject`, from when `connect()` is called. Once the source has ended, so
 * has the result, for good. With a `selector` it is `connect`.
 *
 *        -a--b--|    connect() at 3
 *     ^---a--b--|
 *
 * Flow: pauses the source while it has subscribers and all are paused.
 */
export function publish<T>(): Publishing<T>;
export function publish<T, O extends ObservableInput<any>>(
  selector: (shared: Observable<T>) => O,
): Operator<T, ObservedValueOf<O>>;
export function publish<T>(
  selector?: (shared: Observable<T>) => ObservableInput<unknown>,
): Operator<T, unknown> {
  if (selector) return connecting('publish', selector, () => new Subject<T>());
  return traced((source) => multicast(new Subject<T>())(source));
}

/**
 * `publish` through a `BehaviorSubject`: each subscriber starts with the latest value, or `initialValue`.
 *
 *     ---a--b--|    publishBehavior(i)
 *     i--a--b--|
 *
 * Flow: as `publish`.
 */
export function publishBehavior<T, I = T>(initialValue: I): Publishing<T, T | I> {
  return traced((source) => multicast(new BehaviorSubject<T | I>(initialValue))(source));
}

/**
 * `publish` through an `AsyncSubject`: every subscriber gets the last value, on completion.
 *
 *     -a--b--|
 *     -------(b|)
 *
 * Flow: as `publish`.
 */
export function publishLast<T>(): Publishing<T> {
  return traced((source) => multicast(new AsyncSubject<T>())(source));
}

/**
 * `publish` through a `ReplaySubject`: each subscriber starts with the last `bufferSize` values of the last
 * `windowTime` milliseconds.
 *
 *     -a-b-c----d-|    publishReplay(2)
 *           (bc)d-|
 *
 * Flow: as `publish`. The replay does not wait.
 */
export function publishReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  clock?: TimestampProvider,
): Publishing<T>;
export function publishReplay<T, O extends ObservableInput<any>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: (shared: Observable<T>) => O,
  clock?: TimestampProvider,
): Operator<T, ObservedValueOf<O>>;
export function publishReplay<T>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: undefined,
  clock: TimestampProvider,
): Publishing<T>;
export function publishReplay<T>(
  bufferSize = Infinity,
  windowTime = Infinity,
  selectorOrClock?: TimestampProvider | ((shared: Observable<T>) => ObservableInput<unknown>),
  lastClock?: TimestampProvider,
): Operator<T, unknown> {
  checkSize('publishReplay', 'bufferSize', bufferSize);
  checkPositive('publishReplay', 'windowTime', windowTime);
  const [selector, ownClock] =
    typeof selectorOrClock === 'function'
      ? [selectorOrClock, lastClock]
      : [undefined, selectorOrClock ?? lastClock];
  return traced((source) => {
    // The subject exists before any connection, yet must age its values by the connection's scheduler.
    let clock = ownClock ?? defaultScheduler;
    const subject = new ReplaySubject<T>(bufferSize, windowTime, { now: () => steadyNow(clock) });
    const subjectFor = (connector?: Subscriber<any>): ReplaySubject<T> => {
      if (connector) clock = schedulerFor(connector, ownClock);
      return subject;
    };
    return selector
      ? connecting('publishReplay', selector, subjectFor)(source)
      : new ConnectableObservable(source, subjectFor, subjectFor);
  });
}

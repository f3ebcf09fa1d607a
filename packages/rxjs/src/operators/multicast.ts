import { operator } from '@weirx/core';
import { traced } from '@weirx/core/engine';
import * as native from '@weirx/multicast';
import { callback, ifFunction } from '../arguments/callbacks.js';
import { admitting, lazily } from '../arguments/inputs.js';
import { replayLimits } from '../arguments/numbers.js';
import { ConnectableObservable, type Observable, uninterruptible } from '../declared/observable.js';
import { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from '../declared/subjects.js';
import { orDefaultClock } from '../schedulers/choice.js';
import type {
  Connectable,
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  SchedulerLike,
  SubjectLike,
  TimestampProvider,
  UnaryFunction,
} from '../types.js';

type AnyOperator = OperatorFunction<any, any>;
type Publishing<T> = UnaryFunction<Observable<T>, ConnectableObservable<T>>;

export interface ShareConfig<T> extends Omit<native.ShareConfig<T>, 'pace'> {}

/** Shares one subscription to the source among all subscribers. */
export function share<T>(options: ShareConfig<T> = {}): MonoTypeOperatorFunction<T> {
  const { connector, resetOnError, resetOnComplete, resetOnRefCountZero } = options;
  return native.share({
    connector: connector === undefined ? undefined : callback(connector),
    resetOnError: resetRule(resetOnError),
    resetOnComplete: resetRule(resetOnComplete),
    resetOnRefCountZero: resetRule(resetOnRefCountZero),
  });
}

function resetRule(rule: ShareConfig<unknown>['resetOnError']): any {
  return typeof rule === 'function' ? admitting(rule) : rule;
}

export interface ShareReplayConfig {
  bufferSize?: number;
  windowTime?: number;
  refCount: boolean;
  scheduler?: SchedulerLike;
}

/** `share`, with the latest values replayed to each new subscriber. */
export function shareReplay<T>(config: ShareReplayConfig): MonoTypeOperatorFunction<T>;
export function shareReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>;
export function shareReplay(
  first?: ShareReplayConfig | number,
  time?: number,
  clock?: SchedulerLike,
): AnyOperator {
  const config: Partial<ShareReplayConfig> =
    first && typeof first === 'object'
      ? first
      : { bufferSize: first ?? undefined, windowTime: time, scheduler: clock };
  const [bufferSize, windowTime] = replayLimits(config.bufferSize, config.windowTime);
  const scheduler = orDefaultClock(config.scheduler);
  return native.shareReplay({ bufferSize, windowTime, refCount: config.refCount ?? false, scheduler });
}

export interface ConnectConfig<T> {
  connector: () => SubjectLike<T>;
}

/** Lets `selector` use the source many times over one subscription. */
export function connect<T, O extends ObservableInput<unknown>>(
  selector: (shared: Observable<T>) => O,
  config?: ConnectConfig<T>,
): OperatorFunction<T, ObservedValueOf<O>> {
  return native.connect(admitting(selector), config && { connector: callback(config.connector) });
}

export interface ConnectableConfig<T> extends ConnectConfig<T> {
  resetOnDisconnect?: boolean;
}

/** A stream that shares `source` from the moment that its `connect` is called. */
export function connectable<T>(source: ObservableInput<T>, config?: ConnectableConfig<T>): Connectable<T> {
  return native.connectable(lazily(source), config);
}

/** @deprecated Use `connectable`, `connect` or `share`. */
export function multicast<T>(subject: Subject<T>): Publishing<T>;
/** @deprecated Use `connect`. */
export function multicast<T, O extends ObservableInput<any>>(
  subject: Subject<T>,
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `connectable`, `connect` or `share`. */
export function multicast<T>(subjectFactory: () => Subject<T>): Publishing<T>;
/** @deprecated Use `connect`. */
export function multicast<T, O extends ObservableInput<any>>(
  subjectFactory: () => Subject<T>,
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;
export function multicast(subject: any, selector?: unknown): AnyOperator {
  const connector = ifFunction(subject) ?? (() => subject);
  const select = ifFunction(selector);
  return select
    ? connect(select, { connector })
    : traced((source) => new ConnectableObservable(source, connector));
}

/** @deprecated Use `connectable`, or `share` in place of `refCount`. */
export function publish<T>(): Publishing<T>;
/** @deprecated Use `connect`. */
export function publish<T, O extends ObservableInput<any>>(
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;
export function publish(selector?: (shared: Observable<unknown>) => any): AnyOperator {
  return selector ? connect(selector) : traced((source) => multicast(new Subject())(source));
}

/** @deprecated Use `connectable` with a `BehaviorSubject`. */
export function publishBehavior<T>(initialValue: T): Publishing<T> {
  return traced((source) => multicast(new BehaviorSubject(initialValue))(source));
}

/** @deprecated Use `connectable` with an `AsyncSubject`. */
export function publishLast<T>(): Publishing<T> {
  return traced((source) => multicast(new AsyncSubject<T>())(source));
}

/** @deprecated Use `connectable` with a `ReplaySubject`, or `shareReplay`. */
export function publishReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  timestampProvider?: TimestampProvider,
): MonoTypeOperatorFunction<T>;
/** @deprecated Use `connect` with a `ReplaySubject`. */
export function publishReplay<T, O extends ObservableInput<any>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: (shared: Observable<T>) => O,
  timestampProvider?: TimestampProvider,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `connectable` with a `ReplaySubject`, or `shareReplay`. */
export function publishReplay<T, O extends ObservableInput<any>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: undefined,
  timestampProvider: TimestampProvider,
): OperatorFunction<T, ObservedValueOf<O>>;
export function publishReplay(
  bufferSize?: number,
  windowTime?: number,
  third?: any,
  clock?: TimestampProvider,
): AnyOperator {
  if (typeof third !== 'function') {
    const publishing = native.publishReplay(
      ...replayLimits(bufferSize, windowTime),
      orDefaultClock(third || clock),
    );
    return traced((source) => uninterruptible(publishing(source)));
  }
  // One subject serves every subscription, unlike in the engine's form with a selector.
  return traced((source) => multicast(new ReplaySubject(bufferSize, windowTime, clock), third)(source));
}

/** @deprecated Use `share`. */
export function refCount<T>(): MonoTypeOperatorFunction<T> {
  // Anything else that can connect is connected for each subscriber, and never disconnected.
  const connecting = operator<T>((source, down) => {
    if (!down.listen(source).closed) (source as Connectable<T>).connect();
  });
  return traced((source) =>
    source instanceof ConnectableObservable ? native.refCount<T>()(source) : connecting(source),
  );
}

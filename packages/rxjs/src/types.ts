import type {
  InteropObservable,
  ObservedValueOf,
  ReadableStreamLike,
  Subscribable,
  TeardownLogic,
  TimestampProvider,
  UnaryFunction,
} from '@weirx/core';
import type { Observable } from './declared/observable.js';
import type { Subscriber, Subscription } from './declared/subscriber.js';

export type {
  CompleteNotification,
  ErrorNotification,
  Falsy,
  InteropObservable,
  NextNotification,
  ObservableInputTuple,
  ObservableNotification,
  ObservedValueOf,
  Observer,
  ReadableStreamLike,
  SubjectLike,
  Subscribable,
  SubscriptionLike,
  TeardownLogic,
  TimeInterval,
  Timestamp,
  TimestampProvider,
  TruthyTypesOf,
  UnaryFunction,
  Unsubscribable,
  ValueFromArray,
} from '@weirx/core';

export interface OperatorFunction<T, R> extends UnaryFunction<Observable<T>, Observable<R>> {}

export interface MonoTypeOperatorFunction<T> extends OperatorFunction<T, T> {}

/** Anything that `from` turns into a stream. The last is another library's observable, such as RxJS's own. */
export type ObservableInput<T> =
  | Observable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStream<T>
  | ReadableStreamLike<T>
  | { subscribe(observer: any): unknown; forEach(next: (value: T) => void, ...rest: any[]): unknown };

/** @deprecated It is what `lift` takes. Write an operator as a function that returns `new Observable()`. */
export interface Operator<_T, R> {
  call(subscriber: Subscriber<R>, source: any): TeardownLogic;
}

export interface Connectable<T> extends Observable<T> {
  connect(): Subscription;
}

export interface SchedulerAction<T> extends Subscription {
  schedule(state?: T, delay?: number): Subscription;
}

export interface SchedulerLike extends TimestampProvider {
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay: number, state: T): Subscription;
  schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay: number, state?: T): Subscription;
  schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay?: number, state?: T): Subscription;
}

interface OptionalObserver<T> {
  closed?: boolean;
  next?: (value: T) => void;
  error?: (error: any) => void;
  complete?: () => void;
}

export interface NextObserver<T> extends OptionalObserver<T> {
  next: (value: T) => void;
}

export interface ErrorObserver<T> extends OptionalObserver<T> {
  error: (error: any) => void;
}

export interface CompletionObserver<T> extends OptionalObserver<T> {
  complete: () => void;
}

export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>;

export type FactoryOrValue<T> = T | (() => T);

/** @deprecated Use `ObservableInput`. */
export type SubscribableOrPromise<T> =
  | Subscribable<T>
  | Subscribable<never>
  | PromiseLike<T>
  | InteropObservable<T>;

/** @deprecated Use `InteropObservable`. */
export type ObservableLike<T> = InteropObservable<T>;

export type ObservedValueUnionFromArray<X> = X extends Array<ObservableInput<infer T>> ? T : never;

/** @deprecated Use `ObservedValueUnionFromArray`. */
export type ObservedValuesFromArray<X> = ObservedValueUnionFromArray<X>;

export type ObservedValueTupleFromArray<X> = { [K in keyof X]: ObservedValueOf<X[K]> };

export type ValueFromNotification<N> = N extends { kind: 'N'; value: infer V } ? V : never;

export type Cons<X, Y extends readonly any[]> = [arg: X, ...rest: Y];

export type Head<X extends readonly any[]> = X extends readonly [] ? unknown : X[0];

export type Tail<X extends readonly any[]> = X extends readonly []
  ? []
  : X extends readonly [any?, ...infer Rest]
    ? Rest
    : never;

// As every file in this folder, this gives the classes their types, and takes their values from the `export *`. A value
// is a constructor function, so that ES5 code can extend it; but a compiler names a type in a library's declarations, and a
// linter knows it for RxJS's, only if it is a class declared here. For types, a declaration hides what the star exports.
import type * as core from '@weirx/core';
import type * as multicasting from '@weirx/multicast';
import type { Observer, Operator, TeardownLogic } from '../types.js';
import type { Piping } from './piping.js';
import type { Spelled } from './spelled.js';
import type { Subject } from './subjects.js';
import type { Subscriber, Subscription } from './subscriber.js';

export * from '../classes/observable.js';

type SubscribeOptions = Spelled['options'];

// The engine's overloads of `pipe` must come last: TypeScript infers from one class to the other by pairing them from the end.
declare const NativeObservable: new <T>() => Piping<T> & core.Observable<T>;

/** A stream of values over time. It adds no member to the engine's class, so each is assignable to the other. */
export declare class Observable<T> extends NativeObservable<T> {
  /** @deprecated Use `new Observable()`. */
  static create: (...args: any[]) => any;

  /** @deprecated It is part of how operators work. */
  source: Observable<any> | undefined;
  /** @deprecated It is part of how operators work. */
  operator: Operator<any, any> | undefined;

  /** `subscribe` runs for each subscriber, and may return a teardown. If it throws, that is the stream's error. */
  constructor(subscribe?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic);

  /** @deprecated Write an operator as a function that returns `new Observable()`. */
  lift<R>(operator?: Operator<T, R>): Observable<R>;

  /** Starts the stream. */
  subscribe(
    observerOrNext?: Partial<Observer<T>> | ((value: T) => void),
    options?: SubscribeOptions,
  ): Subscription;
  /** @deprecated Pass an observer. */
  subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: any) => void) | null,
    complete?: (() => void) | null,
  ): Subscription;

  /** Calls `next` with each value. Resolves on completion; rejects, and unsubscribes, if `next` throws. */
  forEach(next: (value: T) => void): Promise<void>;
  /** @deprecated Leave out the class of the promise. */
  forEach(next: (value: T) => void, promiseClass?: PromiseConstructorLike): Promise<void>;
}

declare const NativeConnectable: Pick<typeof Observable, 'create'> &
  (new <T>() => Observable<T> & multicasting.ConnectableObservable<T>);

/** @deprecated Use `connectable`, or `share` in place of `refCount`. */
export declare class ConnectableObservable<T> extends NativeConnectable<T> {
  source: Observable<T>;

  /** @deprecated Use `connectable`. */
  constructor(source: Observable<T>, subjectFactory: () => Subject<T>);

  /** @deprecated Use `connectable`. */
  connect(options?: multicasting.ConnectOptions): Subscription;
  /** @deprecated Use `share`. */
  refCount(): Observable<T>;
}

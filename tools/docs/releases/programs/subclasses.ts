// Subclasses that override members with the signatures of the first release.
/* oxlint-disable typescript/consistent-type-imports -- a class that is extended is imported as a value */
import {
  type LiftedOperator,
  type Listener,
  Observable,
  type Observer,
  type SubscribeOptions,
  Subscriber,
  Subscription,
  type TeardownLogic,
  type Unsubscribable,
} from '@weirx/core';
import * as rx from '@weirx/rxjs';
import { BehaviorSubject, Subject } from '@weirx/subjects';

export declare class Stream<T> extends Observable<T> {
  override lift<R>(operator?: LiftedOperator<R>): Observable<R>;
  override subscribe(
    observer?: Partial<Observer<T>> | ((value: T) => void),
    options?: SubscribeOptions,
  ): Subscription;
  override subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: any) => void) | null,
    complete?: (() => void) | null,
  ): Subscription;
  override forEach(next: (value: T) => void, promiseClass?: PromiseConstructorLike): Promise<void>;
  override toPromise(promiseClass?: PromiseConstructorLike): Promise<T | undefined>;
  override [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  protected override _subscribe(subscriber: Subscriber<any>): TeardownLogic;
  protected override _start(subscriber: Subscriber<any>): void;
}

export declare class DropInStream<T> extends rx.Observable<T> {
  override [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}

export declare class Channel<T> extends Subject<T> {
  override get paused(): boolean;
  override whenReady(callback: () => void): Subscription;
  override next(value: T): void;
  override error(error: any): void;
  override complete(): void;
  override unsubscribe(): void;
  override asObservable(): Observable<T>;
  override [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  protected override _publish(value: T): void;
  protected override _finish(): void;
  protected override _checkOpen(): void;
}

export declare class Store<T> extends BehaviorSubject<T> {
  override get value(): T;
  override getValue(): T;
}

export declare class Resources extends Subscription {
  override add(teardown: TeardownLogic): void;
  override remove(teardown: Unsubscribable | (() => void)): void;
  override unsubscribe(): void;
  override [Symbol.dispose](): void;
}

export declare class Consumer<T> extends Subscriber<T> {
  override next(value: T): void;
  override error(error?: any): void;
  override complete(): void;
  override branch<S>(listener?: Listener<S> | ((value: S) => void)): Subscriber<S>;
  override listen<S>(source: Observable<S>, listener?: Listener<S> | ((value: S) => void)): Subscriber<S>;
}

export const streams: Observable<number>[] = [new Stream(), new DropInStream(), new Channel(), new Store(1)];

// The second release made the iterator disposable.
export async function first(stream: Observable<number>): Promise<unknown> {
  await using iterator = stream[Symbol.asyncIterator]();
  return (await iterator.next()).value;
}

export declare class DisposableStream<T> extends Observable<T> {
  override [Symbol.asyncIterator](): AsyncIterableIterator<T> & AsyncDisposable;
}

export async function total(stream: Observable<number>): Promise<number> {
  let sum = 0;
  for await (const value of stream) sum += value;
  return sum;
}

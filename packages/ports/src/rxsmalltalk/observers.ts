import { reportError } from '@weirx/core/engine';
import { Emitter as Producing } from '../chain/emitter.js';
import type { Signals, Subscription } from './subscription.js';

/** An observer to subclass. It requests without bound, unless `onSubscribe` is overridden. */
export class Observer<T = unknown> implements Signals<T> {
  subscription: Subscription | undefined = undefined;

  onSubscribe(subscription: Subscription): void {
    this.subscription = subscription;
    this.request(Infinity);
  }

  request(count: number): void {
    this.subscription?.request(count);
  }

  cancel(): void {
    this.subscription?.cancel();
  }

  onNext(_value: T): void {}

  onError(error: unknown): void {
    reportError(error);
  }

  onComplete(): void {}
}

/** Keeps what it is sent. */
export class TestObserver<T = unknown> extends Observer<T> {
  readonly data: T[] = [];
  isCompleted = false;
  isError = false;
  error: unknown = undefined;

  /** Counts from 1. */
  dataAt(index: number): T | undefined {
    return this.data[index - 1];
  }

  override onNext(value: T): void {
    this.data.push(value);
  }

  override onError(error: unknown): void {
    this.isError = true;
    this.error = error;
  }

  override onComplete(): void {
    this.isCompleted = true;
  }
}

/** What `Observable.create` hands to its function. What it is sent beyond the demand waits in a buffer. */
export class Emitter<T> extends Producing<T> implements Signals<T> {
  onNext(value: T): void {
    this._subscriber.next(value);
  }

  onError(error: unknown): void {
    this._subscriber.error(error);
  }

  onComplete(): void {
    this._subscriber.complete();
  }
}

import type { Callbacks } from './observer.js';
import { Stream } from './stream.js';

/** The stream of a dialect whose `subscribe` takes an observer, or its three methods as arguments. */
export abstract class Subscribing<T, Observer, Subscription> extends Stream<T> {
  subscribe(observer: Partial<Observer>): Subscription;
  subscribe(...callbacks: Callbacks<T>): Subscription;
  subscribe(...args: unknown[]): Subscription {
    return this._attach(args);
  }

  /** @internal */
  abstract _attach(args: unknown[]): Subscription;
}

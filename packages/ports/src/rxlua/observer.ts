import { Subscriber } from '@weirx/core';
import { OnNextEmitter } from '../chain/emitter.js';
import { type Callbacks, type Spelling, toObserver } from '../chain/observer.js';
import { Handle, requireTeardown } from '../chain/teardown.js';
import { type Several, signalOf } from './several.js';

export const spelling: Spelling = ['onNext', 'onError', 'onComplete', 'onCompleted'];

export interface Signals<T> {
  onNext(value: T): void;
  onError(error: unknown): void;
  onComplete(): void;
  onCompleted(): void;
}

/** It takes no signal after an error or completion. `Observable.create` hands one to its function. */
export class Observer<T> extends OnNextEmitter<T> implements Signals<T> {
  static create<T>(...callbacks: Callbacks<T>): Observer<T> {
    return new Observer(new Subscriber(toObserver<T>('create', spelling, callbacks)));
  }

  /** Whether it takes no more signals. Setting it stops it for good. */
  get stopped(): boolean {
    return this._subscriber.isStopped;
  }

  set stopped(stopped: boolean) {
    if (stopped) this._subscriber.unsubscribe();
    else if (this.stopped) throw new TypeError('stopped: an observer cannot start again; create another');
  }

  /** Several values are sent as one array. */
  override onNext(...values: T & Several): void;
  override onNext(value: T): void;
  override onNext(...values: any): void {
    super.onNext(signalOf(values));
  }

  onComplete(): void {
    this.onCompleted();
  }
}

export class Subscription extends Handle {
  static create(action?: () => void): Subscription {
    return new Subscription(action && requireTeardown('create', action));
  }

  get unsubscribed(): boolean {
    return this._subscription.closed;
  }

  unsubscribe(): void {
    this._subscription.unsubscribe();
  }
}

import { observeOn, type Observer as EngineObserver, type Scheduler, Subscriber } from '@weirx/core';
import { checkFunction } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { OnNextEmitter } from '../chain/emitter.js';
import { type Callbacks, type OnNextObserver, onNextSpelling, toObserver } from '../chain/observer.js';
import { Notification } from './observable.js';

export type Observer<T> = OnNextObserver<T>;

/** An observer of callbacks. It takes no signal after an error or completion. */
export class AnonymousObserver<T> extends OnNextEmitter<T> {
  /** @internal */
  readonly _callbacks: Partial<EngineObserver<T>>;

  constructor(...callbacks: Callbacks<T>) {
    const observer = toObserver<T>('create', onNextSpelling, callbacks);
    super(new Subscriber(observer));
    this._callbacks = observer;
  }

  // What a callback throws goes to whoever calls these three, such as `do`. A subscription reports it instead.
  override onNext(value: T): void {
    if (!this.isStopped) this._callbacks.next?.(value);
  }

  override onError(error: unknown): void {
    this._end(() => {
      if (!this._callbacks.error) throw error;
      this._callbacks.error(error);
    });
  }

  override onCompleted(): void {
    this._end(() => this._callbacks.complete?.());
  }

  /** @internal */
  _end(signal: () => void): void {
    if (this.isStopped) return;
    this._subscriber.isStopped = true;
    try {
      signal();
    } finally {
      this.dispose();
    }
  }

  get isStopped(): boolean {
    return this._subscriber.isStopped;
  }

  dispose(): void {
    this._subscriber.unsubscribe();
  }

  /** A function that takes notifications. */
  toNotifier(): (notification: Notification<T>) => void {
    return (notification) => notification.accept(this);
  }

  /** The same observer, with nothing else that it may be. */
  asObserver(): AnonymousObserver<T> {
    return Observer.fromNotifier(this.toNotifier());
  }

  /** The same observer, told of each signal in a task of `scheduler`. */
  notifyOn(scheduler: Scheduler): AnonymousObserver<T> {
    const signals = new Subject<Notification<T>>();
    signals.pipe(observeOn(scheduler)).subscribe(this.toNotifier());
    return Observer.fromNotifier((notification) => signals.next(notification));
  }

  /** The same observer, but a signal that comes after the end, or inside another, throws. */
  checked(): Observer<T> {
    let state: 'ready' | 'busy' | 'ended' = 'ready';
    const send = (name: string, notification: Notification<T>): void => {
      if (state === 'busy') throw new Error(`${name}: the observer is still handling another signal`);
      if (state === 'ended') throw new Error(`${name}: the observer has already had an error or completion`);
      state = 'busy';
      try {
        notification.accept(this);
      } finally {
        state = notification.hasValue ? 'ready' : 'ended';
      }
    };
    return {
      onNext: (value) => send('onNext', Notification.createOnNext(value)),
      onError: (error) => send('onError', Notification.createOnError(error)),
      onCompleted: () => send('onCompleted', Notification.createOnCompleted()),
    };
  }
}

export const Observer = {
  create<T>(...callbacks: Callbacks<T>): AnonymousObserver<T> {
    return new AnonymousObserver(...callbacks);
  },

  /** An observer that hands each signal to `handler` as a notification. */
  fromNotifier<T>(handler: (notification: Notification<T>) => void, thisArg?: unknown): AnonymousObserver<T> {
    checkFunction('fromNotifier', 'handler', handler);
    return new AnonymousObserver<T>(
      (value) => handler.call(thisArg, Notification.createOnNext(value)),
      (error) => handler.call(thisArg, Notification.createOnError(error)),
      () => handler.call(thisArg, Notification.createOnCompleted()),
    );
  },
};

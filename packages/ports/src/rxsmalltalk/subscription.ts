import { noop, type Observable, type PublisherSubscription, toPublisher } from '@weirx/core';
import { expected, reportError } from '@weirx/core/engine';
import { type Spelling, subscribeWith, toObserver } from '../chain/observer.js';
import { Stream } from '../chain/stream.js';
import { Emitter, Observer } from './observers.js';

export const spelling: Spelling = ['onNext', 'onError', 'onComplete'];

export interface Signals<T> {
  onNext(value: T): void;
  onError(error: unknown): void;
  onComplete(): void;
}

/** Whatever can be subscribed. One with no `onSubscribe` leaves requesting to whoever subscribed it. */
export interface ObserverLike<T> extends Partial<Signals<T>> {
  onSubscribe?(subscription: Subscription<unknown, unknown>): void;
}

/** The link between a source and one observer. A new kind of source overrides `request`. */
export class Subscription<T = unknown, Data = unknown> {
  cancelled = false;
  completed = false;
  /** The way to the observer. It has every method, and is silent after an ending or `cancel()`. */
  readonly observer: Signals<T>;

  constructor(
    observer: ObserverLike<T> | ((value: T) => void),
    readonly data: Data,
  ) {
    const { next, error = reportError, complete } = toObserver<T>('subscribe', spelling, [observer]);
    // Not `completed`, which a subclass may set before it sends the last signals.
    let ended = false;
    const open = (): boolean => !this.cancelled && !ended;
    const onError = (reason: unknown): void => {
      if (!open()) return;
      this.cancel();
      error(reason);
    };
    this.observer = {
      onNext: (value) => {
        try {
          if (open()) next?.(value);
        } catch (thrown) {
          if (open()) onError(thrown);
          else reportError(thrown);
        }
      },
      onError,
      onComplete: () => {
        if (!open()) return;
        this.completed = ended = true;
        complete?.();
      },
    };
  }

  /** Asks for `count` more values. By itself it does nothing. */
  request(_count: number): void {}

  /** Stops everything, completion included. */
  cancel(): void {
    this.cancelled = true;
  }

  /** Tells the observer, once, unless it has cancelled. */
  complete(): void {
    this.observer.onComplete();
  }
}

/** A function, a subject or one of the engine's observers has no way to ask. */
function knowsNoDemand(observer: any): boolean {
  return typeof observer === 'function' || observer instanceof Stream || typeof observer?.next === 'function';
}

/** Hands a new subscription to its observer, and returns it. */
export function begin<S extends Subscription<any>>(observer: any, subscription: S): S {
  // So that an `onSubscribe` that is overridden can call `this.request` without keeping the subscription.
  if (observer instanceof Observer) observer.subscription = subscription;
  if (typeof observer?.onSubscribe === 'function') observer.onSubscribe(subscription);
  else if (knowsNoDemand(observer)) subscription.request(Infinity);
  return subscription;
}

/** A bad count is the subscription's error, as in Reactive Streams. */
function accepts(subscription: Subscription<any>, count: number): boolean {
  if (count >= 0 && Math.floor(count) === count) return true;
  subscription.observer.onError(expected('request', 'count', 'an integer from 0 up', count, RangeError));
  return false;
}

/** The model of a hand-written subscription. */
export class ArraySubscription<T> extends Subscription<T, ArrayLike<T>> {
  private _index = 0;
  private _wanted = 0;
  private _emitting = false;

  override request(count: number): void {
    if (!accepts(this, count)) return;
    this._wanted += count;
    // A request from inside `onNext` is served by the loop that is running, so the stack stays flat.
    if (this._emitting) return;
    this._emitting = true;
    while (this._wanted > 0 && this._index < this.data.length && !this.cancelled) {
      this._wanted--;
      this.observer.onNext(this.data[this._index++]);
    }
    this._emitting = false;
    if (this._index >= this.data.length) this.complete();
  }
}

/** A subscription to one of the engine's streams, which does the counting. */
export class StreamSubscription<T> extends Subscription<T, Observable<T>> {
  private _upstream: PublisherSubscription | undefined = undefined;
  private _requested = false;
  /** An ending that came before any request, and waits for one. */
  private _ending: (() => void) | undefined = undefined;

  start(observer: unknown): this {
    if (observer instanceof Emitter) {
      // What `create` was given counts nothing: its consumer's gate and scheduler go on upstream.
      const link = subscribeWith(this.data, spelling, [observer]);
      this._upstream = { request: noop, cancel: () => link.unsubscribe() };
      return this;
    }
    const end = (ending: () => void): void => {
      if (this._requested) ending();
      else this._ending = ending;
    };
    toPublisher(this.data).subscribe({
      onSubscribe: (upstream) => {
        this._upstream = upstream;
        begin(observer, this);
      },
      onNext: this.observer.onNext,
      onError: (error) => end(() => this.observer.onError(error)),
      onComplete: () => end(() => this.complete()),
    });
    return this;
  }

  override request(count: number): void {
    if (!accepts(this, count)) return;
    this._requested = true;
    if (this._ending) this._ending();
    else if (count > 0) this._upstream!.request(count);
  }

  override cancel(): void {
    super.cancel();
    this._upstream!.cancel();
  }
}

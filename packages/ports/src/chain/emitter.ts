import { Observable, type Subscriber } from '@weirx/core';
import { checkFunction } from '@weirx/core/engine';
import { type Cleanup, toTeardown } from './teardown.js';

/** What `create` hands to its function. Each dialect adds its own names for the signals. */
export class Emitter<T> {
  /** @internal */
  readonly _subscriber: Subscriber<T>;

  /** @internal */
  constructor(subscriber: Subscriber<T>) {
    this._subscriber = subscriber;
  }

  /** Whether the subscription has ended. */
  get closed(): boolean {
    return this._subscriber.closed;
  }

  /** Whether the consumer asks for no values just now. A producer that can wait should. */
  get paused(): boolean {
    return this._subscriber.paused;
  }

  /** Calls `callback` once, when not paused. */
  whenReady(callback: () => void): void {
    checkFunction('whenReady', 'callback', callback);
    this._subscriber.whenReady(callback);
  }

  /** Runs `cleanup` when the subscription ends. */
  add(cleanup: Cleanup): void {
    this._subscriber.add(toTeardown(cleanup));
  }
}

export class OnNextEmitter<T> extends Emitter<T> {
  onNext(value: T): void {
    this._subscriber.next(value);
  }

  onError(error: unknown): void {
    this._subscriber.error(error);
  }

  onCompleted(): void {
    this._subscriber.complete();
  }
}

export class NextEmitter<T> extends Emitter<T> {
  next(value: T): void {
    this._subscriber.next(value);
  }

  error(error?: unknown): void {
    this._subscriber.error(error);
  }

  complete(): void {
    this._subscriber.complete();
  }

  unsubscribe(): void {
    this._subscriber.unsubscribe();
  }
}

/** The engine's stream for a dialect's `create`. */
export function produced<T, E>(
  name: string,
  face: new (subscriber: Subscriber<T>) => E,
  produce: (emitter: E) => unknown,
): Observable<T> {
  checkFunction(name, 'the producer', produce);
  return new Observable((subscriber) => toTeardown(produce(new face(subscriber))));
}

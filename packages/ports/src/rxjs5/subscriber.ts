import * as core from '@weirx/core';
import { Emitter } from '../chain/emitter.js';
import {
  type Callbacks,
  engineSpelling,
  type NextObserver,
  toObserver,
  toSubscriber,
} from '../chain/observer.js';
import { type Cleanup, toTeardown } from '../chain/teardown.js';

/** The engine's, with RxJS 5's `EMPTY`. */
export class Subscription extends core.Subscription {
  static get EMPTY(): Subscription {
    const over = new Subscription();
    over.unsubscribe();
    return over;
  }

  static override [Symbol.hasInstance](candidate: unknown): boolean {
    if (this !== Subscription)
      return Object.prototype.isPrototypeOf.call(this.prototype, candidate as object);
    return candidate instanceof core.Subscription || candidate instanceof Subscriber;
  }
}

const callbacksOf = new WeakMap<object, Partial<core.Observer<any>>>();

/** For `do`: what a plain `Subscriber`'s callbacks throw must reach the caller, and not be reported. */
export function unguarded(observer: any): unknown {
  const callbacks = callbacksOf.get(observer);
  if (!callbacks) return observer;
  const sending =
    (signal: keyof core.Observer<unknown>) =>
    (...args: [any]) => {
      if (observer.closed) return;
      let goesOn = false;
      try {
        callbacks[signal]?.(...args);
        goesOn = signal === 'next';
      } finally {
        if (!goesOn) observer.unsubscribe();
      }
    };
  return { next: sending('next'), error: sending('error'), complete: sending('complete') };
}

/** An observer that is also its own subscription. An operator for `lift` overrides `_next`, `_error` or `_complete`. */
export class Subscriber<T> extends Emitter<T> {
  protected isStopped = false;
  protected readonly destination: NextObserver<unknown>;
  /** Outlasts the input, since an operator may still be at work after its source has ended. */
  private readonly _lifetime: core.Subscriber<unknown>;

  constructor(destination?: Partial<NextObserver<never>> | null);
  constructor(...callbacks: Callbacks<T>);
  constructor(...args: unknown[]) {
    // The face that a producer gets has nothing to add, so the engine may go past it.
    const mere = new.target === Subscriber && args[0] instanceof core.Subscriber;
    const lifetime = mere ? (args[0] as core.Subscriber<unknown>) : toSubscriber(engineSpelling, args);
    const input = (): core.Subscriber<T> =>
      lifetime.branch({
        next: (value) => this.next(value),
        error: (error) => this.error(error),
        complete: () => this.complete(),
      });
    super(mere ? lifetime : input());
    this._lifetime = lifetime;
    this.destination = args[0] instanceof Subscriber ? args[0] : lifetime;
    if (new.target === Subscriber && !mere && !(args[0] instanceof Emitter))
      callbacksOf.set(this, toObserver('Subscriber', engineSpelling, args));
  }

  static create<T>(...callbacks: Callbacks<T>): Subscriber<T> {
    return new Subscriber(...callbacks);
  }

  override get closed(): boolean {
    return this._lifetime.closed;
  }

  override add(cleanup: Cleanup | void): void {
    if (cleanup !== this) this._lifetime.add(toTeardown(cleanup));
  }

  /** Forgets a teardown without running it. */
  remove(teardown: (() => void) | core.Unsubscribable): void {
    this._lifetime.remove(teardown);
  }

  next(value: T): void {
    if (!this.isStopped && !this.closed) this._next(value);
  }

  error(error?: unknown): void {
    if (this._stop()) this._error(error);
  }

  complete(): void {
    if (this._stop()) this._complete();
  }

  unsubscribe(): void {
    this.isStopped = true;
    this._lifetime.unsubscribe();
  }

  protected _next(value: T): void {
    this.destination.next(value);
  }

  protected _error(error: unknown): void {
    this.destination.error(error);
    this.unsubscribe();
  }

  protected _complete(): void {
    this.destination.complete();
    this.unsubscribe();
  }

  /** Whether it was still open. */
  private _stop(): boolean {
    const open = !this.isStopped && !this.closed;
    this.isStopped = true;
    return open;
  }
}

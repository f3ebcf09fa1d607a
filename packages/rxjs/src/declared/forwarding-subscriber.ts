import type { Observer } from '../types.js';
import type { OwnPaused, OwnSchedulerAndSignal } from './replaceable.js';
import type * as given from './subscriber.js';

declare const NativeSubscriber: new <T>() => given.Subscriber<T> & OwnPaused & OwnSchedulerAndSignal;

/**
 * What `new Subscriber` and a subclass make. The type that is exported as `Subscriber` lacks the protected members,
 * since the engine's subscribers must be assignable to it.
 */
export declare class Subscriber<T> extends NativeSubscriber<T> {
  /** A subscription that has already ended. */
  static EMPTY: given.Subscription;

  /** @deprecated Pass an observer to `subscribe`. */
  static create<T>(
    next?: (value?: T) => void,
    error?: (error?: any) => void,
    complete?: () => void,
  ): given.Subscriber<T>;

  /** @deprecated Write an operator as a function that returns `new Observable()`. */
  protected destination: given.Subscriber<any> | Observer<any>;

  /** @deprecated Pass an observer to `subscribe`. */
  constructor(destination?: given.Subscriber<any> | Observer<any>);

  protected _next(value: T): void;
  protected _error(error: any): void;
  protected _complete(): void;
}

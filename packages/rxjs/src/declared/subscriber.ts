import type * as core from '@weirx/core';
import type { Subscriber as ForwardingSubscriber } from './forwarding-subscriber.js';

export * from '../classes/subscriber.js';
export * from '../classes/subscription.js';

/** A resource that can be released once. It adds no member to the engine's class, so each is assignable to the other. */
export declare class Subscription extends core.Subscription {
  /** A subscription that has already ended. */
  static EMPTY: Subscription;

  constructor(initialTeardown?: () => void);
}

/** What a producer emits into. */
export interface Subscriber<T> extends core.Subscriber<T> {
  /** @deprecated Use `closed`. */
  isStopped: boolean;
}
export declare const Subscriber: typeof ForwardingSubscriber;

import * as core from '@weirx/core';
import { givenScheduler } from '@weirx/core/engine';
import type * as declared from '../declared/subscriber.js';
import type { Observer } from '../types.js';
import { callable, copyFields } from './callable.js';
import { Observable } from './observable.js';
import { Subscription } from './subscription.js';
import { yieldingGetters } from './yielding-getters.js';
import { awaitingZonePlugin } from './zone-plugin.js';

const nobody: Observer<unknown> = {
  next() {},
  error(error) {
    throw error;
  },
  complete() {},
};

/**
 * A subscriber that passes signals to `destination`, through methods that a subclass may override. Its prototype is
 * `Subscriber.prototype`, whose methods are also called on the engine's subscribers, which have no destination.
 */
class ForwardingSubscriber<T> extends core.Subscriber<T> {
  /** A subscription that has already ended. */
  static get EMPTY(): core.Subscription {
    return Subscription.EMPTY;
  }

  protected destination: core.Subscriber<any> | Observer<any>;

  constructor(destination?: core.Subscriber<any> | Observer<any>) {
    super(undefined, flowOf(destination));
    this.destination = destination || nobody;
    if (isSubscription(destination)) destination.add(this);
  }

  override next(value: T): void {
    if (this.isStopped || this.destination === undefined) super.next(value);
    else this._next(value);
  }

  override error(error?: any): void {
    if (this.isStopped || this.destination === undefined) return super.error(error);
    this.isStopped = true;
    this._error(error);
  }

  override complete(): void {
    if (this.isStopped || this.destination === undefined) return super.complete();
    this.isStopped = true;
    this._complete();
  }

  override unsubscribe(): void {
    if (this.closed) return;
    super.unsubscribe();
    this.destination = null!;
  }

  protected _next(value: T): void {
    this.destination.next(value);
  }

  protected _error(error: any): void {
    try {
      this.destination.error(error);
    } finally {
      this.unsubscribe();
    }
  }

  protected _complete(): void {
    try {
      this.destination.complete();
    } finally {
      this.unsubscribe();
    }
  }
}

function flowOf(destination: unknown): core.SubscribeOptions | undefined {
  if (!(destination instanceof core.Subscriber)) return undefined;
  return { gate: destination.gate, scheduler: givenScheduler(destination) };
}

/** By shape, since it may be another copy of the library's. */
export function isSubscription(candidate: any): candidate is core.Subscription {
  return (
    typeof candidate?.add === 'function' && typeof candidate.remove === 'function' && 'closed' in candidate
  );
}

function initialize(self: core.Subscriber<unknown>, destination?: Observer<unknown>): void {
  copyFields(self, new core.Subscriber(undefined, flowOf(destination)));
  Object.assign(self, { destination: destination || nobody });
  if (isSubscription(destination)) destination.add(self);
}

function create<T>(
  next?: ((value?: T) => void) | Partial<Observer<T>> | null,
  error?: (error?: any) => void,
  complete?: () => void,
): core.Subscriber<T> {
  return new core.Subscriber(
    next && typeof next === 'object' ? next : { next: next ?? undefined, error, complete },
  );
}

export const Subscriber: typeof declared.Subscriber = /* @__PURE__ */ awaitingZonePlugin(
  /* @__PURE__ */ callable<typeof declared.Subscriber>(
    /* @__PURE__ */ yieldingGetters(ForwardingSubscriber, ['paused', 'scheduler', 'signal']),
    {
      named: (construct) =>
        function Subscriber(...args) {
          return construct(this, new.target, args);
        },
      native: core.Subscriber,
      statics: { create },
      initialize,
    },
  ),
  Observable,
);

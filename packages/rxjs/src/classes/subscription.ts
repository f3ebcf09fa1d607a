import * as core from '@weirx/core';
import { callable } from './callable.js';

function closedSubscription(): Subscription {
  const subscription = new core.Subscription();
  subscription.unsubscribe();
  return subscription;
}

/** A resource that can be released once. It is the engine's own class. */
export type Subscription = core.Subscription;
export const Subscription: {
  new (initialTeardown?: () => void): Subscription;
  readonly prototype: Subscription;
  /** A subscription that has already ended. */
  EMPTY: Subscription;
} = /* @__PURE__ */ callable(core.Subscription, {
  statics: { EMPTY: /* @__PURE__ */ closedSubscription() },
});

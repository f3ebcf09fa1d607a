import * as core from '@weirx/core';
import type * as declared from '../declared/subscriber.js';
import { callable } from './callable.js';

function closedSubscription(): core.Subscription {
  const subscription = new core.Subscription();
  subscription.unsubscribe();
  return subscription;
}

export const Subscription: typeof declared.Subscription = /* @__PURE__ */ callable(core.Subscription, {
  statics: { EMPTY: /* @__PURE__ */ closedSubscription() },
});

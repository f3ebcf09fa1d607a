// As main.ts, and apart from it so that only a test loads the test classes.
import type { RunHelpers } from '../testing/test-scheduler.js';

export { SubscriptionLog, type TestMessage } from '../testing/messages.js';
export { ColdObservable, HotObservable } from '../testing/test-observables.js';

export type observableToBeFn = ReturnType<RunHelpers['expectObservable']>['toBe'];
export type subscriptionLogsToBeFn = ReturnType<RunHelpers['expectSubscriptions']>['toBe'];

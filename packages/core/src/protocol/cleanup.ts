import { reportError, reporting } from './hooks.js';
import { type CleanupWaiter, type Failure, failureTakerOf, ledger } from './pending-cleanup.js';
import { attachFirst, Subscription } from './subscription.js';

/**
 * Asynchronous work that may outlast a subscription, such as the release of a resource. Unless it has settled by the
 * time that subscription closes, it is then pending, for that one and for all that own it.
 */
export class Cleanup {
  /** `null` once there is nothing to wait for. */
  private _waiters: CleanupWaiter[] | null = [];
  /** One child of each subscription whose end makes it pending. */
  private readonly _reminders: Subscription[] = [];

  constructor(subscription?: Subscription) {
    ledger.unsettled++;
    ledger.epoch++;
    if (subscription) this.beginWith(subscription);
  }

  beginWith(owner: Subscription): void {
    if (this._waiters === null || owner.closed) return;
    const reminder = new Subscription(this);
    this._reminders.push(reminder);
    // Another teardown may end the consumer, who must know by then what to wait for.
    attachFirst(owner, reminder);
  }

  /** A subscription that it was to begin with is closing. */
  unsubscribe(): void {
    if (this._waiters !== null) ledger.begun.push(this);
  }

  /** Says whether there is anything to wait for. */
  addWaiter(waiter: CleanupWaiter): boolean {
    this._waiters?.push(waiter);
    return this._waiters !== null;
  }

  /** The work is over. Its failure goes to those who wait or are going to, and is reported if there are none. */
  settle(failure?: Failure): void {
    if (failure) {
      const takers = [
        ...(this._waiters ?? []).map((waiter) => waiter.onFailure),
        ...this._reminders.map(failureTakerOf),
      ].filter((take) => take !== undefined);
      if (takers.length === 0) reportError(failure.error);
      for (const take of takers) take(failure.error);
    }
    this.abandon();
  }

  /** Lets all who wait go on. */
  abandon(): void {
    const waiters = this._waiters;
    if (waiters === null) return;
    this._waiters = null;
    ledger.unsettled--;
    for (const reminder of this._reminders.splice(0)) reminder.unsubscribe();
    for (const waiter of waiters) reporting(waiter.done);
  }
}

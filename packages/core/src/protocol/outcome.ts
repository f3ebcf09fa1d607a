import { type Failure, pending, whenCleanedUp } from './pending-cleanup.js';
import type { Subscription } from './subscription.js';

/** How a stream has ended, for a consumer that waits for pending cleanup before it says so. Make it before subscribing. */
export class Outcome {
  /** The stream's error, or else the first of its cleanup. */
  failure: Failure | undefined;
  private readonly _epoch = pending.epoch;

  /** For the consumer's listener. */
  readonly cleanupFailed = (error: unknown): void => void (this.failure ??= { error });

  /**
   * Calls `done` once `consumer`, which is about to close, has been cleaned up. If no cleanup can come it does not wait for
   * the teardown either, so `done` stays ahead of the microtasks which that queues, as in RxJS.
   */
  settle(consumer: Subscription, done: () => void): void {
    if (pending.books === null || pending.epoch === this._epoch) done();
    else consumer.add(() => whenCleanedUp(consumer, done, this.cleanupFailed));
  }
}

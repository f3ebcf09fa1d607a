import type { Subscription } from '../declared/subscriber.js';
import { AsyncAction, AsyncScheduler } from './async.js';

export class QueueAction<T> extends AsyncAction<T> {
  override schedule(state?: T, delay = 0): Subscription {
    if (delay > 0 || this.closed) return super.schedule(state, delay);
    this.state = state;
    this.delay = delay;
    this.scheduler.flush(this);
    return this;
  }

  override execute(state: T, delay: number): any {
    return delay > 0 || this.closed ? super.execute(state, delay) : this._execute(state, delay);
  }
}

export class QueueScheduler extends AsyncScheduler {}

/** Runs work at once, or after the work that is running. Work with a delay goes on a timer. */
export const queueScheduler: QueueScheduler = /* @__PURE__ */ new QueueScheduler(QueueAction);

/** @deprecated Use `queueScheduler`. */
export const queue: QueueScheduler = queueScheduler;

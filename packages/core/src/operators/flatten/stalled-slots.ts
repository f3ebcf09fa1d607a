import { keepEmitted } from '../../observable/keepable.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Subscription } from '../../protocol/subscription.js';

/**
 * A merger's inner streams that would have ended but for a pause. A group or a window that has to wait for their slots
 * would have been subscribed at once, so it keeps its values until it is.
 */
export class StalledSlots {
  private readonly _inners = new Set<Subscriber<any>>();
  /** By the place in the merger's queue, counted from the first value that was ever in it after this was made. */
  private readonly _keeping = new Map<number, Subscription>();
  private _taken = 0;

  add(inner: Subscriber<any>): void {
    if (this._inners.has(inner)) return;
    this._inners.add(inner);
    inner.add(() => this._inners.delete(inner));
  }

  /** A value is about to be queued behind `ahead` others. While the merger is `catchingUp`, its slots are late too. */
  queueing(name: string, down: Subscriber<any>, ahead: number, catchingUp: boolean): void {
    const keeping = catchingUp || this._inners.size > 0 ? keepEmitted(name, down) : undefined;
    if (keeping) this._keeping.set(this._taken + ahead, keeping);
  }

  /** A value has been taken from the queue. Returns what to unsubscribe once its stream has started. */
  take(): Subscription | undefined {
    const place = this._taken++;
    if (this._keeping.size === 0) return undefined;
    const keeping = this._keeping.get(place);
    this._keeping.delete(place);
    return keeping;
  }
}

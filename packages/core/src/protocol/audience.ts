import { Link } from '../collections/link.js';
import type { Subscriber } from './subscriber.js';

/** A symbol, for the reason given in observable/hidden-keys.ts. */
const lineKey = /* @__PURE__ */ Symbol('subscribers');

/** Subscribers who get the same values, in the order in which they joined. Each leaves when it closes. */
export class Audience<T> {
  declare readonly [lineKey]: Link<Subscriber<T>>;
  private _arrivals = 0;

  constructor() {
    this[lineKey] = new Link();
  }

  /** @internal Keeps Vue's `reactive` out, or an effect that feeds a subject would depend on its subscribers' state. */
  get __v_skip(): boolean {
    return true;
  }

  get isEmpty(): boolean {
    return this[lineKey].next === this[lineKey];
  }

  add(subscriber: Subscriber<T>): void {
    subscriber.add(new Link(subscriber, ++this._arrivals).insertBefore(this[lineKey]));
  }

  /** One who joins meanwhile does not get the value. */
  publish(value: T): void {
    const line = this[lineKey];
    const last = this._arrivals;
    for (let link = line.next; link !== line && link.arrival <= last; link = link.next) {
      link.item!.next(value);
    }
  }

  toArray(): Subscriber<T>[] {
    const line = this[lineKey];
    const subscribers: Subscriber<T>[] = [];
    for (let link = line.next; link !== line; link = link.next) subscribers.push(link.item!);
    return subscribers;
  }

  /** Takes each subscriber off the list, and calls `farewell` with it. */
  dismiss(farewell: (subscriber: Subscriber<T>) => void): void {
    while (!this.isEmpty) {
      const link = this[lineKey].next;
      link.unsubscribe();
      farewell(link.item!);
    }
  }
}

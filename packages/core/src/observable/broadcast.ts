import { Link } from '../collections/link.js';
import { hooks } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Observer, TeardownLogic } from '../protocol/types.js';
import { natureKey } from './hidden-keys.js';
import type { Nature } from './nature.js';
import { Observable } from './observable.js';

/** A symbol, for the reason given in hidden-keys.ts. */
const lineKey = /* @__PURE__ */ Symbol('subscribers');

const completeOne = (subscriber: Subscriber<any>): void => subscriber.complete();

function natureOfBroadcast(this: Broadcast<unknown>): Nature | undefined {
  // A subclass's `lift` may have made it, as a mere stage after its source.
  if (this.source) return undefined;
  return this.isStopped ? 'ended' : 'hot';
}

/** A hot stream that passes each signal to all its subscribers. Subjects, windows and groups are built on it. */
export class Broadcast<T> extends Observable<T> implements Observer<T> {
  /** Whether it has completed or failed. */
  isStopped = false;
  hasError = false;
  thrownError: any = null;
  /** @internal The subscribers, in the order in which they joined. */
  declare readonly [lineKey]: Link<Subscriber<any>>;
  private _arrivals = 0;

  constructor(producer?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic) {
    super(producer);
    this[lineKey] = new Link();
    this[natureKey] = natureOfBroadcast;
  }

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this[lineKey].next !== this[lineKey];
  }

  next(value: T): void {
    this._publish(value);
  }

  error(error: any): void {
    if (this.isStopped) return;
    this.isStopped = this.hasError = true;
    this.thrownError = error;
    this._dismiss((subscriber) => subscriber.error(error));
  }

  complete(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this._dismiss(completeOne);
  }

  /** Gives a value to those who are subscribed now. One who joins meanwhile does not get it. */
  protected _publish(value: T): void {
    if (this.isStopped) return;
    hooks.tracer?.published(this);
    const line = this[lineKey];
    const last = this._arrivals;
    for (let link = line.next; link !== line && link.arrival <= last; link = link.next) {
      link.item!.next(value);
    }
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.hasError) subscriber.error(this.thrownError);
    else if (this.isStopped) subscriber.complete();
    else subscriber.add(new Link(subscriber, ++this._arrivals).insertBefore(this[lineKey]));
  }

  protected _subscribers(): Subscriber<T>[] {
    const subscribers: Subscriber<T>[] = [];
    for (let link = this[lineKey].next; link !== this[lineKey]; link = link.next)
      subscribers.push(link.item!);
    return subscribers;
  }

  /** Takes each subscriber off the list, and calls `farewell` with it. */
  protected _dismiss(farewell: (subscriber: Subscriber<T>) => void): void {
    while (this[lineKey].next !== this[lineKey]) {
      const link = this[lineKey].next;
      link.unsubscribe();
      farewell(link.item!);
    }
  }
}

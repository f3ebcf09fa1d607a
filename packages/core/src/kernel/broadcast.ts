import { Link } from './link.js';
import { Observable } from './observable.js';
import type { Subscriber } from './subscriber.js';
import type { Observer, TeardownLogic } from './types.js';

/** A hot stream that passes each signal to all its subscribers. Subjects, windows and groups are built on it. */
export class Broadcast<T> extends Observable<T> implements Observer<T> {
  /** Whether it has completed or failed. */
  isStopped = false;
  hasError = false;
  thrownError: any = null;
  /** The subscribers, ranked in the order in which they joined. */
  private readonly _line = new Link<Subscriber<any>>();
  private _rank = 0;

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this._line.next !== this._line;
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
    this._dismiss((subscriber) => subscriber.complete());
  }

  /** Gives a value to those who are subscribed now. One who joins meanwhile does not get it. */
  protected _publish(value: T): void {
    if (this.isStopped) return;
    const line = this._line;
    const rank = this._rank;
    for (let link = line.next; link !== line && link.rank <= rank; link = link.next) link.item!.next(value);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.hasError) subscriber.error(this.thrownError);
    else if (this.isStopped) subscriber.complete();
    else subscriber.add(new Link(subscriber, ++this._rank).insertBefore(this._line));
  }

  protected _subscribers(): Subscriber<T>[] {
    const line = this._line;
    const subscribers: Subscriber<T>[] = [];
    for (let link = line.next; link !== line; link = link.next) subscribers.push(link.item!);
    return subscribers;
  }

  /** Takes each subscriber off the list, and calls `farewell` with it. */
  protected _dismiss(farewell: (subscriber: Subscriber<T>) => void): void {
    const line = this._line;
    for (let link; (link = line.next) !== line;) {
      link.unsubscribe();
      farewell(link.item!);
    }
  }
}

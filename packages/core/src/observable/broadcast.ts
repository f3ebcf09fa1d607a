import { Audience } from '../protocol/audience.js';
import { hooks } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Observer, TeardownLogic } from '../protocol/types.js';
import { joinKept } from './hot.js';
import { Observable } from './observable.js';

const completeOne = (subscriber: Subscriber<any>): void => subscriber.complete();

/** A hot stream that passes each signal to all its subscribers. Subjects, windows and groups are built on it. */
export class Broadcast<T> extends Observable<T> implements Observer<T> {
  /** Whether it has completed or failed. */
  isStopped = false;
  hasError = false;
  thrownError: any = null;
  /** @internal Made for the first subscriber. */
  _audience: Audience<any> | null = null;

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this._audience?.isEmpty === false;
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
    this._audience?.publish(value);
  }

  /** A subject that gives a newcomer what this one does. A subclass that gives more than the next signals has its own. */
  protected _twin(): Broadcast<T> {
    return new Broadcast();
  }

  protected override _start(subscriber: Subscriber<T>): void {
    if (!joinKept(this, subscriber)) super._start(subscriber);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.hasError) subscriber.error(this.thrownError);
    else if (this.isStopped) subscriber.complete();
    else (this._audience ??= new Audience()).add(subscriber);
  }

  protected _subscribers(): Subscriber<T>[] {
    return this._audience?.toArray() ?? [];
  }

  /** Takes each subscriber off the list, and calls `farewell` with it. */
  protected _dismiss(farewell: (subscriber: Subscriber<T>) => void): void {
    this._audience?.dismiss(farewell);
  }
}

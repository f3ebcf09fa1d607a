import { Observable } from './observable.js';
import type { Subscriber } from './subscriber.js';
import type { Observer, TeardownLogic } from './types.js';

class Seat<T> {
  next: Seat<T> | null = null;

  constructor(
    private _list: SeatList<T> | null,
    readonly subscriber: Subscriber<T>,
    /** Counts up along the list. */
    readonly serial: number,
    private _previous: Seat<T> | null,
  ) {}

  /** `next` stays as it is, since a delivery may be standing on this seat. */
  unsubscribe(): void {
    const { _list: list, _previous: previous, next } = this;
    if (list === null) return;
    if (previous === null) list.first = next;
    else previous.next = next;
    if (next === null) list.last = previous;
    else next._previous = previous;
    this._list = this._previous = null;
  }
}

class SeatList<T> {
  first: Seat<T> | null = null;
  last: Seat<T> | null = null;
  serial = 0;
}

/** A hot stream that passes each signal to all its subscribers. Subjects, windows and groups are built on it. */
export class Broadcast<T> extends Observable<T> implements Observer<T> {
  /** Whether it has completed or failed. */
  isStopped = false;
  hasError = false;
  thrownError: any = null;
  private readonly _seats = new SeatList<T>();

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this._seats.first !== null;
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
    const { first, serial } = this._seats;
    for (let seat = first; seat !== null && seat.serial <= serial; seat = seat.next)
      seat.subscriber.next(value);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.hasError) subscriber.error(this.thrownError);
    else if (this.isStopped) subscriber.complete();
    else {
      const seats = this._seats;
      const seat = new Seat(seats, subscriber, ++seats.serial, seats.last);
      if (seats.last === null) seats.first = seat;
      else seats.last.next = seat;
      seats.last = seat;
      subscriber.add(seat);
    }
  }

  protected _subscribers(): Subscriber<T>[] {
    const subscribers: Subscriber<T>[] = [];
    for (let seat = this._seats.first; seat !== null; seat = seat.next) subscribers.push(seat.subscriber);
    return subscribers;
  }

  /** Takes each subscriber off the list, and calls `farewell` with it. */
  protected _dismiss(farewell: (subscriber: Subscriber<T>) => void): void {
    for (let seat; (seat = this._seats.first) !== null;) {
      seat.unsubscribe();
      farewell(seat.subscriber);
    }
  }
}

import { type MonoTypeOperatorFunction, Observable, operator, type SubscriptionLike } from '@weirx/core';
import { checkFunction, expected, runRepeatedly } from '@weirx/core/engine';
import { followEvents } from './follow-events.js';
import { type VirtualTimeOptions, VirtualTimeScheduler } from './virtual-time-scheduler.js';

/** Virtual time on dates, to run recorded events in their own time. A number is milliseconds since 1970. */
export class HistoricalScheduler extends VirtualTimeScheduler {
  private _stops = 0;

  constructor(initialTime: Date | number = 0, options?: VirtualTimeOptions) {
    super(toMilliseconds('HistoricalScheduler', 'initialTime', initialTime), options);
  }

  /** `now()` as a date. */
  get date(): Date {
    return new Date(this.now());
  }

  override scheduleAt(task: () => void, time: Date | number): SubscriptionLike {
    return super.scheduleAt(task, time === Infinity ? time : toMilliseconds('scheduleAt', 'time', time));
  }

  override advanceTo(time: Date | number): void {
    const target = toMilliseconds('advanceTo', 'time', time);
    if (target < this.now()) {
      const expectation = `no earlier than now (${this.date.toISOString()})`;
      throw expected('advanceTo', 'time', expectation, new Date(target).toISOString(), RangeError);
    }
    super.advanceTo(target);
  }

  /**
   * Emits each event when this clock reaches its time, and completes with the last. Events are read one at a
   * time, and one whose time has passed is emitted at the present time.
   *
   * Flow: cannot wait, as the events could not when they happened.
   */
  replay<T>(events: Iterable<T>, timeOf: (event: T) => Date | number): Observable<T> {
    if (typeof events?.[Symbol.iterator] !== 'function')
      throw expected('replay', 'events', 'iterable', events);
    checkFunction('replay', 'timeOf', timeOf);
    return new Observable((subscriber) => {
      const iterator = events[Symbol.iterator]();
      let upcoming: IteratorResult<T> | undefined;
      let pulling = false;
      subscriber.add(() => void (pulling || upcoming?.done || iterator.return?.()));
      runRepeatedly(subscriber, this, () => {
        if (upcoming) subscriber.next(upcoming.value);
        if (subscriber.closed) return undefined;
        // A generator cannot be closed from inside itself.
        pulling = true;
        upcoming = iterator.next();
        pulling = false;
        if (subscriber.closed) iterator.return?.();
        else if (upcoming.done) subscriber.complete();
        else return toMilliseconds('replay', "an event's time", timeOf(upcoming.value)) - this.now();
        return undefined;
      });
    });
  }

  /**
   * Lets a stream of events, such as a log that is being read, drive this clock: it advances to each event's time
   * and then passes the event on. An event that is out of order leaves the clock where it is.
   *
   * Flow: passes a pause on, and the clock waits too, even between two events, so that windows do not depend on the
   * consumer's speed. It does not wait under a source that cannot.
   */
  follow<T>(timeOf: (event: T) => Date | number): MonoTypeOperatorFunction<T> {
    checkFunction('follow', 'timeOf', timeOf);
    const millisecondsOf = (event: T): number => toMilliseconds('follow', "an event's time", timeOf(event));
    return operator((source, down) =>
      followEvents(source, down, millisecondsOf, (time, mustWait) => this._advanceUnless(time, mustWait)),
    );
  }

  override stop(): void {
    this._stops++;
    super.stop();
  }

  /** Goes from one task's time to the next, and returns `false` if it had to stop short of `time` to wait. */
  private _advanceUnless(time: number, mustWait: () => boolean): boolean {
    if (this.running) return true;
    const stops = this._stops;
    while (!mustWait()) {
      const target = Math.max(time, this.now());
      const step = Math.min(this.nextDue ?? Infinity, target);
      super.advanceTo(step);
      if (step === target || this._stops !== stops) return true;
    }
    return false;
  }
}

function toMilliseconds(name: string, what: string, time: Date | number): number {
  const isTime = time instanceof Date || typeof time === 'number';
  if (isTime && !Number.isNaN(+new Date(time))) return +time;
  const shown = time instanceof Date ? String(time) : time;
  throw expected(
    name,
    what,
    'a valid date, or milliseconds since 1970',
    shown,
    isTime ? RangeError : TypeError,
  );
}

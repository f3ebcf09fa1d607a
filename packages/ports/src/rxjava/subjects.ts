import { noop, type Scheduler } from '@weirx/core';
import { checkSize, none, type None } from '@weirx/core/engine';
import * as engine from '@weirx/subjects';
import { Latest } from '../chain/latest.js';
import { type OnNextObserver, onNextSpelling } from '../chain/observer.js';
import { defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type TimeUnit, toMillis } from './time-unit.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & OnNextObserver<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, onNextSpelling);

/** A stream that is also an observer. */
export abstract class Subject<T> extends Base<T> {
  protected constructor(subject: AsyncIterable<T>) {
    super(subject);
  }

  /** There is one thread, so it is the subject itself. */
  toSerialized(): this {
    return this;
  }

  hasObservers(): boolean {
    return subjectOf(this).observed;
  }

  hasCompleted(): boolean {
    return subjectOf(this).isStopped && !this.hasThrowable();
  }

  hasThrowable(): boolean {
    return subjectOf(this).hasError;
  }

  getThrowable(): unknown {
    return subjectOf(this).thrownError;
  }
}

/** Passes each signal on to those who are subscribed at the time. */
export class PublishSubject<T> extends Subject<T> {
  static create<T>(): PublishSubject<T> {
    return new PublishSubject(new engine.Subject<T>());
  }
}

/** Gives each new subscriber its latest value first, if it has one and has not ended. */
export class BehaviorSubject<T> extends Subject<T> {
  static create<T>(...defaultValue: [defaultValue?: T]): BehaviorSubject<T> {
    return new BehaviorSubject(new Latest<T>(...defaultValue));
  }

  hasValue(): boolean {
    const { current, isStopped } = subjectOf(this) as Latest<T>;
    return current !== none && !isStopped;
  }

  getValue(): T | null {
    return this.hasValue() ? ((subjectOf(this) as Latest<T>).current as T) : null;
  }

  getValues(): T[] {
    return this.hasValue() ? [this.getValue()!] : [];
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  /** Keeps everything. As in Java, the capacity is only a hint. */
  static create<T>(_capacity?: number): ReplaySubject<T> {
    return new ReplaySubject(new engine.ReplaySubject<T>());
  }

  static createWithSize<T>(size: number): ReplaySubject<T> {
    checkSize('createWithSize', 'size', size);
    return new ReplaySubject(new engine.ReplaySubject<T>(size));
  }

  static createWithTime<T>(time: number, unit: TimeUnit, scheduler?: Scheduler): ReplaySubject<T> {
    const window = toMillis('createWithTime', time, unit);
    return new ReplaySubject(new engine.ReplaySubject<T>(Infinity, window, scheduler));
  }

  static createWithTimeAndSize<T>(
    time: number,
    unit: TimeUnit,
    size: number,
    scheduler?: Scheduler,
  ): ReplaySubject<T> {
    const window = toMillis('createWithTimeAndSize', time, unit);
    checkSize('createWithTimeAndSize', 'size', size);
    return new ReplaySubject(new engine.ReplaySubject<T>(size, window, scheduler));
  }

  getValues(): T[] {
    const values: T[] = [];
    this._engine.subscribe({ next: (value) => values.push(value), error: noop }).unsubscribe();
    return values;
  }

  size(): number {
    return this.getValues().length;
  }

  hasValue(): boolean {
    return this.size() > 0;
  }

  hasAnyValue(): boolean {
    return this.hasValue();
  }

  /** The latest. */
  getValue(): T | null {
    return this.getValues().at(-1) ?? null;
  }
}

class Pending<T> extends engine.AsyncSubject<T> {
  latest: T | None = none;

  override next(value: T): void {
    if (!this.isStopped) this.latest = value;
    super.next(value);
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  static create<T>(): AsyncSubject<T> {
    return new AsyncSubject(new Pending<T>());
  }

  /** Whether it has been given a value and has not failed, even if it has yet to complete. */
  hasValue(): boolean {
    return (subjectOf(this) as Pending<T>).latest !== none && !this.hasThrowable();
  }

  getValue(): T | null {
    return this.hasValue() ? ((subjectOf(this) as Pending<T>).latest as T) : null;
  }
}

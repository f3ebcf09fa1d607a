import type { Subscriber, TeardownLogic } from '@weirx/core';
import { Subject, type SubjectOptions } from './subject.js';

/**
 * A subject with a current value, which each new subscriber gets at once.
 *
 *     -a--b--c-|
 *       a-b--c-|
 *
 * Flow: as `Subject`.
 */
export class BehaviorSubject<T> extends Subject<T> {
  private _value: T;
  /** Values that were sent and are still queued. A subscriber that joins now will get them, so starts before them. */
  private _undelivered = 0;
  private _beforeUndelivered: T | undefined = undefined;

  constructor(initialValue: T, options?: SubjectOptions) {
    super(options);
    this._value = initialValue;
  }

  /** The last value sent. It throws if the subject has failed. */
  get value(): T {
    return this.getValue();
  }

  getValue(): T {
    if (this.hasError) throw this.thrownError;
    this._checkOpen();
    return this._value;
  }

  override next(value: T): void {
    if (this._undelivered++ === 0) this._beforeUndelivered = this._value;
    this._value = value;
    super.next(value);
  }

  protected override _publish(value: T): void {
    this._beforeUndelivered = --this._undelivered > 0 ? value : undefined;
    super._publish(value);
  }

  protected override _twin(): Subject<T> {
    return new BehaviorSubject(this._value);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    const stopped = this.isStopped;
    super._subscribe(subscriber);
    if (!stopped) subscriber.next(this._undelivered > 0 ? (this._beforeUndelivered as T) : this._value);
  }
}

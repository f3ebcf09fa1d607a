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
  /** Under `reentry: 'queue'`, the last value to have gone out. One who joins starts from it, and gets those that are queued. */
  declare private _delivered: T;

  constructor(initialValue: T, options?: SubjectOptions) {
    super(options);
    this._value = initialValue;
    if (this['_deliveries']) this._delivered = initialValue;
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

  // It reads nothing that it writes, or an effect of Vue's that calls it would run again at every other call.
  override next(value: T): void {
    this._value = value;
    super.next(value);
  }

  protected override _publish(value: T): void {
    if (this['_deliveries']) this._delivered = value;
    super._publish(value);
  }

  protected override _twin(): Subject<T> {
    return new BehaviorSubject(this._value);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    const stopped = this.isStopped;
    super._subscribe(subscriber);
    if (!stopped) subscriber.next(this['_deliveries'] ? this._delivered : this._value);
  }
}

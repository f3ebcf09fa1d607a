import type { Subscriber, TeardownLogic } from '@weirx/core';
import { Subject } from './subject.js';

/**
 * A subject that emits only its last value, when it completes, and to anyone who subscribes later.
 *
 *     -a--b--c-|
 *     ---------(c|)
 *
 * Flow: as `Subject`.
 */
export class AsyncSubject<T> extends Subject<T> {
  private _last: T | undefined = undefined;
  private _hasValue = false;
  private _completing = false;

  override next(value: T): void {
    if (!this.closed) super.next(value);
  }

  protected override _publish(value: T): void {
    if (this.isStopped) return;
    this._last = value;
    this._hasValue = true;
  }

  protected override _finish(): void {
    if (this._completing) return;
    this._completing = true;
    if (this._hasValue) super._publish(this._last as T);
    super._finish();
  }

  protected override _twin(): Subject<T> {
    const twin = new AsyncSubject<T>();
    if (this._hasValue) twin.next(this._last as T);
    return twin;
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (this.hasError || !this._completing) return super._subscribe(subscriber);
    if (this._hasValue) subscriber.next(this._last as T);
    subscriber.complete();
  }
}

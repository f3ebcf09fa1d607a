import type { Subscriber } from '@weirx/core';
import { none, type None } from '@weirx/core/engine';
import { ReplaySubject } from '@weirx/subjects';

/** A behaviour subject that may start with no value, as RxJava's and RxLua's may. */
export class Latest<T> extends ReplaySubject<T> {
  current: T | None = none;

  constructor(...initial: [value?: T]) {
    super(1);
    if (initial.length > 0) this.next(initial[0]!);
  }

  override next(value: T): void {
    if (!this.isStopped) this.current = value;
    super.next(value);
  }

  protected override _subscribe(subscriber: Subscriber<T>): void {
    if (this.hasError) subscriber.error(this.thrownError);
    else if (this.isStopped) subscriber.complete();
    else super._subscribe(subscriber);
  }
}

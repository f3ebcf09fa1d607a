import type { Scheduler } from '@weirx/core';
import * as engine from '@weirx/subjects';
import { replaying } from '../chain/replaying.js';
import { currentValueOf, defineSubject, disposeOf, type Paced } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type Observer, spelling } from './observer.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & Observer<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, spelling);

/** Passes each signal on to those who are subscribed at the time. */
export class Subject<T> extends Base<T> {
  constructor();
  /** @internal */
  constructor(subject: engine.Subject<T>);
  constructor(subject = new engine.Subject<T>()) {
    super(subject);
  }

  dispose(): void {
    disposeOf(this);
  }
}

/** Has a current value, which each new subscriber gets first. */
export class BehaviorSubject<T> extends Subject<T> {
  constructor(value: T) {
    super(new engine.BehaviorSubject(value));
  }

  get value(): T {
    return currentValueOf(this);
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  constructor(buffer_size?: number | null, window?: number | null, scheduler?: Scheduler) {
    super(replaying(buffer_size, window, scheduler));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

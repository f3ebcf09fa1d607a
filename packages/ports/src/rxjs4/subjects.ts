import type { Scheduler } from '@weirx/core';
import * as engine from '@weirx/subjects';
import { currentValueOf, defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type OnNextObserver, onNextSpelling } from '../chain/observer.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & OnNextObserver<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, onNextSpelling);

/** Passes each signal on to those who are subscribed at the time. */
export class Subject<T> extends Base<T> {
  constructor();
  /** @internal */
  constructor(subject: engine.Subject<T>);
  constructor(subject = new engine.Subject<T>()) {
    super(subject);
  }

  get isDisposed(): boolean {
    return subjectOf(this).closed;
  }

  hasObservers(): boolean {
    return subjectOf(this).observed;
  }

  dispose(): void {
    subjectOf(this).unsubscribe();
  }
}

/** Has a current value, which each new subscriber gets first. */
export class BehaviorSubject<T> extends Subject<T> {
  constructor(value: T) {
    super(new engine.BehaviorSubject(value));
  }

  getValue(): T {
    return currentValueOf(this);
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  constructor(bufferSize?: number | null, window?: number | null, scheduler?: Scheduler) {
    super(new engine.ReplaySubject<T>(bufferSize ?? undefined, window ?? undefined, scheduler));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

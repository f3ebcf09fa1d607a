import type { Scheduler } from '@weirx/core';
import * as engine from '@weirx/subjects';
import { engineSpelling, type NextObserver } from '../chain/observer.js';
import type { Stream } from '../chain/stream.js';
import { currentValueOf, defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import { Observable } from './observable.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & NextObserver<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable as unknown as typeof Stream, engineSpelling);

/** Passes each signal on to those who are subscribed at the time. */
export class Subject<T> extends Base<T> {
  constructor();
  /** @internal */
  constructor(subject: engine.Subject<T>);
  constructor(subject = new engine.Subject<T>()) {
    super(subject);
  }

  get closed(): boolean {
    return subjectOf(this).closed;
  }

  get isStopped(): boolean {
    return subjectOf(this).isStopped;
  }

  unsubscribe(): void {
    subjectOf(this).unsubscribe();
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

  getValue(): T {
    return currentValueOf(this);
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  constructor(bufferSize?: number, windowTime?: number, scheduler?: Scheduler) {
    super(new engine.ReplaySubject<T>(bufferSize, windowTime, scheduler));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

import * as engine from '@weirx/subjects';
import { currentValueOf, defineSubject, type Paced } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type Signals, spelling } from './subscription.js';

// A subject cannot wait, so what it emits beyond a subscriber's demand waits in that subscriber's buffer.
const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & Signals<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, spelling);

/** Passes each signal on to those who are subscribed at the time. */
export class PublishSubject<T> extends Base<T> {
  constructor() {
    super(new engine.Subject<T>());
  }
}

/** Has a current value, which each new subscriber gets first. */
export class BehaviorSubject<T> extends Base<T> {
  constructor(value: T) {
    super(new engine.BehaviorSubject(value));
  }

  get value(): T {
    return currentValueOf(this);
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Base<T> {
  constructor(bufferSize?: number) {
    super(new engine.ReplaySubject<T>(bufferSize));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Base<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

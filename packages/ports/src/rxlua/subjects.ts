import { none } from '@weirx/core/engine';
import * as engine from '@weirx/subjects';
import { Latest } from '../chain/latest.js';
import { defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type Signals, spelling } from './observer.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & Signals<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, spelling);

/** Passes each signal on to those who are subscribed at the time. */
export class Subject<T> extends Base<T> {
  protected constructor(subject: AsyncIterable<T>) {
    super(subject);
  }

  static create<T>(): Subject<T> {
    return new Subject(new engine.Subject<T>());
  }
}

/** Gives each new subscriber its latest value first, if it has one. */
export class BehaviorSubject<T> extends Subject<T> {
  static override create<T>(...initial: [value?: T]): BehaviorSubject<T> {
    return new BehaviorSubject(new Latest<T>(...initial));
  }

  getValue(): T | undefined {
    const { current } = subjectOf(this) as Latest<T>;
    return current === none ? undefined : current;
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  static override create<T>(bufferSize?: number): ReplaySubject<T> {
    const keepsNothing = bufferSize != null && bufferSize < 1;
    return new ReplaySubject(
      keepsNothing ? new engine.Subject<T>() : new engine.ReplaySubject<T>(bufferSize ?? undefined),
    );
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  static override create<T>(): AsyncSubject<T> {
    return new AsyncSubject(new engine.AsyncSubject<T>());
  }
}

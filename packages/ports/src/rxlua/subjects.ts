import { none } from '@weirx/core/engine';
import * as engine from '@weirx/subjects';
import { Latest } from '../chain/latest.js';
import { defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import { Observable } from './observable.js';
import { type Signals, spelling } from './observer.js';
import { type Several, signalOf } from './several.js';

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

  /** Whether it has had an error or completion. */
  get stopped(): boolean {
    return subjectOf(this).isStopped;
  }

  /** Several values are sent as one array. */
  override onNext(...values: T & Several): void;
  override onNext(value: T): void;
  override onNext(...values: any): void {
    subjectOf(this).next(signalOf(values));
  }
}

/** Gives each new subscriber its latest value first, if it has one. */
export class BehaviorSubject<T> extends Subject<T> {
  static override create<A extends Several>(...initial: A): BehaviorSubject<A>;
  static override create<T>(...initial: [value?: T]): BehaviorSubject<T>;
  static override create(...initial: unknown[]): BehaviorSubject<unknown> {
    return new BehaviorSubject(initial.length > 0 ? new Latest(signalOf(initial)) : new Latest());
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

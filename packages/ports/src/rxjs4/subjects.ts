import { NEVER, type Scheduler } from '@weirx/core';
import * as engine from '@weirx/subjects';
import { type OnNextObserver, onNextSpelling, toObserver } from '../chain/observer.js';
import { PairedSubject } from '../chain/paired-subject.js';
import { replaying } from '../chain/replaying.js';
import { engineStream } from '../chain/stream.js';
import { currentValueOf, defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import type { Source } from '../chain/types/kind.js';
import { ObjectDisposedError } from './errors.js';
import { type Notification, Observable } from './observable.js';
import { type AnonymousObserver, Observer } from './observers.js';

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & OnNextObserver<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, onNextSpelling);

function checkNotDisposed(this: engine.Subject<unknown>): void {
  if (this.closed) throw new ObjectDisposedError();
}

/** Passes each signal on to those who are subscribed at the time. */
export class Subject<T> extends Base<T> {
  constructor();
  /** @internal */
  constructor(subject: engine.Subject<T>);
  constructor(subject = new engine.Subject<T>()) {
    super(subject);
  }

  /** A subject whose signals go to `observer`, and whose subscribers to `observable`. */
  static create<T>(
    observer?: Partial<OnNextObserver<T>> | null,
    observable?: Source<T>,
  ): AnonymousSubject<T> {
    return new AnonymousSubject(observer, observable);
  }

  get isDisposed(): boolean {
    return subjectOf(this).closed;
  }

  get isStopped(): boolean {
    return subjectOf(this).isStopped;
  }

  hasObservers(): boolean {
    if (this.isDisposed) throw new ObjectDisposedError();
    return subjectOf(this).observed;
  }

  /** Drops the subscribers without a signal. Any later use throws an `ObjectDisposedError`. */
  dispose(): void {
    Object.assign(subjectOf(this), { _checkOpen: checkNotDisposed }).unsubscribe();
  }

  toNotifier(): (notification: Notification<T>) => void {
    return (notification) => notification.accept(this);
  }

  /** The same subject, with no way to subscribe to it. */
  asObserver(): AnonymousObserver<T> {
    return Observer.fromNotifier(this.toNotifier());
  }
}

export class AnonymousSubject<T> extends Subject<T> {
  constructor(observer?: Partial<OnNextObserver<T>> | null, observable: Source<T> = NEVER) {
    const input = toObserver<T>('create', onNextSpelling, [observer]);
    super(new PairedSubject(input, engineStream(observable, 'create', 'observable')));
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
  constructor(bufferSize?: number | null, window?: number | null, scheduler?: Scheduler) {
    super(replaying(bufferSize, window, scheduler));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

/** A subject to give to `pausable` or `pausableBuffered`. */
export class Pauser extends Subject<boolean> {
  pause(): void {
    this.onNext(false);
  }

  resume(): void {
    this.onNext(true);
  }
}

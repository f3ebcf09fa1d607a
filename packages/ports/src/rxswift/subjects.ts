import { noop } from '@weirx/core';
import { checkSize, expected } from '@weirx/core/engine';
import * as engine from '@weirx/subjects';
import { type OnNextObserver, onNextSpelling } from '../chain/observer.js';
import { currentValueOf, defineSubject, disposeOf, type Paced, subjectOf } from '../chain/subject.js';
import type { Source } from '../chain/types/kind.js';
import { type Event, send } from './event.js';
import { Observable } from './observable.js';

const Plain: new <T>(source: Source<T>) => Observable<T> = Observable;

const Base: new <T>(subject: AsyncIterable<T>) => Observable<T> & OnNextObserver<T> & Paced =
  /* @__PURE__ */ defineSubject(Observable, onNextSpelling);

abstract class Subject<T> extends Base<T> {
  protected constructor(subject: AsyncIterable<T>) {
    super(subject);
  }

  on(event: Event<T>): void {
    send('on', event, subjectOf(this));
  }

  asObserver(): OnNextObserver<T> & { on(event: Event<T>): void } {
    return this;
  }

  get hasObservers(): boolean {
    return subjectOf(this).observed;
  }

  get isDisposed(): boolean {
    return subjectOf(this).closed;
  }

  /** Drops the subscribers without a signal. From then on it ignores events, and fails each new subscriber. */
  dispose(): void {
    disposeOf(this);
    Object.assign(subjectOf(this), { next: noop, error: noop, complete: noop });
  }
}

function holding<T>(name: string, labels: { value: T }): engine.BehaviorSubject<T> {
  if (Object(labels) === labels && 'value' in labels) return new engine.BehaviorSubject(labels.value);
  throw expected(name, 'the argument', 'an object with value', labels);
}

/** Passes each signal on to those who are subscribed at the time. */
export class PublishSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.Subject<T>());
  }
}

/** Has a current value, which each new subscriber gets first. */
export class BehaviorSubject<T> extends Subject<T> {
  constructor(labels: { value: T }) {
    super(holding('BehaviorSubject', labels));
  }

  value(): T {
    return currentValueOf(this);
  }
}

/** Gives each new subscriber the values that it has kept. */
export class ReplaySubject<T> extends Subject<T> {
  static create<T>(labels: { bufferSize: number }): ReplaySubject<T> {
    if (labels?.bufferSize === 0) return new ReplaySubject(new engine.Subject<T>());
    checkSize('create', 'bufferSize', labels?.bufferSize);
    return new ReplaySubject(new engine.ReplaySubject<T>(labels.bufferSize));
  }

  static createUnbounded<T>(): ReplaySubject<T> {
    return new ReplaySubject(new engine.ReplaySubject<T>());
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

/** A subject that cannot end. */
abstract class Relay<T> extends Plain<T> {
  accept(value: T): void {
    subjectOf(this).next(value);
  }
}

export class PublishRelay<T> extends Relay<T> {
  constructor() {
    super(new engine.Subject<T>());
  }
}

export class BehaviorRelay<T> extends Relay<T> {
  constructor(labels: { value: T }) {
    super(holding('BehaviorRelay', labels));
  }

  get value(): T {
    return currentValueOf(this);
  }
}

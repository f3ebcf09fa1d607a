import { NEVER, type Scheduler } from '@weirx/core';
import * as engine from '@weirx/subjects';
import { engineSpelling, type NextObserver, toObserver } from '../chain/observer.js';
import { PairedSubject } from '../chain/paired-subject.js';
import { engineStream, type Stream } from '../chain/stream.js';
import { currentValueOf, defineSubject, type Paced, subjectOf } from '../chain/subject.js';
import type { Source } from '../chain/types/kind.js';
import { atLeastOne } from './limits.js';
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

  /** A subject whose signals go to `destination`, and whose subscribers to `source`. */
  static create<T>(destination?: Partial<NextObserver<T>> | null, source?: Source<T>): AnonymousSubject<T> {
    return new AnonymousSubject(destination, source);
  }

  /** Those who are subscribed, in a list that is made when asked for. */
  get observers(): NextObserver<never>[] {
    return [...subjectOf(this)['_subscribers']()];
  }

  get hasError(): boolean {
    return subjectOf(this).hasError;
  }

  get thrownError(): unknown {
    return subjectOf(this).thrownError;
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

export class AnonymousSubject<T> extends Subject<T> {
  constructor(destination?: Partial<NextObserver<T>> | null, source: Source<T> = NEVER) {
    const input = toObserver<T>('create', engineSpelling, [destination]);
    super(new PairedSubject(input, engineStream(source, 'create', 'source')));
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
    super(new engine.ReplaySubject<T>(atLeastOne(bufferSize), atLeastOne(windowTime), scheduler));
  }
}

/** Emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  constructor() {
    super(new engine.AsyncSubject<T>());
  }
}

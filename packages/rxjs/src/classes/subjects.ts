import * as core from '@weirx/core';
import { noop } from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import * as native from '@weirx/subjects';
import { replayLimits } from '../arguments/numbers.js';
import type { Observable } from '../declared/observable.js';
import type * as declared from '../declared/subjects.js';
import type { Subscriber } from '../declared/subscriber.js';
import { hostClock } from '../schedulers/host.js';
import type { Observer, Operator, TeardownLogic, TimestampProvider } from '../types.js';
import { callable, type Traits } from './callable.js';
import { showingMessage } from './error-messages.js';
import { yieldingGetters } from './yielding-getters.js';

type SubjectClass = new (...args: any[]) => native.Subject<any>;

/** Lets an `ObjectUnsubscribedError` out of `subscribe`, where the engine would send it to the subscriber. */
const SubjectView = class Observable<T> extends core.Observable<T> {
  protected override _start(subscriber: Subscriber<T>): void {
    subscriber.add(this.source!.subscribe(subscriber));
  }
};

/** Adds to one of the engine's subjects what RxJS's have besides. */
function withLegacy(Base: SubjectClass): SubjectClass {
  return class extends Base {
    static create(destination?: Observer<unknown>, source?: Observable<unknown>): Observable<unknown> {
      return new AnonymousSubject(destination, source);
    }

    get observers(): Observer<unknown>[] {
      return this.closed ? null! : this._subscribers();
    }

    set observers(observers: Observer<unknown>[] | null) {
      this._dismiss(noop);
      for (const observer of observers ?? [])
        native.Subject.prototype.subscribe.call(this, observer as never);
    }

    override lift<R>(operator?: Operator<unknown, R>): Observable<R> {
      const lifted: AnonymousSubject<any> = Object.create(blankStage);
      lifted.destination = lifted.source = this;
      lifted.operator = operator;
      hooks.tracer?.created(lifted);
      return lifted;
    }

    override asObservable(): Observable<unknown> {
      const view = new SubjectView();
      view.source = this;
      return view;
    }

    protected override _checkOpen(): void {
      if (this.closed) throw showingMessage(new native.ObjectUnsubscribedError());
    }

    /** Leaves out the engine's own fields, but for the one that RxJS has too. */
    toJSON(): object {
      return Object.fromEntries(Object.entries(this).filter(([key]) => key[0] !== '_' || key === '_value'));
    }
  };
}

function legacySubject<C>(
  named: Traits['named'],
  arity: number,
  Native: SubjectClass,
  Base: SubjectClass = Native,
): C {
  return callable(yieldingGetters(withLegacy(Base), ['paused']), { named, arity, native: Native });
}

export const Subject: typeof declared.Subject = /* @__PURE__ */ legacySubject(
  (construct) =>
    function Subject(...args) {
      return construct(this, new.target, args);
    },
  0,
  native.Subject,
);

export const BehaviorSubject: typeof declared.BehaviorSubject = /* @__PURE__ */ legacySubject(
  (construct) =>
    function BehaviorSubject(...args) {
      return construct(this, new.target, args);
    },
  1,
  native.BehaviorSubject,
);

export const AsyncSubject: typeof declared.AsyncSubject = /* @__PURE__ */ legacySubject(
  (construct) =>
    function AsyncSubject(...args) {
      return construct(this, new.target, args);
    },
  0,
  native.AsyncSubject,
);

class LenientReplaySubject<T> extends native.ReplaySubject<T> {
  constructor(bufferSize?: number, windowTime?: number, clock: TimestampProvider = hostClock) {
    super(...replayLimits(bufferSize, windowTime), clock);
  }
}

export const ReplaySubject: typeof declared.ReplaySubject = /* @__PURE__ */ legacySubject(
  (construct) =>
    function ReplaySubject(...args) {
      return construct(this, new.target, args);
    },
  3,
  native.ReplaySubject,
  LenientReplaySubject,
);

/** The class behind `Subject`. Extending it spares each piped subject a trip through the constructor function. */
const PlainSubject: new <T>() => declared.Subject<T> = /* @__PURE__ */ Object.getPrototypeOf(Subject);

/** A subject in two halves: signals go to `destination`, and subscribers to `source`. */
export class AnonymousSubject<T> extends PlainSubject<T> {
  constructor(
    /** @deprecated It is the subject's own state. */
    public destination?: Observer<T>,
    source?: Observable<T>,
  ) {
    super();
    this.source = source;
  }

  override next(value: T): void {
    this.destination?.next?.(value);
  }

  override error(error: any): void {
    this.destination?.error?.(error);
  }

  override complete(): void {
    this.destination?.complete?.();
  }

  /** A stage of a pipeline needs nothing of what a subject does for a new subscriber. */
  protected override _start(subscriber: Subscriber<T>): void {
    if (this.operator) core.Observable.prototype['_start'].call(this, subscriber);
    else super._start(subscriber);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    return this.source?.subscribe(subscriber);
  }

  protected override _checkOpen(): void {
    // With a source it is only a view, which has nothing of its own to close.
    if (!this.source) super._checkOpen();
  }
}

/**
 * Each operator that is piped from a subject makes one more, and these inherit their unused state from this one.
 * Running five constructors for each would take a third of the time of a short pipeline.
 */
const blankStage = /* @__PURE__ */ new AnonymousSubject();

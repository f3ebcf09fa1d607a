import * as core from '@weirx/core';
import { noop, type Observable, type Subscriber, type TeardownLogic } from '@weirx/core';
import { hooks, type Nature, natureOf, withNature } from '@weirx/core/engine';
import * as native from '@weirx/subjects';
import { replayLimits } from '../arguments/numbers.js';
import { hostClock } from '../schedulers/host.js';
import type { Observer, Operator, TimestampProvider } from '../types.js';
import { callable } from './callable.js';
import { yieldingGetters } from './yielding-getters.js';

interface Observed<T> {
  /** @deprecated Use `observed`. This is a copy of the list: changing it changes nothing. */
  observers: Observer<T>[];
}

interface SubjectStatics {
  /** @deprecated Joins an observer and a stream into one object. */
  create: (...args: any[]) => any;
}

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
    static create(destination?: Observer<unknown>, source?: Observable<unknown>): Subject<unknown> {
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

    /** Leaves out the engine's own fields, but for the one that RxJS has too. */
    toJSON(): object {
      return Object.fromEntries(Object.entries(this).filter(([key]) => key[0] !== '_' || key === '_value'));
    }
  };
}

function legacySubject<C>(name: string, arity: number, Native: SubjectClass, Base: SubjectClass = Native): C {
  return callable(yieldingGetters(withLegacy(Base), ['paused']), { name, arity, native: Native });
}

/** A stream and an observer in one. */
export interface Subject<T> extends native.Subject<T>, Observed<T> {}
export const Subject: SubjectStatics & {
  new <T>(): Subject<T>;
  readonly prototype: Subject<any>;
} = /* @__PURE__ */ legacySubject('Subject', 0, native.Subject);

/** A subject with a current value, which each new subscriber gets at once. */
export interface BehaviorSubject<T> extends native.BehaviorSubject<T>, Observed<T> {}
export const BehaviorSubject: SubjectStatics & {
  new <T>(value: T): BehaviorSubject<T>;
  readonly prototype: BehaviorSubject<any>;
} = /* @__PURE__ */ legacySubject('BehaviorSubject', 1, native.BehaviorSubject);

/** A subject that emits only its last value, when it completes. */
export interface AsyncSubject<T> extends native.AsyncSubject<T>, Observed<T> {}
export const AsyncSubject: SubjectStatics & {
  new <T>(): AsyncSubject<T>;
  readonly prototype: AsyncSubject<any>;
} = /* @__PURE__ */ legacySubject('AsyncSubject', 0, native.AsyncSubject);

class LenientReplaySubject<T> extends native.ReplaySubject<T> {
  constructor(bufferSize?: number, windowTime?: number, clock: TimestampProvider = hostClock) {
    super(...replayLimits(bufferSize, windowTime), clock);
  }
}

/** A subject that gives each new subscriber its last `bufferSize` values, of the last `windowTime` milliseconds. */
export interface ReplaySubject<T> extends native.ReplaySubject<T>, Observed<T> {}
export const ReplaySubject: SubjectStatics & {
  new <T>(bufferSize?: number, windowTime?: number, timestampProvider?: TimestampProvider): ReplaySubject<T>;
  readonly prototype: ReplaySubject<any>;
} = /* @__PURE__ */ legacySubject('ReplaySubject', 3, native.ReplaySubject, LenientReplaySubject);

/** The class behind `Subject`. Extending it spares each piped subject a trip through the constructor function. */
const PlainSubject: new <T>() => Subject<T> = /* @__PURE__ */ Object.getPrototypeOf(Subject);

/** Unlike other subjects, it is not hot in itself. */
function natureOfView(this: Observable<unknown>): Nature | undefined {
  // A stage of a pipeline is judged by its operator and its source.
  if (this.operator) return undefined;
  return this.source ? natureOf(this.source) : 'cold';
}

/** A subject in two halves: signals go to `destination`, and subscribers to `source`. */
export class AnonymousSubject<T> extends PlainSubject<T> {
  constructor(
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

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    return this.source?.subscribe(subscriber);
  }

  protected override _checkOpen(): void {
    // With a source it is only a view, which has nothing of its own to close.
    if (!this.source) super._checkOpen();
  }
}

withNature(AnonymousSubject.prototype, natureOfView);

/**
 * Each operator that is piped from a subject makes one more, and these inherit their unused state from this one.
 * Running five constructors for each would take a third of the time of a short pipeline.
 */
const blankStage = /* @__PURE__ */ new AnonymousSubject();

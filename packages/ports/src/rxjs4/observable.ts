import * as core from '@weirx/core';
import {
  type ClassOf,
  type Connects,
  defineDialect,
  type Factory,
  type Method,
  type Methods,
} from '../chain/dialect.js';
import type { OnNextEmitter } from '../chain/emitter.js';
import { taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { type Callbacks, type OnNextObserver, onNextSpelling, subscribeWith } from '../chain/observer.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Kind, Recover } from '../chain/types/kind.js';
import { wiringOf } from '../chain/wiring.js';
import { Disposable } from './disposables.js';
import { type Flattening, flattening } from './flattening.js';
import { ownMethods } from './methods.js';
import { Signal } from './signal.js';
import type { OwnFactories, OwnMethods } from './signatures.js';
import { ownFactories } from './sources.js';
import { factories, methods } from './table.js';

export interface RxJS4 extends Kind {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: OnNextObserver<this['value']>;
  readonly emitter: OnNextEmitter<this['value']>;
  readonly index: [index: number, source: Observable<this['value']>];
  readonly context: [thisArg?: unknown];
}

/** A signal as a value. */
export class Notification<T> extends Signal<T> {
  static createOnNext<T>(value: T): Notification<T> {
    return Object.assign(new Notification<T>('N'), { value });
  }

  static createOnError<T = never>(error: unknown): Notification<T> {
    return Object.assign(new Notification<T>('E'), { error });
  }

  static createOnCompleted<T = never>(): Notification<T> {
    return new Notification<T>('C');
  }

  /** A stream of this signal, and after a value of completion. */
  toObservable(scheduler?: core.Scheduler): Observable<T> {
    if (this.kind === 'N') return Observable.just(this.value, scheduler);
    return this.kind === 'E' ? Observable.throw(this.error, scheduler) : Observable.empty(scheduler);
  }
}

function notificationOf({
  kind,
  value,
  error,
}: core.MaterializedNotification<unknown>): Notification<unknown> {
  if (kind === 'C') return Notification.createOnCompleted();
  return kind === 'N' ? Notification.createOnNext(value) : Notification.createOnError(error);
}

class Subscribable<T> extends Subscribing<T, OnNextObserver<T>, Disposable> {
  /** @internal */
  _attach(args: any[]): Disposable {
    // A `MockObserver` subscribes itself, to bring its clock and note the lifetime.
    return new Disposable(
      args[0]?._consume?.(this._engine) ?? subscribeWith(this._engine, onNextSpelling, args),
    );
  }

  forEach(observer: Partial<OnNextObserver<T>>): Disposable;
  forEach(...callbacks: Callbacks<T>): Disposable;
  forEach(...args: unknown[]): Disposable {
    return this._attach(args);
  }

  subscribeOnNext(onNext: (value: T) => void, thisArg?: unknown): Disposable {
    return this.subscribe(withThis(onNext, thisArg));
  }

  subscribeOnError(onError: Recover, thisArg?: unknown): Disposable {
    return this.subscribe(null, withThis(onError, thisArg));
  }

  subscribeOnCompleted(onCompleted: () => void, thisArg?: unknown): Disposable {
    return this.subscribe(null, null, withThis(onCompleted, thisArg));
  }
}

function withThis<F extends (...args: any[]) => void>(callback: F, thisArg: unknown): F {
  return thisArg === undefined ? callback : (callback.bind(thisArg) as F);
}

/** A stream with RxJS 4's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxJS4, typeof methods>, Flattening<T, RxJS4>, OwnMethods<T, RxJS4> {
  materialize(): Observable<Notification<T>>;
}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Disposable> {}

export interface ObservableClass extends ClassOf<RxJS4, typeof factories>, OwnFactories<RxJS4> {}

/** Once the subject has ended, it leaves the source alone. */
const connect: Method = taking(
  '',
  (call) => (source) => (op.hasEnded(source) ? new Disposable() : op.connect(Disposable)(call)(source)),
);

const wiring = wiringOf({
  joins: `amb buffer combineLatest forkJoin groupJoin join merge mergeAll mergeDelayError sample
    sequenceEqual skipUntil takeUntil throttleLatest when window withLatestFrom zip`,
  shares: 'multicast publish publishValue replay share shareReplay shareValue',
});

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: true,
  methods: [
    methods,
    flattening,
    ownMethods,
    { materialize: taking('', () => core.pipe(core.materialize(), core.map(notificationOf))) },
  ].map(wiring<Method>),
  connectableMethods: { connect, refCount: op.refCount },
  factories: [factories, ownFactories].map(wiring<Factory>),
});

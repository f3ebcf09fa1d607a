import { type Scheduler, subscribeOn } from '@weirx/core';
import { checkFunction, expected, isScheduler } from '@weirx/core/engine';
import { type ClassOf, type Connects, defineDialect, type Methods } from '../chain/dialect.js';
import { OnNextEmitter } from '../chain/emitter.js';
import * as op from '../chain/methods/index.js';
import { type OnNextObserver, onNextSpelling, toSubscriber } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Stream } from '../chain/stream.js';
import type { Unindexed } from '../chain/types/kind.js';
import { Disposable } from './disposables.js';
import { type OwnMethods, ownMethods } from './methods.js';
import { type OwnFactories, ownFactories } from './sources.js';

const methods = {
  map: op.map,
  startWith: op.startWith,
  toArray: op.toArray,
  asObservable: op.hide,
  filter: op.filter,
  distinct: op.distinct,
  takeLast: op.takeLast,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  takeUntil: op.takeUntil,
  skipUntil: op.skipUntil,
  elementAt: op.elementAt,
  first: op.firstOrNull,
  single: op.single,
  ignoreElements: op.ignoreElements,
  flatMap: op.mergeMap,
  flatMapLatest: op.switchMap,
  flatMapFirst: op.exhaustMap,
  concatMap: op.concatMap,
  switchLatest: op.switchAll,
  amb: op.raceWith,
  sample: op.sampleByStream,
  catch: op.catchError,
  catchError: op.catchError,
  catchAndReturn: op.catchAndReturn,
  catchErrorJustReturn: op.catchAndReturn,
  retryWhen: op.retryWhen,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,
  publish: op.publish,
  multicast: op.multicast,
};

const factories = {
  create: /* @__PURE__ */ make.create(OnNextEmitter),
  of: make.of,
  empty: make.empty,
  never: make.never,
  error: make.fail,
  deferred: make.defer,
  merge: make.merge,
  concat: make.concat,
  amb: make.race,
  catch: make.firstToSucceed,
  zip: make.zip,
  combineLatest: make.combineLatest,
};

export interface RxSwift extends Unindexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: OnNextObserver<this['value']>;
  readonly emitter: OnNextEmitter<this['value']>;
}

export interface Handlers<T> extends Partial<OnNextObserver<T>> {
  /** Runs when the subscription ends, for whatever reason. */
  onDisposed?(): void;
}

class Subscribable<T> extends Stream<T> {
  /** A function alone is `onNext`. */
  subscribe(handlers?: Handlers<T> | ((value: T) => void)): Disposable;
  /** The operator that moves the subscribing onto a scheduler. */
  subscribe(labels: { on: Scheduler }): Observable<T>;
  subscribe(handlers?: any): Disposable | Observable<T> {
    if (isScheduler(handlers?.on)) return new Observable(this._engine.pipe(subscribeOn(handlers.on)));
    const watcher = typeof handlers === 'object' && handlers?.onDisposed != null ? handlers : undefined;
    if (watcher) checkFunction('subscribe', 'onDisposed', watcher.onDisposed);
    const subscription = this._engine.subscribe(toSubscriber<T>(onNextSpelling, [handlers]));
    if (watcher) subscription.add(() => watcher.onDisposed());
    return new Disposable(subscription);
  }

  bind(
    labels: { to: Partial<OnNextObserver<T>> | { accept(value: T): void } } | { onNext: (value: T) => void },
  ): Disposable {
    const { to, onNext } = (labels ?? {}) as { to?: any; onNext?: (value: T) => void };
    if (!(to ?? onNext)) throw expected('bind', 'the argument', 'an object with to or onNext', labels);
    return this.subscribe(typeof to?.accept === 'function' ? (value: T) => to.accept(value) : (to ?? onNext));
  }
}

/** A stream with RxSwift's operators as methods. Argument labels are object keys, and times are seconds. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxSwift, typeof methods>, OwnMethods<T, RxSwift> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Disposable> {}

export interface ObservableClass extends ClassOf<RxSwift, typeof factories>, OwnFactories<RxSwift> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: false,
  methods: [methods, ownMethods],
  connectableMethods: op.connecting(Disposable),
  factories: [factories, ownFactories],
});

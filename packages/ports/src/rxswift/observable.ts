import { type Scheduler, subscribeOn } from '@weirx/core';
import { checkFunction, expected, isScheduler, reportError } from '@weirx/core/engine';
import { type ClassOf, type Connects, defineDialect, type Methods } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { type OnNextObserver, onNextSpelling, toObserver, toSubscriber } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Stream } from '../chain/stream.js';
import type { Unindexed } from '../chain/types/kind.js';
import { Disposable } from './disposables.js';
import { AnyObserver } from './event.js';
import { hasLabel, labelKinds } from './labels.js';
import { type OwnMethods, ownMethods, single } from './methods.js';
import { type OwnFactories, ownFactories } from './sources.js';
import { forOwner } from './watching.js';

const methods = {
  map: op.map,
  startWith: op.startWith,
  toArray: op.toArray,
  asObservable: op.hide,
  filter: op.filter,
  distinct: op.distinct,
  takeLast: op.takeLastAtEnd,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  skipUntil: op.skipUntil,
  elementAt: op.elementAt,
  first: op.firstOrNull,
  single,
  ignoreElements: op.ignoreElements,
  flatMap: op.mergeMap,
  flatMapLatest: op.switchMap,
  flatMapFirst: op.exhaustMap,
  concatMap: op.concatMap,
  switchLatest: op.switchAll,
  amb: op.raceWith,
  catch: op.catchError,
  catchError: op.catchError,
  catchAndReturn: op.catchAndReturn,
  catchErrorJustReturn: op.catchAndReturn,
  retryWhen: op.retryWhenWaiting,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,
  publish: op.publishAfresh,
};

const factories = {
  create: /* @__PURE__ */ make.create(AnyObserver),
  empty: make.empty,
  never: make.never,
  error: make.fail,
  deferred: make.defer,
  merge: make.merge,
  concat: make.concat,
  amb: make.race,
};

export interface RxSwift extends Unindexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: OnNextObserver<this['value']>;
  readonly emitter: AnyObserver<this['value']>;
}

export interface Handlers<T> extends Partial<OnNextObserver<T>> {
  /** Runs when the subscription ends, for whatever reason. */
  onDisposed?(): void;
}

/** Handlers that get an owner first, which is held weakly. They are skipped once it has been collected. */
interface OwnedHandlers<Owner, T> {
  with: Owner;
  onNext?(owner: Owner, value: T): void;
  onError?(owner: Owner, error: unknown): void;
  onCompleted?(owner: Owner): void;
  onDisposed?(owner: Owner): void;
}

type Target<T> = Partial<OnNextObserver<T>> | { accept(value: T): void };

class Subscribable<T> extends Stream<T> {
  /** The stream as an asynchronous sequence, which it is itself. */
  get values(): AsyncIterable<T> {
    return this;
  }

  subscribe<Owner extends object>(handlers: OwnedHandlers<Owner, T>): Disposable;
  /** A function alone is `onNext`. */
  subscribe(handlers?: Handlers<T> | ((value: T) => void)): Disposable;
  /** The operator that moves the subscribing onto a scheduler. */
  subscribe(labels: { on: Scheduler }): Observable<T>;
  subscribe(handlers?: any): Disposable | Observable<T> {
    if (isScheduler(handlers?.on)) return new Observable(this._engine.pipe(subscribeOn(handlers.on)));
    if (hasLabel('with', handlers)) return this.subscribe(forOwner('subscribe', handlers));
    const watcher = typeof handlers === 'object' && handlers?.onDisposed != null ? handlers : undefined;
    if (watcher) checkFunction('subscribe', 'onDisposed', watcher.onDisposed);
    const subscription = this._engine.subscribe(toSubscriber<T>(onNextSpelling, [handlers]));
    if (watcher) subscription.add(() => watcher.onDisposed());
    return new Disposable(subscription);
  }

  /** A function is a binder: it is given the stream. */
  bind<R>(labels: { to: (source: Observable<T>) => R }): R;
  bind<Owner extends object>(labels: { with: Owner; onNext: (owner: Owner, value: T) => void }): Disposable;
  bind(labels: { to: Target<T> | readonly Target<T>[] } | { onNext: (value: T) => void }): Disposable;
  bind(labels: any): unknown {
    const { to, onNext } = labels ?? {};
    if (!(to ?? onNext)) throw expected('bind', 'the argument', 'an object with to or onNext', labels);
    if (to == null) return this.subscribe('with' in labels ? forOwner('bind', labels) : onNext);
    return typeof to === 'function'
      ? to(this)
      : this.subscribe(Array.isArray(to) ? toAll(to) : observerOf(to));
  }
}

function observerOf(target: any): any {
  return typeof target?.accept === 'function' ? (value: unknown) => target.accept(value) : target;
}

/** One observer for several, so that there is one subscription. */
function toAll(targets: unknown[]): Handlers<unknown> {
  const observers = targets.map((target) => toObserver('bind', onNextSpelling, [observerOf(target)]));
  return {
    onNext: (value) => observers.forEach(({ next }) => next?.(value)),
    onError: (reason) => observers.forEach(({ error = reportError }) => error(reason)),
    onCompleted: () => observers.forEach(({ complete }) => complete?.()),
  };
}

/** A stream with RxSwift's operators as methods. Argument labels are object keys, and times are seconds. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxSwift, typeof methods>, OwnMethods<T, RxSwift> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Disposable> {}

export interface ObservableClass extends ClassOf<RxSwift, typeof factories>, OwnFactories<RxSwift> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: false,
  kinds: labelKinds(
    ...'accumulator at comparer default for keySelector mapResult maxConcurrent observableFactory on optional'.split(
      ' ',
    ),
    ...'predicate resultSelector scheduler selector sequence switchTo timeSpan until when while'.split(' '),
  ),
  methods: [methods, ownMethods],
  connectableMethods: op.connecting(Disposable),
  factories: [factories, ownFactories],
});

import { type ClassOf, type Connects, defineDialect, type Methods } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { type Callbacks, type OnNextObserver, onNextSpelling, subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Unindexed } from '../chain/types/kind.js';
import { CompositeException } from './exceptions.js';
import { type OwnMethods, ownMethods } from './methods.js';
import { type OwnFactories, ownFactories } from './sources.js';
import { Emitter, Subscriber, Subscription } from './subscriptions.js';

const methods = {
  map: op.map,
  defaultIfEmpty: op.defaultIfEmpty,
  switchIfEmpty: op.switchIfEmpty,
  groupBy: op.groupBy,
  compose: op.compose,
  to: op.compose,
  asObservable: op.hide,
  doOnEach: op.tap,
  doOnNext: op.tapNext,
  doOnError: op.tapError,
  doOnCompleted: op.tapComplete,
  doOnSubscribe: op.tapSubscribe,
  doOnUnsubscribe: op.finalize,
  doAfterTerminate: op.afterEnd,
  finallyDo: op.afterEnd,

  filter: op.filter,
  limit: op.take,
  takeFirst: op.firstIfAny,
  takeLast: op.takeLast,
  skipLast: op.skipLast,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  skipUntil: op.skipUntil,
  distinct: op.distinct,
  single: op.single,
  elementAt: op.elementAt,
  elementAtOrDefault: op.elementAt,
  ignoreElements: op.ignoreElements,

  toList: op.toArray,
  toMap: op.toMap,
  count: op.count,
  all: op.every,
  exists: op.some,
  contains: op.contains,
  isEmpty: op.isEmpty,

  flatMap: op.mergeMap,
  flatMapIterable: op.concatMap,
  concatMap: op.concatMap,
  switchMap: op.switchMap,
  mergeWith: op.mergeWith,
  concatWith: op.concatWith,
  ambWith: op.raceWith,
  zipWith: op.zipWith,
  withLatestFrom: op.withLatestFrom,

  onErrorResumeNext: op.catchError,
  retryWhen: op.retryWhen,
  repeat: op.repeat,
  repeatWhen: op.repeatWhen,

  timeInterval: op.timeInterval,
  timestamp: op.timestamp,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,

  share: op.share,
  publish: op.publish,
};

const factories = {
  create: /* @__PURE__ */ make.create(Emitter),
  just: make.of,
  empty: make.empty,
  never: make.never,
  error: make.fail,
  defer: make.defer,
  range: make.range,
  amb: make.race,
  zip: make.zip,
  combineLatest: make.combineLatest,
  mergeDelayError: /* @__PURE__ */ make.mergeDelayError((errors) => new CompositeException(errors)),
};

export interface RxJava extends Unindexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: OnNextObserver<this['value']>;
  readonly emitter: Emitter<this['value']>;
}

class Subscribable<T> extends Subscribing<T, OnNextObserver<T>, Subscription> {
  /** @internal */
  _attach(args: unknown[]): Subscription {
    if (args[0] instanceof Subscriber) return args[0]._consume(this._engine);
    return new Subscription(subscribeWith(this._engine, onNextSpelling, args));
  }

  forEach(...callbacks: Callbacks<T>): void {
    this.subscribe(...callbacks);
  }
}

/** A stream with RxJava 1's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxJava, typeof methods>, OwnMethods<T, RxJava> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Subscription> {
  autoConnect(subscribers?: number): Observable<T>;
}

export interface ObservableClass extends ClassOf<RxJava, typeof factories>, OwnFactories<RxJava> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: false,
  methods: [methods, ownMethods],
  connectableMethods: { ...op.connecting(Subscription), autoConnect: op.autoConnect },
  factories: [factories, ownFactories],
});

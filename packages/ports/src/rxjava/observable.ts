import { checkSize } from '@weirx/core/engine';
import { type ClassOf, defineDialect, type Methods } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { type Callbacks, type OnNextObserver, onNextSpelling, subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Unindexed } from '../chain/types/kind.js';
import { keepingBothErrors, onUnsubscribe } from './actions.js';
import { type BatchMethods, batchMethods } from './batches.js';
import { type FlatteningMethods, flatteningMethods } from './flattening.js';
import { type FlowMethods, flowMethods } from './flow.js';
import { type JoiningFactories, joiningFactories } from './joining.js';
import { type OwnMethods, ownMethods } from './methods.js';
import { type Connecting, connectingMethods, type SharingMethods, sharingMethods } from './sharing.js';
import { type OwnFactories, ownFactories } from './sources.js';
import { Emitter, Subscriber, Subscription } from './subscriptions.js';
import { TestSubscriber } from './test-subscriber.js';
import { unitKind } from './time-unit.js';
import { type TimedMethods, timedMethods } from './timing.js';

const methods = {
  map: op.map,
  defaultIfEmpty: op.defaultIfEmpty,
  switchIfEmpty: op.switchIfEmpty,
  compose: op.compose,
  to: op.compose,
  asObservable: op.hide,
  doOnNext: op.tapNext,
  doOnError: keepingBothErrors(op.tapError),
  doOnCompleted: op.tapComplete,
  doOnSubscribe: op.tapSubscribe,
  doOnUnsubscribe: onUnsubscribe,
  doOnTerminate: keepingBothErrors(op.beforeEnd),
  doAfterTerminate: op.afterEnd,
  finallyDo: op.afterEnd,

  filter: op.filter,
  limit: op.take,
  takeFirst: op.firstIfAny,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  skipUntil: op.skipUntil,
  distinct: op.distinct,
  elementAtOrDefault: op.elementAt,
  ignoreElements: op.ignoreElements,

  toList: op.toArray,
  count: op.count,
  countLong: op.count,
  all: op.every,
  exists: op.some,
  contains: op.contains,
  isEmpty: op.isEmpty,

  concatMap: op.concatMap,
  concatMapIterable: op.concatMap,
  switchMap: op.switchMap,
  mergeWith: op.mergeWith,
  concatWith: op.concatWith,
  ambWith: op.raceWith,
  join: op.join,
  groupJoin: op.groupJoinToBothEnds,

  onErrorResumeNext: op.catchError,

  timeInterval: op.timeInterval,
  timestamp: op.timestamp,

  share: op.share,
  publish: op.publishAfresh,
};

const factories = {
  unsafeCreate: /* @__PURE__ */ make.create(Emitter),
  just: make.of,
  empty: make.empty,
  never: make.never,
  error: make.fail,
  defer: make.defer,
  range: make.range,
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

  /** Subscribes a new `TestSubscriber`, which asks for everything unless told how much. */
  test(initialRequest?: number): TestSubscriber<T> {
    if (initialRequest !== undefined && initialRequest !== 0)
      checkSize('test', 'a request other than 0', initialRequest);
    return new TestSubscriber<T>(initialRequest)._consume(this._engine);
  }
}

/** A stream with RxJava 1's operators as methods. */
export interface Observable<T>
  extends
    Subscribable<T>,
    Methods<T, RxJava, typeof methods>,
    OwnMethods<T, RxJava>,
    TimedMethods<T, RxJava>,
    BatchMethods<T, RxJava>,
    FlatteningMethods<T, RxJava>,
    FlowMethods<T, RxJava>,
    SharingMethods<T, RxJava> {}

export interface ConnectableObservable<T> extends Observable<T>, Connecting<Observable<T>> {}

export interface ObservableClass
  extends ClassOf<RxJava, typeof factories>, OwnFactories<RxJava>, JoiningFactories<RxJava> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: false,
  kinds: { unit: unitKind },
  methods: [methods, ownMethods, timedMethods, batchMethods, flatteningMethods, flowMethods, sharingMethods],
  connectableMethods: connectingMethods,
  factories: [factories, ownFactories, joiningFactories],
});

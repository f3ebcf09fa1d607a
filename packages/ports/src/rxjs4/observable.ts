import { identity } from '@weirx/core';
import { type ClassOf, type Connects, defineDialect, type Methods } from '../chain/dialect.js';
import { OnNextEmitter } from '../chain/emitter.js';
import * as op from '../chain/methods/index.js';
import { type Callbacks, type OnNextObserver, onNextSpelling, subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Indexed, Recover } from '../chain/types/kind.js';
import { Disposable } from './disposables.js';
import { orConstant, type OwnMethods, ownMethods } from './methods.js';
import { MockObserver } from './observers.js';
import { CompositeError, type OwnFactories, ownFactories } from './sources.js';

const map = /* @__PURE__ */ orConstant(op.map);
const flatMap = /* @__PURE__ */ orConstant(op.mergeMap);
const concatMap = /* @__PURE__ */ orConstant(op.concatMap);
const flatMapLatest = /* @__PURE__ */ orConstant(op.switchMap);
const flatMapFirst = /* @__PURE__ */ orConstant(op.exhaustMap);

const methods = {
  map,
  select: map,
  pluck: op.pluck,
  scan: op.scanOrSeed,
  pairwise: op.pairwise,
  startWith: op.startWith,
  defaultIfEmpty: op.defaultIfEmpty,
  do: op.tap,
  tap: op.tap,
  doAction: op.tap,
  doOnNext: op.tapNext,
  tapOnNext: op.tapNext,
  doOnError: op.tapError,
  tapOnError: op.tapError,
  doOnCompleted: op.tapComplete,
  tapOnCompleted: op.tapComplete,
  finally: op.finalize,
  let: op.compose,
  letBind: op.compose,
  groupBy: op.groupBy,
  groupByUntil: op.groupBy,
  partition: op.partition,
  asObservable: op.hide,
  bufferWithCount: op.bufferCount,
  bufferCount: op.bufferCount,
  windowWithCount: op.windowCount,
  windowCount: op.windowCount,

  filter: op.filter,
  where: op.filter,
  take: op.take,
  skip: op.skip,
  takeLast: op.takeLast,
  skipLast: op.skipLast,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  takeUntil: op.takeUntil,
  skipUntil: op.skipUntil,
  find: op.firstIfAny,
  single: op.single,
  elementAt: op.elementAt,
  ignoreElements: op.ignoreElements,

  reduce: op.reduceOrFail,
  toArray: op.toArray,
  toSet: op.toSet,
  toMap: op.toMap,
  count: op.count,
  sum: op.sum,
  average: op.averageOrFail,
  min: op.minOrFail,
  max: op.maxOrFail,
  every: op.every,
  some: op.some,
  includes: op.contains,
  isEmpty: op.isEmpty,
  sequenceEqual: op.sequenceEqual,
  toPromise: op.toPromise,

  flatMap,
  selectMany: flatMap,
  mergeMap: flatMap,
  concatMap,
  flatMapConcat: concatMap,
  flatMapLatest,
  switchMap: flatMapLatest,
  flatMapFirst,
  exhaustMap: flatMapFirst,
  mergeAll: op.mergeAll,
  concatAll: op.concatAll,
  switch: op.switchAll,
  switchLatest: op.switchAll,
  switchFirst: op.exhaustAll,
  expand: op.expand,

  merge: op.merge,
  concat: op.concatWith,
  amb: op.raceWith,
  zip: op.zipWith,
  combineLatest: op.combineLatestWith,
  withLatestFrom: op.withLatestFrom,

  catch: op.catchError,
  onErrorResumeNext: op.onErrorResumeNext,
  retry: op.attempt,
  retryWhen: op.retryWhen,
  repeat: op.repeat,
  repeatWhen: op.repeatWhen,
  doWhile: op.doWhile,

  delay: op.delay,
  delaySubscription: op.delaySubscription,
  throttle: op.throttleFirst,
  sample: op.sampleToEnd,
  timeout: op.timeout,
  takeWithTime: op.takeFor,
  takeUntilWithTime: op.takeFor,
  skipWithTime: op.skipFor,
  skipUntilWithTime: op.skipFor,
  bufferWithTime: op.bufferTime,
  bufferTime: op.bufferTime,
  bufferWithTimeOrCount: op.bufferTimeOrCount,
  windowWithTime: op.windowTime,
  windowTime: op.windowTime,
  timeInterval: op.timeInterval,
  timestamp: op.timestamp,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,

  share: op.share,
  shareReplay: op.replayWhileObserved,
  multicast: op.multicast,
  publish: op.publish,
  publishValue: op.publishBehavior,
  publishLast: op.publishLast,
  replay: op.replay,
};

const factories = {
  create: /* @__PURE__ */ make.create(OnNextEmitter),
  just: make.just,
  return: make.just,
  of: make.of,
  fromArray: make.from,
  fromPromise: make.from,
  pairs: make.pairs,
  fromEvent: make.fromEvent,
  fromEventPattern: make.fromEventPattern,
  empty: make.empty,
  never: make.never,
  throw: make.fail,
  range: make.range,
  repeat: make.repeat,
  generate: make.generate,
  generateWithRelativeTime: /* @__PURE__ */ make.generateTimed(identity),
  generateWithAbsoluteTime: /* @__PURE__ */ make.generateTimed((time) => new Date(time)),
  defer: make.defer,
  if: make.ifThen,
  while: make.whileDo,
  whileDo: make.whileDo,
  using: make.using,
  timer: make.timer,
  interval: make.interval,
  merge: make.merge,
  concat: make.concat,
  amb: make.race,
  catch: make.firstToSucceed,
  onErrorResumeNext: make.onErrorResumeNext,
  mergeDelayError: /* @__PURE__ */ make.mergeDelayError((errors) => new CompositeError(errors)),
  zip: make.zip,
  combineLatest: make.combineLatest,
  forkJoin: make.forkJoin,
};

export interface RxJS4 extends Indexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: OnNextObserver<this['value']>;
  readonly emitter: OnNextEmitter<this['value']>;
}

class Subscribable<T> extends Subscribing<T, OnNextObserver<T>, Disposable> {
  /** @internal */
  _attach(args: unknown[]): Disposable {
    if (args[0] instanceof MockObserver) return new Disposable(args[0]._consume(this._engine));
    return new Disposable(subscribeWith(this._engine, onNextSpelling, args));
  }

  forEach(...callbacks: Callbacks<T>): Disposable {
    return this.subscribe(...callbacks);
  }

  subscribeOnNext(onNext: (value: T) => void): Disposable {
    return this.subscribe(onNext);
  }

  subscribeOnError(onError: Recover): Disposable {
    return this.subscribe(null, onError);
  }

  subscribeOnCompleted(onCompleted: () => void): Disposable {
    return this.subscribe(null, null, onCompleted);
  }
}

/** A stream with RxJS 4's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxJS4, typeof methods>, OwnMethods<T, RxJS4> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Disposable> {}

export interface ObservableClass extends ClassOf<RxJS4, typeof factories>, OwnFactories<RxJS4> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: onNextSpelling,
  indexed: true,
  methods: [methods, ownMethods],
  connectableMethods: op.connecting(Disposable),
  factories: [factories, ownFactories],
});

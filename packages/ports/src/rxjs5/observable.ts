import * as core from '@weirx/core';
import {
  type Connects,
  defineDialect,
  type Factories,
  type Factory,
  type Method,
  type Methods,
  type Rows,
} from '../chain/dialect.js';
import { NextEmitter, produced } from '../chain/emitter.js';
import * as op from '../chain/methods/index.js';
import { engineSpelling, type NextObserver, subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Cleanup } from '../chain/teardown.js';
import type { Indexed, Source } from '../chain/types/kind.js';
import { type OwnMethods, ownMethods } from './methods.js';

const methods = {
  map: op.map,
  mapTo: op.mapTo,
  pluck: op.pluck,
  scan: op.scan,
  pairwise: op.pairwise,
  startWith: op.startWith,
  defaultIfEmpty: op.defaultIfEmpty,
  do: op.tap,
  finally: op.finalize,
  let: op.compose,
  letBind: op.compose,
  groupBy: op.groupBy,
  partition: op.partition,
  asObservable: op.hide,
  bufferCount: op.bufferCount,
  windowCount: op.windowCount,

  filter: op.filter,
  take: op.take,
  skip: op.skip,
  takeLast: op.takeLast,
  skipLast: op.skipLast,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  takeUntil: op.takeUntil,
  skipUntil: op.skipUntil,
  distinctUntilChanged: op.changedByComparer,
  single: op.single,
  elementAt: op.elementAt,
  ignoreElements: op.ignoreElements,

  reduce: op.reduce,
  toArray: op.toArray,
  count: op.count,
  min: op.min,
  max: op.max,
  every: op.every,
  isEmpty: op.isEmpty,
  sequenceEqual: op.sequenceEqual,
  toPromise: op.toPromise,

  mergeMap: op.mergeMap,
  flatMap: op.mergeMap,
  concatMap: op.concatMap,
  switchMap: op.switchMap,
  exhaustMap: op.exhaustMap,
  mergeMapTo: op.mergeMapTo,
  flatMapTo: op.mergeMapTo,
  concatMapTo: op.concatMapTo,
  switchMapTo: op.switchMapTo,
  mergeAll: op.mergeAll,
  concatAll: op.concatAll,
  switch: op.switchAll,
  exhaust: op.exhaustAll,
  expand: op.expand,

  merge: op.merge,
  concat: op.concatWith,
  race: op.raceWith,
  zip: op.zipWith,
  combineLatest: op.combineLatestWith,
  withLatestFrom: op.withLatestFrom,

  catch: op.catchError,
  onErrorResumeNext: op.onErrorResumeNext,
  retry: op.retry,
  retryWhen: op.retryWhen,
  repeat: op.repeat,
  repeatWhen: op.repeatWhen,

  delay: op.delay,
  debounceTime: op.debounce,
  sample: op.sample,
  sampleTime: op.sample,
  timeout: op.timeout,
  timeoutWith: op.timeout,
  timeInterval: op.timeInterval,
  timestamp: op.timestamp,
  observeOn: op.observeOn,
  subscribeOn: op.subscribeOn,

  share: op.share,
  shareReplay: op.shareReplay,
  multicast: op.multicast,
  publish: op.publish,
  publishBehavior: op.publishBehavior,
  publishReplay: op.publishReplay,
  publishLast: op.publishLast,
};

const factories = {
  create: /* @__PURE__ */ make.create(NextEmitter),
  of: make.ofPerhapsScheduled,
  from: make.from,
  fromPromise: make.from,
  fromEvent: make.fromEvent,
  fromEventPattern: make.fromEventPattern,
  empty: make.empty,
  never: make.never,
  throw: make.fail,
  range: make.range,
  pairs: make.pairs,
  generate: make.generate,
  defer: make.defer,
  if: make.ifThen,
  using: make.using,
  interval: make.interval,
  timer: make.timer,
  merge: make.merge,
  concat: make.concat,
  race: make.race,
  onErrorResumeNext: make.onErrorResumeNext,
  zip: make.zip,
  combineLatest: make.combineLatest,
  forkJoin: make.forkJoin,
};

type Reported<R extends unknown[]> = R extends [] ? void : R extends [unknown] ? R[0] : R;

interface OwnFactories {
  bindCallback<A extends unknown[], R extends unknown[]>(
    action: (...args: [...A, (...results: R) => void]) => void,
  ): (...args: A) => Observable<Reported<R>>;
  bindNodeCallback<A extends unknown[], R extends unknown[]>(
    action: (...args: [...A, (error: unknown, ...results: R) => void]) => void,
  ): (...args: A) => Observable<Reported<R>>;
}

function binding(bind: typeof core.bindCallback): Factory {
  return (call, action, selector, scheduler) => {
    const bound = bind(action, selector, scheduler);
    return function (this: unknown, ...args: unknown[]) {
      return call.dialect.wrap(bound.apply(this, args));
    };
  };
}

const ownFactories: Rows<OwnFactories, Factory> = {
  bindCallback: /* @__PURE__ */ binding(core.bindCallback),
  bindNodeCallback: /* @__PURE__ */ binding(core.bindNodeCallback),
};

export interface RxJS5 extends Indexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: NextObserver<this['value']>;
  readonly emitter: NextEmitter<this['value']>;
}

type Producer<T> = (subscriber: NextEmitter<T>) => Cleanup | void;

class Subscribable<T> extends Subscribing<T, NextObserver<T>, core.Subscription> {
  constructor(source: Producer<T> | Source<T> = core.NEVER) {
    super(typeof source === 'function' ? produced('Observable', NextEmitter<T>, source) : source);
  }

  /** @internal */
  _attach(args: unknown[]): core.Subscription {
    return subscribeWith(this._engine, engineSpelling, args);
  }
}

/** A stream with RxJS 5's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxJS5, typeof methods>, OwnMethods<T, RxJS5> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, core.Subscription> {}

export interface ObservableClass extends Factories<RxJS5, typeof factories>, OwnFactories {
  new <T>(producer?: Producer<T>): Observable<T>;
  readonly prototype: Observable<unknown>;
}

const connect: Method = () => (source) => op.connectable(source).connect();

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: engineSpelling,
  indexed: true,
  methods: [methods, ownMethods],
  connectableMethods: { connect, refCount: op.refCount },
  factories: [factories, ownFactories],
});

import * as core from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import {
  defineDialect,
  type Factories,
  type Factory,
  type Method,
  type Methods,
  type Rows,
} from '../chain/dialect.js';
import { type Declared, forms, refused, taking } from '../chain/forms.js';
import { filledWindows, keeping } from '../chain/kept-windows.js';
import * as op from '../chain/methods/index.js';
import * as make from '../chain/sources.js';
import { Stream } from '../chain/stream.js';
import { Handle } from '../chain/teardown.js';
import type { Kind, Source } from '../chain/types/kind.js';
import { Emitter } from './observers.js';
import {
  ArraySubscription,
  begin,
  type ObserverLike,
  type Signals,
  spelling,
  StreamSubscription,
  type Subscription,
} from './subscription.js';

const methods = {
  map: op.map,
  collect: op.map,
  scan: op.scan,
  startWith: op.startWith,
  defaultIfEmpty: op.defaultIfEmpty,
  do: op.tap,
  ensure: op.finalize,
  buffer: op.bufferCount,
  groupBy: op.groupBy,
  asObservable: op.hide,
  filter: op.filter,
  select: op.filter,
  reject: op.reject,
  detect: op.firstIfAny,
  first: op.first,
  last: op.last,
  take: op.take,
  skip: op.skip,
  takeLast: op.takeLast,
  takeWhile: op.takeWhile,
  skipWhile: op.skipWhile,
  takeUntil: op.takeUntil,
  skipUntil: op.skipUntil,
  distinct: op.distinct,
  distinctUntilChanged: op.changedByKey,
  reduce: op.reduce,
  asArray: op.toArray,
  toArray: op.toArray,
  count: op.count,
  sum: op.sum,
  min: op.min,
  max: op.max,
  allSatisfy: op.every,
  anySatisfy: op.some,
  includes: op.contains,
  isEmpty: op.isEmpty,
  flatMap: op.mergeMap,
  flatCollect: op.concatMap,
  concatMap: op.concatMap,
  switchMap: op.switchMap,
  merge: op.merge,
  concat: op.concatWith,
  zip: op.zipWith,
  combineLatest: op.combineLatestWith,
  withLatestFrom: op.withLatestFrom,
  catch: op.catchError,
  retry: op.retry,
  repeat: op.repeat,
  delay: op.delay,
  debounce: op.debounce,
  timeout: op.timeout,
  share: op.share,
  publish: op.publish,
};

interface OwnMethods<T> {
  /** `inject:into:`. */
  inject<A>(seed: A, into: (result: A, value: T) => A): Observable<A>;
  /** A window keeps its values for its first subscriber. */
  window(count: number, skip?: number): Observable<Observable<T>>;
}

const ownMethods: Rows<OwnMethods<unknown>, Declared<Method>> = {
  inject: taking('seed: any, into: function', (call, seed, into) => op.reduce(call, into, seed)),
  window: taking('count: number, skip?: number', (call, count, skip) =>
    keeping(call, filledWindows(count, skip)),
  ),
};

const factories = {
  create: /* @__PURE__ */ make.create(Emitter),
  of: make.of,
  from: make.from,
  empty: make.empty,
  never: make.never,
  raise: make.fail,
  defer: make.defer,
  interval: make.interval,
  timer: make.timer,
  merge: make.merge,
  concat: make.concat,
  zip: make.zip,
  combineLatest: make.combineLatest,
};

interface OwnFactories {
  just<T>(item: T, scheduler?: core.Scheduler): Observable<T>;
  just<A, B>(first: A, second: B): Observable<A | B>;
  array<T>(items: ArrayLike<T>): Observable<T>;
  fromArray<T>(items: ArrayLike<T>): Observable<T>;
  /** Both ends are included. */
  range(from: number, to: number): Observable<number>;
}

const array: Declared<Factory> = taking('items: any', (_, items) => new ArrayObservable(items));

const ownFactories: Rows<OwnFactories, Declared<Factory>> = {
  just: forms<unknown>({
    'item: any, scheduler': make.just,
    // `undefined` is a scheduler that was left out.
    'first: any, second: any': (call, first, second) =>
      second === undefined ? make.just(call, first) : make.of(call, first, second),
    'first: any, second: any, third: any': refused('for more than two values, use of'),
  }),
  array,
  fromArray: array,
  range: taking('from: number, to: number', (call, from, to) => {
    checkNumber(call.name, 'from', from);
    checkNumber(call.name, 'to', to);
    return core.range(from, Math.floor(to - from) + 1);
  }),
};

export interface RxSmalltalk extends Kind {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: Signals<this['value']>;
  readonly emitter: Emitter<this['value']>;
  readonly index: [];
}

class Subscribable<T> extends Stream<T> {
  /** A subclass has no source. Its `subscribe` makes it a publisher, which is how operators reach it. */
  constructor(source?: Source<T>) {
    super(source ?? core.fromPublisher<T>({ subscribe: (observer) => this._publish(observer) }));
  }

  /** No value flows before the subscription's `request`. */
  subscribe(observer: ObserverLike<T> | ((value: T) => void) = core.noop): Subscription {
    return new StreamSubscription(observer, this._engine).start(observer);
  }

  private _publish(observer: ObserverLike<T>): void {
    if (this.subscribe !== Subscribable.prototype.subscribe) return void this.subscribe(observer);
    throw new TypeError(
      'Observable: it has no source; override subscribe, or use one of the static functions',
    );
  }
}

/** A stream that emits only what has been requested. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxSmalltalk, typeof methods>, OwnMethods<T> {}

class Connection extends Handle {
  cancel(): void {
    this._subscription.unsubscribe();
  }
}

export interface ConnectableObservable<T> extends Observable<T> {
  connect(): Connection;
  refCount(): Observable<T>;
}

export interface ObservableClass extends Factories<RxSmalltalk, typeof factories>, OwnFactories {
  new <T = unknown>(source?: Source<T>): Observable<T>;
  readonly prototype: Observable<unknown>;
}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling,
  indexed: false,
  methods: [methods, ownMethods],
  connectableMethods: { connect: op.connect(Connection), refCount: op.refCount },
  factories: [factories, ownFactories],
});

/** The model of a hand-written source. */
export class ArrayObservable<T> extends Observable<T> {
  constructor(readonly items: ArrayLike<T>) {
    super();
    if (typeof items?.length !== 'number') throw expected('ArrayObservable', 'items', 'an array', items);
  }

  override subscribe(observer: ObserverLike<T> | ((value: T) => void) = core.noop): Subscription {
    if (observer instanceof Emitter) return super.subscribe(observer);
    return begin(observer, new ArraySubscription(observer, this.items));
  }
}

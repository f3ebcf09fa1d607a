import { asFallback } from '@weirx/core/engine';
import { type ClassOf, type Connects, defineDialect, type Methods } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Unindexed } from '../chain/types/kind.js';
import { arithmetical, type OwnMethods, ownMethods } from './methods.js';
import { Observer, type Signals, spelling, Subscription } from './observer.js';
import { scheduler } from './scheduler.js';
import { type OwnFactories, ownFactories } from './sources.js';

const methods = {
  startWith: op.startWith,
  tap: op.tap,
  first: op.firstIfAny,
  last: op.lastIfAny,
  skipLast: op.skipLast,
  distinct: op.distinct,
  ignoreElements: op.ignoreElements,
  count: op.count,
  sum: arithmetical(op.sum),
  average: arithmetical(op.average),
  concatMap: op.concatMap,
  flatten: op.mergeAll,
  switch: op.switchAll,
  merge: op.mergeWith,
  zip: op.zipWith,
  share: op.share,
  publish: op.publish,
};

const factories = {
  create: /* @__PURE__ */ make.create(Observer),
  of: make.of,
  fromValue: make.just,
  from: make.from,
  empty: make.empty,
  never: make.never,
  throw: make.fail,
  defer: make.defer,
  merge: make.merge,
  concat: make.concat,
  combineLatest: make.combineLatest,
  amb: make.race,
  zip: make.zip,
};

export interface RxLua extends Unindexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: Signals<this['value']>;
  readonly emitter: Observer<this['value']>;
}

class Subscribable<T> extends Subscribing<T, Signals<T>, Subscription> {
  /** @internal */
  _attach(args: unknown[]): Subscription {
    return new Subscription(subscribeWith(this._engine, spelling, args));
  }

  /** Subscribes, and prints each signal. */
  dump(name?: string | null, formatter?: ((value: T) => string) | null): Subscription {
    const print = (line: string): void => console.log(name ? `${name} ${line}` : line);
    return this.subscribe(
      (value) => print(`onNext: ${(formatter ?? String)(value)}`),
      (error) => print(`onError: ${error instanceof Error ? error.message : String(error)}`),
      () => print('onComplete'),
    );
  }
}

/** A stream with RxLua's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxLua, typeof methods>, OwnMethods<T, RxLua> {}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, Subscription> {}

export interface ObservableClass extends ClassOf<RxLua, typeof factories>, OwnFactories<RxLua> {}

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling,
  indexed: false,
  clock: /* @__PURE__ */ asFallback(scheduler),
  methods: [methods, ownMethods],
  connectableMethods: op.connecting(Subscription),
  factories: [factories, ownFactories],
});

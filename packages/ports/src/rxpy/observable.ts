import { type ClassOf, defineDialect, type Factory, type Method, type Methods } from '../chain/dialect.js';
import * as op from '../chain/methods/index.js';
import { subscribeWith } from '../chain/observer.js';
import { Subscribing } from '../chain/subscribing.js';
import type { Indexed } from '../chain/types/kind.js';
import { wiringOf } from '../chain/wiring.js';
import { autoConnect, connect } from './conventions.js';
import { Disposable } from './disposables.js';
import { type OwnMethods, ownMethods } from './methods.js';
import { type Emitter, type Observer, observerIn, spelling } from './observer.js';
import { type SelectingMethods, selectingMethods } from './selecting.js';
import { type OwnFactories, ownFactories } from './sources.js';
import { type StatisticalMethods, statisticalMethods } from './statistics.js';
import { factories, methods } from './table.js';

export interface RxPY extends Indexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: Observer<this['value']>;
  readonly emitter: Emitter<this['value']>;
}

class Subscribable<T> extends Subscribing<T, Observer<T>, Disposable> {
  /** @internal */
  _attach(args: unknown[]): Disposable {
    return new Disposable(subscribeWith(this._engine, spelling, observerIn(args)));
  }
}

/** A stream with RxPY 1's operators as methods. */
export interface Observable<T>
  extends
    Subscribable<T>,
    Methods<T, RxPY, typeof methods>,
    OwnMethods<T, RxPY>,
    SelectingMethods<T, RxPY>,
    StatisticalMethods<T, RxPY> {}

export interface ConnectableObservable<T> extends Observable<T> {
  connect(): Disposable;
  ref_count(): Observable<T>;
  auto_connect(subscribers?: number): Observable<T>;
}

export interface ObservableClass extends ClassOf<RxPY, typeof factories>, OwnFactories<RxPY> {}

const wiring = wiringOf({
  joins: `amb buffer combine_latest group_join join merge merge_all merge_observable sample
    sequence_equal throttle_last when window zip zip_array zip_list`,
  shares: 'multicast partition publish publish_value replay share',
});

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling,
  indexed: true,
  methods: [methods, ownMethods, selectingMethods, statisticalMethods].map(wiring<Method>),
  connectableMethods: {
    connect,
    ref_count: op.refCount,
    auto_connect: autoConnect,
  },
  factories: [factories, ownFactories].map(wiring<Factory>),
});

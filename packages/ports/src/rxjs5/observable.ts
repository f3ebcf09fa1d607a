import * as core from '@weirx/core';
import { builtBy } from '../chain/built-by.js';
import { type Connects, defineDialect, type Factories, type Methods } from '../chain/dialect.js';
import { taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { engineSpelling, type NextObserver, subscribeWith } from '../chain/observer.js';
import * as make from '../chain/sources.js';
import { Subscribing } from '../chain/subscribing.js';
import { type Cleanup, toTeardown } from '../chain/teardown.js';
import type { Indexed, Source } from '../chain/types/kind.js';
import type { SubjectOf } from '../chain/types/method-signatures.js';
import { ownMethods } from './methods.js';
import { defineNotification, type NotificationClass, type Sendable, type Signal } from './notification.js';
import type { OwnFactories, OwnMethods } from './signatures.js';
import { ownFactories } from './sources.js';
import { Subscriber } from './subscriber.js';
import { factories, methods } from './table.js';

export interface RxJS5 extends Indexed {
  readonly stream: Observable<this['value']>;
  readonly connectable: ConnectableObservable<this['value']>;
  readonly observer: NextObserver<this['value']>;
  readonly emitter: Subscriber<this['value']>;
}

type Producer<T> = (subscriber: Subscriber<T>) => Cleanup | void;

/** What `lift` takes: it connects a subscriber to the stream that was lifted. */
export interface Operator<T, R> {
  call(subscriber: Subscriber<R>, source: Observable<T>): Cleanup | void;
}

class Subscribable<T> extends Subscribing<T, NextObserver<T>, core.Subscription> {
  /** What `lift` has set. */
  declare source?: Observable<unknown>;
  declare operator?: Operator<unknown, unknown>;

  constructor(source?: Producer<T> | Source<T>) {
    const start = (subscriber: core.Subscriber<T>): unknown => {
      const face = new Subscriber<any>(subscriber);
      if (typeof source === 'function') return source.call(this, face);
      return this.operator ? this.operator.call(face, this.source!) : this._subscribe(face);
    };
    const made = source === undefined || typeof source === 'function';
    super(made ? new core.Observable<T>((subscriber) => toTeardown(start(subscriber))) : source);
  }

  /** Derives a stream from this one. A subclass that overrides it keeps its class through every operator. */
  lift<R>(operator: Operator<T, R>): Observable<R> {
    return Object.assign(new Observable<R>(), { source: this, operator });
  }

  /** The producer of a subclass that gives the constructor none. */
  protected _subscribe(subscriber: Subscriber<unknown>): Cleanup | void {
    return this.source?.subscribe(subscriber);
  }

  /** @internal */
  _attach(args: unknown[]): core.Subscription {
    const subscription = subscribeWith(this._engine, engineSpelling, args);
    return args[0] instanceof Subscriber ? (args[0] as never) : subscription;
  }
}

/** A stream with RxJS 5's operators as methods. */
export interface Observable<T>
  extends Subscribable<T>, Methods<T, RxJS5, typeof methods>, OwnMethods<T, RxJS5> {
  materialize(): Observable<Sendable<T, RxJS5>>;
}

export interface ConnectableObservable<T> extends Observable<T>, Connects<Observable<T>, core.Subscription> {}

const creating = { create: /* @__PURE__ */ make.create(Subscriber) };

export interface ObservableClass
  extends Factories<RxJS5, typeof factories & typeof creating>, OwnFactories<RxJS5> {
  new <T>(producer?: Producer<T>): Observable<T>;
  readonly prototype: Observable<unknown>;
}

export type Notification<T> = Signal<T>;

export const Notification: NotificationClass<RxJS5> = /* @__PURE__ */ defineNotification((stream) =>
  Observable.from(stream),
);

const materialize = /* @__PURE__ */ taking('', () =>
  core.pipe(
    core.materialize(),
    core.map(({ kind, value, error }) => new Notification(kind as 'E', value, error)),
  ),
);

export const Observable: ObservableClass = /* @__PURE__ */ defineDialect(Subscribable, {
  spelling: engineSpelling,
  indexed: true,
  methods: [methods, ownMethods, { materialize }],
  connectableMethods: {
    connect: taking('', () => (source: core.Observable<unknown>) => op.connectable(source).connect()),
    refCount: op.refCount,
  },
  factories: [creating, factories, ownFactories],
  derive: (receiver, result) =>
    receiver.lift !== Subscribable.prototype.lift &&
    !('connect' in result) &&
    receiver.lift({
      call: (subscriber: Subscriber<unknown>) => void result.subscribe(subscriber._subscriber),
    }),
});

export const ConnectableObservable: new <T>(
  source: Source<T>,
  subjectFactory: () => SubjectOf<RxJS5, T>,
) => ConnectableObservable<T> = /* @__PURE__ */ builtBy(
  'ConnectableObservable',
  (source, subjectFactory) => Observable.from(source).multicast(subjectFactory),
  (value) => value instanceof Observable && 'connect' in value,
);

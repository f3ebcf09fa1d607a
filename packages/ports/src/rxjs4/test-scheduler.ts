import type { ObservableNotification } from '@weirx/core';
import { checkFunction, expected } from '@weirx/core/engine';
import { cold, hot, type Script } from '../chain/script.js';
import { engineStream } from '../chain/stream.js';
import type { Item, Source } from '../chain/types/kind.js';
import { Observable } from './observable.js';
import { MockObserver } from './mocks.js';
import { type Message, noteLifetime, ReactiveTest, type Subscription } from './records.js';
import { settledAt } from './virtual-promise.js';
import { VirtualTimeScheduler } from './virtual-time.js';

export interface TestObservable<T> extends Observable<T> {
  readonly messages: readonly Message<T>[];
  readonly subscriptions: Subscription[];
}

export interface TestTimes {
  created?: number;
  subscribed?: number;
  disposed?: number;
}

type Messages<T> = (Message<T> | readonly Message<T>[])[];

export class TestScheduler extends VirtualTimeScheduler {
  /** Its times are the clock's. */
  createHotObservable<T>(...records: Messages<T>): TestObservable<T> {
    return this._scripted('createHotObservable', hot, records.flat());
  }

  /** Its times count from each subscription. */
  createColdObservable<T>(...records: Messages<T>): TestObservable<T> {
    return this._scripted('createColdObservable', cold, records.flat());
  }

  /** A thenable that is fulfilled at `time`, and calls back within virtual time. */
  createResolvedPromise<T>(time: number, value: T): PromiseLike<T> {
    return settledAt(this._clock, time, () => value);
  }

  createRejectedPromise<T = never>(time: number, reason: unknown): PromiseLike<T> {
    return settledAt(this._clock, time, () => {
      throw reason;
    });
  }

  createObserver<T = unknown>(): MockObserver<T> {
    return new MockObserver(this);
  }

  /** Runs the queue. */
  override start(): void;
  /** The same as `startScheduler`. */
  override start<S extends Source>(
    create: () => S,
    created?: number,
    subscribed?: number,
    disposed?: number,
  ): MockObserver<Item<S>>;
  override start(
    create?: () => Source,
    created?: number,
    subscribed?: number,
    disposed?: number,
  ): MockObserver | void {
    return create === undefined
      ? super.start()
      : this._record('start', create, { created, subscribed, disposed });
  }

  /** Creates a stream at 100, subscribes at 200, disposes at 1000, and runs the queue. */
  startScheduler<S extends Source>(create: () => S, times: TestTimes = {}): MockObserver<Item<S>> {
    return this._record('startScheduler', create, times) as MockObserver<Item<S>>;
  }

  private _record(name: string, create: () => Source, times: TestTimes): MockObserver {
    checkFunction(name, 'create', create);
    const observer = this.createObserver();
    const createdAt = times.created ?? ReactiveTest.created;
    const subscribedAt = times.subscribed ?? ReactiveTest.subscribed;
    if (subscribedAt < createdAt)
      throw expected(name, 'subscribed', `no earlier than created (${createdAt})`, subscribedAt, RangeError);
    let stream: Observable<unknown>;
    this.scheduleAbsolute(
      null,
      createdAt,
      () => (stream = new Observable(engineStream(create(), name, "create's result"))),
    );
    this.scheduleAbsolute(null, subscribedAt, () => stream.subscribe(observer));
    this.scheduleAbsolute(null, times.disposed ?? ReactiveTest.disposed, () => observer.dispose());
    super.start();
    return observer;
  }

  private _scripted<T>(name: string, play: typeof hot, messages: Message<T>[]): TestObservable<T> {
    const script: Script<T> = messages.map((record) => {
      if (typeof record?.time === 'number' && record.value?.kind)
        return [record.time, record.value as ObservableNotification<T>];
      throw expected(name, 'each record', 'made by onNext, onError or onCompleted', record);
    });
    const subscriptions: Subscription[] = [];
    const stream = play(this._clock, script, () => noteLifetime(subscriptions, () => this.clock));
    return Object.assign(new Observable(stream), { messages, subscriptions });
  }
}

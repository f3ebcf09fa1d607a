import type { Observable, ObservableInput, Observer, Subscription } from '@weirx/core';
import { checkFunction, checkNumber, expected, toStream } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { checkRecords } from './check-records.js';
import { onComplete, onError, onNext, type Recorded } from './records.js';
import { SubscriptionLog } from './subscription-log.js';
import { ColdObservable, HotObservable, send } from './test-observables.js';

export interface TestObserver<T> extends Observer<T> {
  /** What it has received, and when. */
  readonly messages: Recorded<T>[];
}

/** The times at which `start` makes the stream, subscribes and unsubscribes: 100, 200 and 1000 by default. */
export interface StartOptions {
  created?: number;
  subscribed?: number;
  disposed?: number;
}

/** Virtual time, with streams that play records and observers that make them. */
export class TestScheduler extends VirtualTimeScheduler {
  private readonly _log = new SubscriptionLog(this);

  /** A stream that sends each record at its time on the clock. Records come one by one, or in arrays. */
  createHotObservable<T>(...records: (Recorded<T> | readonly Recorded<T>[])[]): HotObservable<T> {
    const messages = records.flat();
    checkRecords('createHotObservable', messages);
    const hot = new HotObservable(messages, this._log);
    this.play(hot);
    return hot;
  }

  /** A stream that sends each record to each subscriber, its time counted from the subscription. */
  createColdObservable<T>(...records: (Recorded<T> | readonly Recorded<T>[])[]): ColdObservable<T> {
    const messages = records.flat();
    checkRecords('createColdObservable', messages);
    return new ColdObservable(messages, this, this._log);
  }

  createObserver<T>(): TestObserver<T> {
    const messages: Recorded<T>[] = [];
    return {
      messages,
      next: (value) => void messages.push(onNext(this.now(), value)),
      error: (error) => void messages.push(onError(this.now(), error)),
      complete: () => void messages.push(onComplete(this.now())),
    };
  }

  /** Runs tasks until none is left or one calls `stop`. */
  override start(): void;
  /** Makes a stream, subscribes to it on this scheduler, runs the clock, and returns the observer. */
  override start<T>(create: () => ObservableInput<T>, options?: StartOptions): TestObserver<T>;
  override start<T>(create?: () => ObservableInput<T>, options: StartOptions = {}): TestObserver<T> | void {
    if (create === undefined) return super.start();
    checkFunction('start', 'create', create);
    const { subscribed = 200, disposed = 1000 } = options;
    const { created = Math.min(100, subscribed) } = options;
    checkOrder({ now: this.now(), created, subscribed, disposed });

    const observer = this.createObserver<T>();
    let stream: Observable<T>;
    let subscription: Subscription | undefined;
    this.scheduleAt(() => (stream = toStream(create(), 'start', "create's result")), created);
    this.scheduleAt(() => (subscription = stream?.subscribe(observer, { scheduler: this })), subscribed);
    this.scheduleAt(() => subscription?.unsubscribe(), disposed);
    super.start();
    return observer;
  }

  /** Schedules a new hot observable's records, their times counted from `origin`. */
  protected play<T>(hot: HotObservable<T>, origin = 0): void {
    for (const record of hot.messages) this.scheduleAt(() => send(record, hot), origin + record.time);
  }

  protected override onIdle(): void {
    this._log.notePauses();
  }
}

function checkOrder(times: Record<string, number>): void {
  let [previous, earliest] = ['', -Infinity];
  for (const [name, time] of Object.entries(times)) {
    checkNumber('start', name, time);
    if (time < earliest)
      throw expected('start', name, `no earlier than ${previous} (${earliest})`, time, RangeError);
    [previous, earliest] = [name, time];
  }
}

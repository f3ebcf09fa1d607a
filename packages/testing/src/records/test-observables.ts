import { Observable, type Observer, type Scheduler, type Subscriber, type TeardownLogic } from '@weirx/core';
import { Broadcast } from '@weirx/core/engine';
import type { Recorded, SubscriptionRecord } from './records.js';
import type { SubscriptionLog } from './subscription-log.js';

export function send<T>(record: Recorded<T>, observer: Observer<T>): void {
  if (record.kind === 'N') observer.next(record.value);
  else if (record.kind === 'E') observer.error(record.error);
  else observer.complete();
}

/** Plays its records for each subscriber, timed from the subscription. Like a timer, it cannot wait. */
export class ColdObservable<T> extends Observable<T> {
  readonly subscriptions: SubscriptionRecord[] = [];

  constructor(
    readonly messages: readonly Recorded<T>[],
    scheduler: Scheduler,
    log: SubscriptionLog,
  ) {
    super((subscriber) => {
      this.subscriptions.push(log.open(subscriber));
      for (const record of messages)
        subscriber.add(scheduler.schedule(() => send(record, subscriber), record.time));
    });
  }
}

/** Plays its records once, whoever is subscribed. A test may also call `next`, `error` and `complete` on it. */
export class HotObservable<T> extends Broadcast<T> {
  readonly subscriptions: SubscriptionRecord[] = [];

  constructor(
    readonly messages: readonly Recorded<T>[],
    private readonly _log: SubscriptionLog,
  ) {
    super();
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    this.subscriptions.push(this._log.open(subscriber));
    return super._subscribe(subscriber);
  }
}

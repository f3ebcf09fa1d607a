import { deliver } from '../classes/notification.js';
import { Observable } from '../declared/observable.js';
import type { Scheduler } from '../declared/schedulers.js';
import { Subject } from '../declared/subjects.js';
import type { Subscriber } from '../declared/subscriber.js';
import type { TeardownLogic } from '../types.js';
import { SubscriptionLog, type TestMessage } from './messages.js';

interface Logged {
  subscriptions: SubscriptionLog[];
  scheduler: Scheduler;
}

function logStart({ subscriptions, scheduler }: Logged): number {
  return subscriptions.push(new SubscriptionLog(scheduler.now())) - 1;
}

function logEnd({ subscriptions, scheduler }: Logged, index: number): void {
  subscriptions[index] = new SubscriptionLog(subscriptions[index].subscribedFrame, scheduler.now());
}

/** Plays its messages for each subscriber, timed from the subscription. */
export class ColdObservable<T> extends Observable<T> {
  subscriptions: SubscriptionLog[] = [];

  constructor(
    public messages: TestMessage[],
    public scheduler: Scheduler,
  ) {
    super();
  }

  logSubscribedFrame(): number {
    return logStart(this);
  }

  logUnsubscribedFrame(index: number): void {
    logEnd(this, index);
  }

  scheduleMessages(subscriber: Subscriber<any>): void {
    for (const { frame, notification } of this.messages) {
      subscriber.add(this.scheduler.schedule(() => deliver(notification, subscriber), frame));
    }
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    const index = this.logSubscribedFrame();
    this.scheduleMessages(subscriber);
    return () => this.logUnsubscribedFrame(index);
  }
}

/** Plays its messages once, timed from the flush, to whoever is subscribed. */
export class HotObservable<T> extends Subject<T> {
  subscriptions: SubscriptionLog[] = [];

  constructor(
    public messages: TestMessage[],
    public scheduler: Scheduler,
  ) {
    super();
  }

  logSubscribedFrame(): number {
    return logStart(this);
  }

  logUnsubscribedFrame(index: number): void {
    logEnd(this, index);
  }

  setup(): void {
    for (const { frame, notification } of this.messages) {
      this.scheduler.schedule(() => deliver(notification, this), frame);
    }
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    const index = this.logSubscribedFrame();
    super._subscribe(subscriber);
    return () => this.logUnsubscribedFrame(index);
  }
}

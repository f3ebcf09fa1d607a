import { noop, Observable, type Subscriber, type Subscription, type SubscriptionLike } from '@weirx/core';
import { Broadcast, checkChoice, FanOutGate, hooks, joinKept, Queue } from '@weirx/core/engine';

export interface SubjectOptions {
  /**
   * What becomes of a signal sent from inside a subscriber. With `'nest'`, the default, it is delivered at once,
   * so later subscribers get it before the current value. With `'queue'` everyone gets the current one first.
   */
  reentry?: 'nest' | 'queue';
}

/** A subject was used after its `unsubscribe`. */
export class ObjectUnsubscribedError extends Error {
  override name = 'ObjectUnsubscribedError';

  constructor() {
    super('object unsubscribed');
  }
}

/**
 * A stream and an observer in one: what is sent into it reaches all who are subscribed at that moment.
 *
 *     -a--b--c-|
 *       ^-b--c-|
 *
 * Flow: cannot wait, but shows `paused` and `whenReady` so that its producer can.
 */
export class Subject<T> extends Broadcast<T> implements SubscriptionLike {
  /** Whether `unsubscribe` has been called. */
  closed = false;
  /** Under `reentry: 'queue'`, the delivery in progress and those sent from inside it. */
  declare private readonly _deliveries?: Queue<() => void>;
  /** Made when a producer first asks, so that other subjects pay nothing for it. */
  declare private _fanOutGate?: FanOutGate;

  constructor(options?: SubjectOptions) {
    super();
    const reentry = options?.reentry;
    if (reentry) checkChoice('Subject', 'reentry', reentry, ['nest', 'queue']);
    if (reentry === 'queue') this._deliveries = new Queue();
  }

  /** Whether it has subscribers and all of them are paused. */
  get paused(): boolean {
    return this._openGate().paused;
  }

  /** Calls `callback` once, when the subject is not paused: at once if it is not. */
  whenReady(callback: () => void): Subscription {
    return this._openGate().whenReady(callback);
  }

  override next(value: T): void {
    if (sendsDirectly(this)) this._publish(value);
    else this._send(this._publish.bind(this, value));
  }

  override error(error: any): void {
    this._send(() => super.error(error));
  }

  override complete(): void {
    if (sendsDirectly(this)) this._finish();
    else this._send(this._finish.bind(this));
  }

  /** Drops the subscribers without a signal. Any later use throws an `ObjectUnsubscribedError`. */
  unsubscribe(): void {
    // An ending that is on its way still reaches them all.
    if (!this.isStopped) this._dismiss(noop);
    this.isStopped = this.closed = true;
    // With no subscribers left it is not paused, and a producer that waits must hear so.
    if (this._fanOutGate) this._fanOutGate.lenient = true;
    this._fanOutGate?.resume();
  }

  /** The same stream, with no way to send into it. */
  asObservable(): Observable<T> {
    const stream = new Observable<T>();
    stream.source = this;
    return stream;
  }

  protected _finish(): void {
    super.complete();
  }

  protected _checkOpen(): void {
    if (this.closed) throw new ObjectUnsubscribedError();
  }

  protected override _start(subscriber: Subscriber<T>): void {
    if (joinKept(this, subscriber)) return;
    this._checkOpen();
    // What a new subscriber is given at once is a delivery like any other.
    if (this._deliveries?.size === 0) this._serialize(super._start.bind(this, subscriber));
    else super._start(subscriber);
    const gate = this._fanOutGate;
    gate?.join(subscriber);
    gate?.resume();
  }

  private _send(delivery: () => void): void {
    this._checkOpen();
    if (hooks.around) hooks.around(this._serialize.bind(this, delivery));
    else this._serialize(delivery);
  }

  private _serialize(delivery: () => void): void {
    const deliveries = this._deliveries;
    if (!deliveries) return delivery();
    deliveries.push(delivery);
    if (deliveries.size > 1) return;
    try {
      for (; deliveries.size > 0; deliveries.shift()) deliveries.at(0)();
    } finally {
      if (deliveries.size > 0) deliveries.clear();
    }
  }

  private _openGate(): FanOutGate {
    if (!this._fanOutGate) {
      this._fanOutGate = new FanOutGate();
      for (const subscriber of this._subscribers()) this._fanOutGate.join(subscriber);
    }
    return this._fanOutGate;
  }
}

/** Whether a signal needs none of what `_send` does. */
function sendsDirectly(subject: Subject<any>): boolean {
  return subject['_deliveries'] === undefined && !subject.closed && hooks.around === undefined;
}

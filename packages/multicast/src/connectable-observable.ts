import {
  type LiftedOperator,
  Observable,
  operator,
  type Scheduler,
  type SubjectLike,
  type Subscriber,
  type Subscription,
  type TeardownLogic,
} from '@weirx/core';
import { givenScheduler } from '@weirx/core/engine';
import type { Connectable, ConnectOptions } from './connectable.js';
import { Hub } from './hub.js';

/** What `multicast` and the `publish` operators return: a shared stream with `connect` and `refCount`. */
export class ConnectableObservable<T> extends Observable<T> implements Connectable<T> {
  declare source: Observable<T>;
  private _hub: Hub<T> | null = null;
  private _connection: Subscription | null = null;
  private _refCount = 0;

  /** `subjectFactory` is asked again after each connection. */
  constructor(
    source: Observable<T>,
    protected readonly subjectFactory: () => SubjectLike<T>,
  ) {
    super();
    this.source = source;
  }

  /** Subscribes to the source, unless it is subscribed already. Unsubscribing from the result disconnects. */
  connect(options?: ConnectOptions): Subscription {
    return this._connect(options?.scheduler, false);
  }

  /** A stream that connects with its first subscriber, and disconnects when the last has left. */
  refCount(): Observable<T> {
    return operator<T>((_source, down) => {
      let joined: Subscription | undefined;
      const finalize = (): void => {
        if (this._refCount === 0 || --this._refCount > 0) return;
        // A subscriber of an earlier connection must not end a later one.
        if (!joined || joined === this._connection) this._connection?.unsubscribe();
      };
      if (down.closed) return;
      this._refCount++;
      if (!down.listen(this, { finalize }).closed) joined = this._connect(givenScheduler(down), true);
    })(this);
  }

  /** Operators applied after this keep the class that the source's `lift` gives. */
  override lift<R>(lifted?: LiftedOperator<R>): Observable<R> {
    return (this.source.lift ?? super.lift).call(this, lifted) as Observable<R>;
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    this._currentHub().join(subscriber);
  }

  /** Called with the subscriber that is about to feed the subject. */
  protected _connecting?(feeder: Subscriber<T>): void;

  private _currentHub(): Hub<T> {
    if (!this._hub || (this._hub.subject as { isStopped?: boolean }).isStopped) {
      this._hub = new Hub(this.subjectFactory());
    }
    return this._hub;
  }

  private _connect(scheduler: Scheduler | undefined, bySubscriber: boolean): Subscription {
    if (this._connection) return this._connection;
    const hub = this._currentHub();
    const forget = (): void => {
      if (this._connection !== feeder) return;
      this._hub = this._connection = null;
      this._refCount = 0;
    };
    const disconnect = (): void => {
      forget();
      feeder.unsubscribe();
    };
    const feeder: Subscriber<T> = hub.feeder(scheduler, { error: disconnect, complete: disconnect });
    this._connection = feeder;
    this._connecting?.(feeder);
    hub.start(this.source, feeder, bySubscriber);
    feeder.add(forget);
    return feeder;
  }
}

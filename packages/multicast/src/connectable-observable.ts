import {
  Observable,
  operator,
  type Scheduler,
  type SubjectLike,
  type Subscriber,
  Subscription,
  type TeardownLogic,
} from '@weirx/core';
import { asHot, givenScheduler, joinKept, noteConnection, withInputs } from '@weirx/core/engine';
import type { Connectable, ConnectOptions } from './connectable.js';
import type { Hub } from './hub.js';
import { manualHubOf, startUnder } from './manual-hub.js';

/** What `multicast` and the `publish` operators return: a shared stream with `connect` and `refCount`. */
export class ConnectableObservable<T> extends Observable<T> implements Connectable<T> {
  declare source: Observable<T>;
  /** Whether disconnecting stops a synchronous source in mid-run. RxJS lets it finish, or hang. */
  protected _interruptible = true;
  private _hub: Hub<T> | null = null;
  private _connection: Subscription | null = null;
  private _refCount = 0;

  /** `subjectFactory` is asked again after each connection. `_connecting` sees the subscriber that will feed it. */
  constructor(
    source: Observable<T>,
    protected readonly subjectFactory: () => SubjectLike<T>,
    private readonly _connecting?: (feeder: Subscriber<T>) => void,
  ) {
    super();
    this.source = source;
    asHot(withInputs(this, []), () => this._currentHub().subject);
    // Operators applied after this keep the class that the source's `lift` gives.
    if (source.lift) this.lift = source.lift;
  }

  /** Subscribes to the source, unless it is subscribed already. Unsubscribing from the result disconnects. */
  connect(options?: ConnectOptions): Subscription {
    return this._connect(options?.scheduler);
  }

  /** A stream that connects with its first subscriber, and disconnects when the last has left. */
  refCount(): Observable<T> {
    const counted: Observable<T> = operator<T>((_source, down) => {
      if (joinKept(counted, down)) return;
      let joined: Subscription | undefined;
      const finalize = (): void => {
        // One of an earlier connection is in no count, though RxJS takes it for one of the present.
        if (this._interruptible && joined && joined !== this._connection) return;
        if (this._refCount === 0 || --this._refCount > 0) return;
        // A subscriber of an earlier connection must not end a later one.
        if (!joined || joined === this._connection) this._connection?.unsubscribe();
      };
      if (down.closed) return;
      this._refCount++;
      if (!down.listen(this, { finalize }).closed)
        joined = this._connect(givenScheduler(down), (feeder) => noteConnection(counted, feeder, down));
    })(this);
    return asHot(withInputs(counted, [this.source]), () => this._connection !== null && this._hub!.subject);
  }

  protected override _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    if (!joinKept(this, subscriber)) this._currentHub().join(subscriber);
  }

  /** The subject that a new subscriber would join. For subclasses written for RxJS. */
  protected getSubject(): SubjectLike<T> {
    return this._currentHub().subject;
  }

  private _currentHub(): Hub<T> {
    if (!this._hub || (this._hub.subject as { isStopped?: boolean }).isStopped) {
      this._hub = manualHubOf('multicast', this.subjectFactory());
    }
    return this._hub;
  }

  /** `bySubscriber` is given where a subscriber sets the connection off, and sees its feeder. */
  private _connect(
    scheduler: Scheduler | undefined,
    bySubscriber?: (feeder: Subscriber<T>) => void,
  ): Subscription {
    if (this._connection) return this._connection;
    const hub = this._currentHub();
    const connection = (this._connection = new Subscription());
    const forget = (): void => {
      if (this._connection !== connection) return;
      this._hub = this._connection = null;
      this._refCount = 0;
    };
    const disconnect = (): void => {
      forget();
      try {
        connection.unsubscribe();
      } catch (error) {
        // The subscribers must hear of an end, whatever the source's teardown throws.
        hub.subject.error(error);
      }
    };
    const feeder = hub.feeder(scheduler, { error: disconnect, complete: disconnect });
    // First among the teardowns, so that a subscriber who joins from inside a later one connects afresh.
    if (this._interruptible) connection.add(forget);
    this._connecting?.(feeder);
    bySubscriber?.(feeder);
    const start = (): void => hub.start(this.source, feeder, bySubscriber !== undefined);
    if (this._interruptible) startUnder(connection, feeder, start);
    else start();
    connection.add(feeder);
    connection.add(forget);
    return connection;
  }
}

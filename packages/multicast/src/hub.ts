import {
  type Gate,
  type Listener,
  type Observable,
  type Pace,
  type Scheduler,
  type SubjectLike,
  Subscriber,
  type Subscription,
} from '@weirx/core';
import { expected, FanOutGate, givenScheduler } from '@weirx/core/engine';

/** A subject, with the gate by which its subscribers together hold its source back. */
export class Hub<T> {
  private readonly _gate: FanOutGate;
  /** The present subscribers that have a scheduler, for a connection that is made by hand. */
  private _scheduled: Set<Subscriber<T>> | undefined = undefined;

  constructor(
    name: string,
    readonly subject: SubjectLike<T>,
    private readonly _pace: Pace = 'fastest',
    consumer?: Gate | null,
  ) {
    if (typeof subject?.next !== 'function')
      throw expected(name, "the connector's result", 'a subject', subject);
    this._gate = new FanOutGate(_pace, consumer);
  }

  join(subscriber: Subscriber<T>): void {
    if (givenScheduler(subscriber)) {
      const scheduled = (this._scheduled ??= new Set()).add(subscriber);
      subscriber.add(() => scheduled.delete(subscriber));
    }
    this._gate.join(subscriber);
    subscriber.add(this.subject.subscribe(subscriber));
    this._gate.resume();
  }

  /** Makes the subscriber that feeds the subject. `before` sees the source's end before the subject does. */
  feeder(scheduler: Scheduler | undefined, before?: Pick<Listener<T>, 'error' | 'complete'>): Subscriber<T> {
    const { subject } = this;
    const [waiting] = this._scheduled ?? [];
    scheduler ??= waiting && givenScheduler(waiting);
    return new Subscriber<T>(
      {
        next: (value) => subject.next(value),
        error: (error) => {
          before?.error?.(error);
          subject.error(error);
        },
        complete: () => {
          before?.complete?.();
          subject.complete();
        },
      },
      { gate: this._gate, scheduler },
    );
  }

  /**
   * Subscribes `feeder` to the source. When a subscriber sets this off, pauses do not count meanwhile, or
   * in `zip(s, s)` the second branch would join a synchronous source halfway.
   */
  start(source: Observable<T>, feeder: Subscriber<T>, bySubscriber: boolean, owner?: Subscription): void {
    // The owner can stop a synchronous source, yet takes the feeder only afterwards, for RxJS's order of teardown.
    const interrupt = (): unknown => feeder.isStopped || feeder.unsubscribe();
    owner?.add(interrupt);
    this._gate.lenient = bySubscriber && this._pace === 'fastest';
    try {
      feeder.add(source.subscribe(feeder));
    } finally {
      this._gate.lenient = false;
    }
    owner?.remove(interrupt);
    owner?.add(feeder);
  }
}

import {
  type Listener,
  type Observable,
  type Pace,
  type Scheduler,
  type SubjectLike,
  Subscriber,
} from '@weirx/core';
import { FanOutGate, givenScheduler } from '@weirx/core/engine';

/** A subject, with the gate by which its subscribers together hold its source back. */
export class Hub<T> {
  private readonly _gate: FanOutGate;
  private _members = 0;
  /** A present subscriber's scheduler, for a connection that is made by hand. */
  private _scheduler: Scheduler | undefined = undefined;

  constructor(
    readonly subject: SubjectLike<T>,
    private readonly _pace: Pace = 'fastest',
  ) {
    this._gate = new FanOutGate(_pace);
  }

  join(subscriber: Subscriber<T>): void {
    this._members++;
    this._scheduler ??= givenScheduler(subscriber);
    subscriber.add(() => {
      if (--this._members === 0) this._scheduler = undefined;
    });
    this._gate.join(subscriber);
    subscriber.add(this.subject.subscribe(subscriber));
    this._gate.resume();
  }

  /** Makes the subscriber that feeds the subject. `before` sees the source's end before the subject does. */
  feeder(
    scheduler: Scheduler | undefined = this._scheduler,
    before?: Pick<Listener<T>, 'error' | 'complete'>,
  ): Subscriber<T> {
    const { subject } = this;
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
  start(source: Observable<T>, feeder: Subscriber<T>, bySubscriber: boolean): void {
    this._gate.lenient = bySubscriber && this._pace === 'fastest';
    try {
      feeder.add(source.subscribe(feeder));
    } finally {
      this._gate.lenient = false;
    }
  }
}

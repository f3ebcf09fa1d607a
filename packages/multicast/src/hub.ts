import {
  type Gate,
  type Listener,
  type Observable,
  type Pace,
  type Scheduler,
  type SubjectLike,
  Subscriber,
} from '@weirx/core';
import { expected, FanOutGate, hooks, passEnd } from '@weirx/core/engine';

/** A subject, with the gate by which its subscribers together hold its source back. */
export interface Hub<T> {
  readonly subject: SubjectLike<T>;
  join(subscriber: Subscriber<T>): void;
  /** Makes the subscriber that feeds the subject. `before` sees the source's end before the subject does. */
  feeder(scheduler: Scheduler | undefined, before?: Pick<Listener<T>, 'error' | 'complete'>): Subscriber<T>;
  /**
   * Subscribes `feeder` to the source. When a subscriber sets this off, pauses do not count meanwhile, or
   * in `zip(s, s)` the second branch would join a synchronous source halfway.
   */
  start(source: Observable<T>, feeder: Subscriber<T>, bySubscriber: boolean): void;
}

/** `consumer` is the gate of the operator's own consumer, if it has one. */
export function hubOf<T>(subject: SubjectLike<T>, pace?: Pace, consumer?: Gate | null): Hub<T> {
  const gate = new FanOutGate(pace, consumer);
  return {
    subject,
    join(subscriber) {
      gate.join(subscriber);
      subscriber.add(subject.subscribe(subscriber));
      gate.resume();
    },
    feeder(scheduler, before) {
      const feeder = new Subscriber<T>(
        {
          next: (value) => subject.next(value),
          error: (error) => {
            before?.error?.(error);
            passEnd(gate, () => subject.error(error));
          },
          complete: () => {
            before?.complete?.();
            passEnd(gate, () => subject.complete());
          },
        },
        { gate, scheduler },
      );
      gate.feeder = feeder;
      hooks.tracer?.carries(subject, 'share', feeder);
      return feeder;
    },
    start(source, feeder, bySubscriber) {
      gate.lenient = bySubscriber && pace !== 'slowest';
      try {
        feeder.add(source.subscribe(feeder));
      } finally {
        gate.lenient = false;
      }
    },
  };
}

export function checkedSubject<T>(name: string, subject: SubjectLike<T>): SubjectLike<T> {
  if (typeof subject?.next !== 'function')
    throw expected(name, "the connector's result", 'a subject', subject);
  return subject;
}

import { FanOutGate } from '../flow-control/fan-out-gate.js';
import { Gate } from '../flow-control/gate.js';
import { madeFor } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { Subscriber } from '../protocol/subscriber.js';
import type { Observer } from '../protocol/types.js';

/** A signal, as the function that gives it to an observer. */
export type Signal = (observer: Observer<any>) => void;

export type Route = (signal: Signal, isEnd: boolean) => void;

/** A subscription to a hot stream, whose signals can be sent elsewhere at any moment. */
export class Recorder {
  /** The subscribers for whom it listens, whose pauses it passes on. */
  readonly members: FanOutGate = new FanOutGate();
  /** Paused to begin with: a producer that can wait does so while its values would only be kept. */
  readonly gate: Gate = new Gate(this.members);
  readonly subscriber: Subscriber<unknown>;

  /** `route` gets what a newcomer is given at once, such as a current value. It subscribes as a part of `owner`'s stream. */
  constructor(
    stream: Observable<unknown>,
    owner: Subscriber<any>,
    public route: Route,
  ) {
    this.gate.pause();
    this.subscriber = new Subscriber(
      {
        next: (value) => this.route((observer) => observer.next(value), false),
        error: (error) => this.route((observer) => observer.error(error), true),
        complete: () => this.route((observer) => observer.complete(), true),
      },
      { gate: this.gate },
    );
    madeFor.set(this.subscriber, owner);
    this.subscriber.add(stream.subscribe(this.subscriber));
  }
}

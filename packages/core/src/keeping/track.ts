import { FanOutGate } from '../flow-control/fan-out-gate.js';
import { Gate } from '../flow-control/gate.js';
import { Broadcast } from '../observable/broadcast.js';
import type { Twin } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';

/**
 * One hot stream on a tape. Its subscribers listen to a twin, for as long as they last: a change to the stream itself
 * could fall in the middle of a delivery, and lose that value.
 */
export class Track<T> {
  readonly twin: Twin<T>;
  readonly recorder: Subscriber<T>;
  private readonly _members = new FanOutGate();
  /** A producer that can wait does so while its values would only be kept. */
  private readonly _gate = new Gate(this._members);
  /** The twin's subscribers, and the tape. */
  private _users = 1;
  private _pass = (signal: () => void): void => signal();

  constructor(twin: true | Twin<T>) {
    this.twin = twin = twin === true ? new Broadcast<T>() : twin;
    this._gate.pause();
    this.recorder = new Subscriber<T>(
      {
        next: (value) => this._pass(() => twin.next(value)),
        error: (error) => this._pass(() => twin.error(error)),
        complete: () => this._pass(() => twin.complete()),
      },
      { gate: this._gate },
    );
  }

  /** What the stream gives at once, such as a current value, goes straight to the twin. All later signals go to `keep`. */
  record(stream: Observable<T>, keep: (signal: () => void) => void): void {
    this.recorder.add(stream.subscribe(this.recorder));
    this._pass = keep;
  }

  join(subscriber: Subscriber<T>): void {
    this._users++;
    this._members.join(subscriber);
    subscriber.add(this.twin.subscribe(subscriber) as Subscription);
    subscriber.add(() => this._leave());
    this._members.resume();
  }

  /** The tape is over, and signals go straight through from now on. */
  goLive(): void {
    this._pass = (signal) => signal();
    this._leave();
  }

  letProducerGoOn(): void {
    this._gate.resume();
  }

  private _leave(): void {
    if (--this._users === 0) this.recorder.unsubscribe();
  }
}

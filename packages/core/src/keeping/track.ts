import { FanOutGate } from '../flow-control/fan-out-gate.js';
import { Gate } from '../flow-control/gate.js';
import { Broadcast } from '../observable/broadcast.js';
import type { Twin } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { Subscriber } from '../protocol/subscriber.js';

/** Takes a signal, as the function that sends it to the twin. `isEnd` is true for an error or a completion. */
type Route = (signal: () => void, isEnd: boolean) => void;

const straightOn: Route = (signal) => signal();

/**
 * One hot stream on a tape. Its subscribers listen to a twin, for as long as they last: a change to the stream itself
 * could fall in the middle of a delivery, and lose that value.
 */
export class Track<T> {
  readonly twin: Twin<T>;
  /** How many of its signals are on the tape. */
  kept = 0;
  readonly gate: Gate;
  private readonly _members = new FanOutGate();
  private _recorder: Subscriber<T> | undefined = undefined;
  private _listeners = 0;
  private _route = straightOn;

  /** `keep` puts a signal on the tape. */
  constructor(
    readonly stream: Observable<T>,
    twin: true | Twin<T>,
    private _keep: Route | null,
  ) {
    this.twin = twin === true ? new Broadcast<T>() : twin;
    this.gate = new Gate(this._members);
    this.gate.pause();
  }

  get isHeard(): boolean {
    return this._listeners > 0;
  }

  /** Subscribes to the stream, in place of any earlier subscription. `prepare` sees the subscriber before that. */
  record(prepare: (recorder: Subscriber<T>) => void): void {
    const { twin, _recorder: earlier } = this;
    if (earlier?.closed) return;
    const recorder = (this._recorder = new Subscriber<T>(
      {
        next: (value) => this._route(() => twin.next(value), false),
        error: (error) => this._route(() => twin.error(error), true),
        complete: () => this._route(() => twin.complete(), true),
      },
      { gate: this.gate },
    ));
    prepare(recorder);
    // What a newcomer gets at once, such as a current value, is the twin's first state.
    this._route = earlier ? noop : straightOn;
    recorder.add(this.stream.subscribe(recorder));
    this._route = this._keep ?? straightOn;
    earlier?.unsubscribe();
  }

  join(subscriber: Subscriber<T>): void {
    this._listeners++;
    this._members.join(subscriber);
    subscriber.add(this.twin.subscribe(subscriber));
    subscriber.add(() => {
      if (--this._listeners === 0 && this._keep === null) this._recorder!.unsubscribe();
    });
    this._members.resume();
  }

  /** The tape is over. Signals go straight to those who listen, if there are any. */
  goLive(): void {
    this._keep = null;
    this._route = straightOn;
    if (!this.isHeard) this._recorder!.unsubscribe();
  }
}

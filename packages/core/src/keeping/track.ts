import { Broadcast } from '../observable/broadcast.js';
import type { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { Recorder, type Route } from './recorder.js';

/**
 * One hot stream on a tape. Its subscribers listen to a twin, for as long as they last: a change to the stream itself
 * could fall in the middle of a delivery, and lose that value.
 */
export class Track {
  readonly twin: Broadcast<unknown>;
  /** How many of its signals are on the tape. */
  kept = 0;
  recorder: Recorder;
  private _listeners = 0;
  private _isLive = false;
  private readonly _straightOn: Route = (signal) => signal(this.twin);

  /** `_keep` puts a signal on the tape of the sequence that emits into `down`. */
  constructor(
    readonly stream: Observable<unknown>,
    twin: true | Broadcast<unknown>,
    down: Subscriber<any>,
    private readonly _keep: Route,
  ) {
    this.twin = twin === true ? new Broadcast() : twin;
    this.recorder = new Recorder(stream, down, this._straightOn);
    this.recorder.route = _keep;
  }

  get isHeard(): boolean {
    return this._listeners > 0;
  }

  /**
   * From now on `inner`, a track of a sequence that emits into `down`, records from this one. The older subscription is
   * the one that stays, since it gets a value that the stream is delivering just now.
   */
  feed(inner: Track, down: Subscriber<any>): void {
    const spare = this.recorder;
    if (inner.recorder.subscriber.closed) return;
    this.recorder = inner.recorder;
    this.recorder.route = this._keep;
    this.recorder.gate.pause();
    inner.recorder = new Recorder(this.stream, down, noop);
    inner.recorder.route = inner._keep;
    spare.subscriber.unsubscribe();
  }

  join(subscriber: Subscriber<any>): void {
    const { members } = this.recorder;
    this._listeners++;
    members.join(subscriber);
    subscriber.add(this.twin.subscribe(subscriber));
    subscriber.add(() => {
      if (--this._listeners === 0 && this._isLive) this.recorder.subscriber.unsubscribe();
    });
    members.resume();
  }

  /** The tape is over. Signals go straight to those who listen, if there are any. */
  goLive(): void {
    this._isLive = true;
    this.recorder.route = this._straightOn;
    if (!this.isHeard) this.recorder.subscriber.unsubscribe();
  }
}

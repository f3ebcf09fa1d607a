import { ContextQueue } from '../flow-control/context-queue.js';
import { refusesMore } from '../flow-control/overflow.js';
import { hotnessOf, type Keeper, keeping } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { upstreamOf } from '../observable/upstream.js';
import { hooks } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { Track } from './track.js';

/** The open tapes, by the subscriber that their sequence emits into. */
const tapes = /* @__PURE__ */ new Map<Subscriber<any>, Tape>();
/** For a subscriber that is no branch, such as a shared source's: the one for whom it was made. */
const madeFor = /* @__PURE__ */ new WeakMap<Subscriber<any>, Subscriber<any>>();

/** The tapes of the sequences that `subscriber` is a part of, innermost first. */
function* tapesOver(subscriber: Subscriber<any> | undefined): Generator<Tape> {
  for (let link = subscriber; link; link = link._down ?? madeFor.get(link)) {
    if (tapes.has(link)) yield tapes.get(link)!;
  }
}

function trackOf(stream: Observable<any>, subscriber: Subscriber<any>): Track<any> | undefined {
  for (const tape of tapesOver(subscriber)) if (tape.tracks.has(stream)) return tape.tracks.get(stream);
  return undefined;
}

const keeper: Keeper = {
  join(stream, subscriber) {
    const track = trackOf(stream, subscriber);
    track?.join(subscriber);
    return track !== undefined;
  },
  connect(stream, feeder, first) {
    madeFor.set(feeder, first);
    // It has just become hot, for all who wait to subscribe but for the one whose turn it is.
    const own = new Set(tapesOver(first));
    for (const tape of tapes.values()) if (tape.expected.has(stream) && !own.has(tape)) tape.record([stream]);
  },
};

/**
 * What the hot streams of a sequence's later parts have pushed, in the order in which they did. While it is open, a part that
 * subscribes to one of them gets that stream as it is at the tape's head, and the rest as the tape is played.
 */
export class Tape {
  readonly tracks: Map<Observable<any>, Track<any>> = new Map();
  /** Every stream that the later parts are made of. */
  readonly expected: WeakSet<Observable<any>> = new WeakSet();
  private readonly _signals = new ContextQueue<() => void>();

  constructor(
    private readonly _name: string,
    private readonly _down: Subscriber<any>,
  ) {
    tapes.set(_down, this);
    keeping.keeper = keeper;
  }

  get size(): number {
    return this._signals.size;
  }

  /** Starts to record the hot streams that `parts` are made of. */
  record(parts: Iterable<unknown>): void {
    for (const stream of upstreamOf(parts, (each) => this.tracks.has(each) || this._recordIfHot(each))) {
      this.expected.add(stream);
    }
  }

  /** Sends the oldest signal on, to whoever has subscribed by now. */
  playOne(): void {
    this._signals.shiftInto((signal) => signal());
  }

  /** Drops what has not been played. Those who have subscribed get the live values from here on. */
  close(): void {
    if (tapes.get(this._down) === this) tapes.delete(this._down);
    if (tapes.size === 0) keeping.keeper = null;
    for (const track of this.tracks.values()) track.goLive();
    for (const track of this.tracks.values()) track.letProducerGoOn();
  }

  private _recordIfHot(stream: Observable<any>): boolean {
    // Inside another sequence's later part, the stream is as that one's tape has it.
    const hotness = hotnessOf(trackOf(stream, this._down)?.twin ?? stream);
    if (!hotness) return false;
    const track = new Track(hotness);
    madeFor.set(track.recorder, this._down);
    track.record(stream, (signal) => this._keep(signal, stream, track));
    this.tracks.set(stream, track);
    return true;
  }

  private _keep(signal: () => void, stream: Observable<any>, track: Track<any>): void {
    if (refusesMore(this._name, this._down, this.size, track.recorder.gate)) return;
    this._signals.push(signal);
    // One window after another may end here, and none is needed once its end has been played.
    if (track.recorder.isStopped) this._signals.push(() => this.tracks.delete(stream));
    hooks.tracer?.queued(this._down, this);
  }
}

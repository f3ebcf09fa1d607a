import { ContextQueue } from '../flow-control/context-queue.js';
import { refusesMore } from '../flow-control/overflow.js';
import type { Observable } from '../observable/observable.js';
import { upstreamOf } from '../observable/upstream.js';
import { hooks } from '../protocol/hooks.js';
import { Subscriber } from '../protocol/subscriber.js';
import { steadyNow } from '../time/choose-scheduler.js';
import { suppliersOf } from './at-hand.js';
import { hotnessOf } from './hotness.js';
import type { Signal } from './recorder.js';
import { enter, leave, tapeOf, tapesInside, tapesOver } from './tapes.js';
import { Track } from './track.js';

interface Entry {
  readonly track: Track;
  readonly time: number;
  readonly signal: Signal;
  readonly isEnd: boolean;
}

/**
 * What the hot streams of a sequence's later parts have pushed, in the order in which they did. While it is open, a part that
 * subscribes to one of them gets that stream as it was at the tape's position, and the rest as the tape is played.
 *
 * The position is the time at which the sequence would be, had there been no pause. It moves only while the tape rolls.
 */
export class Tape {
  readonly tracks: Map<Observable<any>, Track> = new Map();
  /** Every stream that the later parts are made of. */
  readonly expected: WeakSet<Observable<any>> = new WeakSet();
  private readonly _entries = new ContextQueue<Entry>();
  /** The tracks that have been subscribed to. A merger may have a million windows waiting, and few of them are. */
  private readonly _joined = new Set<Track>();
  private _position: number;
  /** When it was at that position, if it is rolling. */
  private _rollingSince: number | null = null;

  /** While it rolls, `onPush` hears of each signal that it records, and `beforeJoin` of each subscriber. */
  constructor(
    private readonly _name: string,
    private readonly _down: Subscriber<any>,
    private readonly _onPush: () => void,
    private readonly _beforeJoin: () => void,
  ) {
    this._position = this._now;
    enter(_down, this);
    for (const inner of tapesInside(_down)) for (const track of inner.tracks.values()) this._adopt(track);
  }

  get size(): number {
    return this._entries.size;
  }

  get isRolling(): boolean {
    return this._rollingSince !== null;
  }

  /** How far it is behind the present. */
  get lag(): number {
    return (this._rollingSince ?? this._now) - this._position;
  }

  /** Whether the oldest signal is to be played: its time has come, or someone is waiting for it or for a later one. */
  get isDue(): boolean {
    if (this.size === 0) return false;
    const { track, time } = this._entries.at(0);
    if (track.isHeard || time <= this._now - this.lag) return true;
    for (const other of this._joined) if (other.isHeard && other.kept > 0) return true;
    return false;
  }

  /** Whether a part that starts late may yet need what is pushed from now on. */
  get isWorthRolling(): boolean {
    return this.lag > 0 && [...this._joined].filter((track) => track.isHeard).length < this.tracks.size;
  }

  /** Starts to record the hot streams that `parts` are made of. */
  record(parts: Iterable<unknown>): void {
    for (const stream of upstreamOf(parts, (each) => this.tracks.has(each) || this._recordIfHot(each))) {
      this.expected.add(stream);
    }
  }

  join(stream: Observable<any>, subscriber: Subscriber<any>): void {
    const track = this.tracks.get(stream)!;
    if (this.isRolling) this._beforeJoin();
    this._joined.add(track);
    track.join(subscriber);
  }

  /** Plays what went by while a part was waiting, so that one who subscribes now does not hear it. */
  skipThePast(): void {
    const position = this._now - this.lag;
    while (this.size > 0 && this._entries.at(0).time < position && !this._entries.at(0).track.isHeard)
      this.playOne();
  }

  roll(): void {
    this._rollingSince ??= this._now;
  }

  /** A producer that can wait does so while its values would only be kept. */
  standStill(): void {
    if (!this.isRolling) return;
    this._position = this._now - this.lag;
    this._rollingSince = null;
    for (const track of this._joined) track.recorder.gate.pause();
  }

  letProducersGoOn(): void {
    for (const track of this._joined) if (track.isHeard && this.isRolling) track.recorder.gate.resume();
  }

  /** Sends the oldest signal on, to whoever has subscribed by now. */
  playOne(): void {
    this._entries.shiftInto(({ track, time, signal, isEnd }) => {
      const now = this._now;
      this._position = Math.max(time, now - this.lag);
      this._rollingSince = now;
      track.kept--;
      // One window after another may end here.
      if (isEnd) {
        this.tracks.delete(track.stream);
        this._joined.delete(track);
      }
      signal(track.twin);
    });
  }

  /** Drops what has not been played. Those who have subscribed get the live values from here on. */
  close(): void {
    leave(this._down, this);
    for (const track of this.tracks.values()) track.goLive();
    for (const track of this.tracks.values()) track.recorder.gate.resume();
  }

  private get _now(): number {
    return steadyNow(this._down.scheduler);
  }

  private _recordIfHot(stream: Observable<any>): boolean {
    const down = this._down;
    // Inside another sequence, the stream is as that one's tape has it.
    const hotness = hotnessOf(tapeOf(stream, down)?.tracks.get(stream)!.twin ?? stream);
    if (!hotness) return false;
    const track: Track = new Track(stream, hotness, down, (signal, isEnd) =>
      this._keep(track, signal, isEnd),
    );
    this.tracks.set(stream, track);
    this._feedInnerTapes(down, track);
    tapesOver(down)[1]?._adopt(track);
    return true;
  }

  /**
   * Records what a tape further in does, since only on one tape can signals keep their order. That is, unless the stream is
   * made inside this sequence, as a window is, and so is late already.
   */
  private _adopt({ stream, recorder }: Track): void {
    const feeders = suppliersOf(recorder.subscriber).filter((supplier) => supplier instanceof Subscriber);
    if (!feeders.some((feeder) => tapesOver(feeder).includes(this))) this.record([stream]);
  }

  /** A tape further in that was opened first must now go by this one, or what it plays would be heard here a second time. */
  private _feedInnerTapes(down: Subscriber<any>, track: Track): void {
    for (const inner of tapesInside(down)) {
      const own = inner.tracks.get(track.stream);
      if (own) track.feed(own, inner._down._down!);
      else this._feedInnerTapes(inner._down, track);
    }
  }

  private _keep(track: Track, signal: Signal, isEnd: boolean): void {
    if (refusesMore(this._name, this._down, this.size, track.recorder.gate)) return;
    track.kept++;
    this._entries.push({ track, time: this._now, signal, isEnd });
    hooks.tracer?.queued(this._down, this);
    if (this.isRolling) this._onPush();
  }
}

import type { Gate } from '../flow-control/gate.js';
import { onlooking, Waiter } from '../flow-control/waiters.js';
import { hooks } from '../protocol/hooks.js';
import { runFor, Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import { obstacleOf, whenChanged } from './at-hand.js';
import { Tape } from './tape.js';

/**
 * Keeps the live values of the parts that a sequence has yet to start, for as long as only a pause puts them off.
 *
 * There is one rule. While a running part has all its values at hand, a tape records and stands still. Whenever none has,
 * the tape plays, to whoever has subscribed by then. So a part that starts late hears what it would have heard on time,
 * and values that go by while a part waits for something else are missed, as they would be with no pause.
 */
export class Lineup {
  private readonly _gate: Gate;
  /** The running parts that were at hand when last looked at. */
  private readonly _atHand = new Set<Subscriber<any>>();
  private readonly _watches = new Map<Subscriber<any>, Subscription>();
  private _tape: Tape | null = null;
  /** The tape's place in the consumer's line. */
  private _place: Subscription | null = null;
  private _playing = false;
  private _endTrace: (() => void) | undefined = undefined;

  /** `down` must have a gate. The `members` that have not started are those from `firstWaiting` on. */
  constructor(
    private readonly _name: string,
    private readonly _down: Subscriber<any>,
    private readonly _members: ArrayLike<unknown>,
    private readonly _firstWaiting: () => number,
  ) {
    this._gate = _down.gate!;
    _down.add(() => this._closeTape());
  }

  /** A part has been subscribed, and is still running. In a sequence of one part at a time, `down` itself serves for each. */
  started(part: Subscriber<any>): void {
    this.watch(part);
    this._play();
  }

  /** Like `started`, at a moment when the part may be in the middle of a delivery, so that the tape must not play. */
  watch(part: Subscriber<any>): void {
    this._watches.get(part)?.unsubscribe();
    this._atHand.delete(part);
    if (part.closed || this._down.isStopped) return;
    if (this._tape === null && this._firstWaiting() >= this._members.length) return;
    const obstacle = obstacleOf(part, this._gate);
    if (obstacle instanceof Subscriber) {
      const watch = whenChanged(part, obstacle, () => this.watch(part));
      this._watches.set(part, watch);
      watch.add(() => this._watches.delete(part));
      this._down.add(watch);
    } else {
      this._atHand.add(part);
      this._openTape();
    }
  }

  /** A member has been added. */
  expect(member: unknown): void {
    this._tape?.record([member]);
  }

  /** The gate at which the tape has to wait, or `null` if it may play. */
  get obstacle(): Gate | null {
    for (const part of this._atHand) {
      const obstacle = part.closed ? part : obstacleOf(part, this._gate);
      if (!(obstacle instanceof Subscriber)) return obstacle;
      // Every other is looked at again before the tape plays.
      if (!part.closed) return null;
    }
    return null;
  }

  private _openTape(): void {
    if (this._tape === null) {
      this._tape = new Tape(this._name, this._down);
      this._endTrace = hooks.tracer?.putOff?.(this._down);
      this._tape.record(Array.prototype.slice.call(this._members, this._firstWaiting()));
    }
    if (!this._playing) this._standInLine();
  }

  private _closeTape(): void {
    const tape = this._tape;
    this._tape = null;
    this._place?.unsubscribe();
    this._endTrace?.();
    tape?.close();
  }

  private _standInLine(): void {
    if (this._place?.closed !== false)
      this._place = new Reel(this._gate, this._down, this, () => this._play()).start();
  }

  /** Forgets the parts that are no longer at hand, up to the first that is. */
  private _isHeldBack(): boolean {
    for (const part of this._atHand) {
      if (!part.closed && !(obstacleOf(part, this._gate) instanceof Subscriber)) return true;
      this.watch(part);
    }
    return false;
  }

  private _play(): void {
    const { _tape: tape, _down: down } = this;
    if (tape === null || this._playing) return;
    this._playing = true;
    runFor(down, () => {
      while (!down.isStopped && !this._isHeldBack() && tape.size > 0) tape.playOne();
    });
    this._playing = false;
    if (this._atHand.size > 0 && !down.isStopped) this._standInLine();
    else this._closeTape();
  }
}

/** Stands behind the parked sources of a sequence, and plays its tape once they have gone. */
class Reel extends Waiter {
  constructor(
    gate: Gate,
    owner: Subscriber<any>,
    private readonly _lineup: Lineup,
    play: () => void,
  ) {
    super(gate, owner, { ...onlooking, keepsPlace: false }, play);
  }

  override get needsOpenGate(): boolean {
    return this._lineup.obstacle !== null;
  }

  override get holdsValues(): boolean {
    return false;
  }

  protected override get obstacle(): Gate | null {
    return this._lineup.obstacle;
  }
}

import type { Gate } from '../flow-control/gate.js';
import { outermostPaused, Waiter, Way } from '../flow-control/waiters.js';
import { reporting } from '../protocol/hooks.js';
import { runFor, type Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import { runLater } from '../time/tasks.js';
import { obstacleOf, parkedIn, whenChanged } from './at-hand.js';
import type { LaterParts } from './later-parts.js';
import { Tape } from './tape.js';
import { tapesOver } from './tapes.js';

/** Of the innermost tape that is playing: those of the sequences around it, and the lineups that are to play after it. */
let player: { readonly within: Tape[]; readonly followers: Lineup[] } | null = null;

/**
 * Keeps the live values of the parts that a sequence has yet to start, for as long as only a pause puts them off.
 *
 * There is one rule. While a running part has all its values at hand, a tape records and stands still. Whenever none has,
 * the tape rolls, and plays to whoever has subscribed by then. So a part that starts late hears what it would have heard on
 * time. A part that waits for longer than the tape is behind is no short one, and the tape is given up.
 */
export class Lineup {
  private readonly _gate: Gate;
  /** The running parts that were at hand when last looked at. */
  private readonly _atHand = new Set<Subscriber<any>>();
  private readonly _watches = new Map<Subscriber<any>, Subscription>();
  /** What parked as the newest part was subscribed. With no pause, that would have come before anything on the tape. */
  private _firstValues: Waiter[] = [];
  private _awaitsLoop = false;
  private _tape: Tape | null = null;
  /** The tape's place in the consumer's line. */
  private _place: Subscription | null = null;
  /** The end of the tape's patience, while it rolls. */
  private _timer: Subscription | null = null;
  private _playing = false;

  /** `down` must have a gate. */
  constructor(
    private readonly _name: string,
    private readonly _down: Subscriber<any>,
    private readonly _later: LaterParts,
  ) {
    this._gate = _down.gate!;
    _down.add(() => this._closeTape());
  }

  /** A part has been subscribed, and is still running. In a sequence of one part at a time, `down` itself serves for each. */
  started(part: Subscriber<any>): void {
    const { _tape: tape, _down: down } = this;
    if (tape?.tracks.size) this._firstValues = parkedIn(part);
    if (tape?.size && down.paused && !this._playing && feedsLoop(down)) this._letLoopSee();
    this.watch(part);
    this._play();
  }

  /** Like `started`, at a moment when the part may be in the middle of a delivery, so that the tape must not play. */
  watch(part: Subscriber<any>): void {
    this._watches.get(part)?.unsubscribe();
    this._atHand.delete(part);
    if (part.closed || this._down.isStopped) return;
    if (this._tape === null && !this._later.any()) return;
    const { awaited } = obstacleOf(part, this._gate);
    if (awaited) {
      const watch = whenChanged([part, ...awaited], () => this.watch(part));
      this._watches.set(part, watch);
      watch.add(() => this._watches.delete(part));
    } else {
      this._atHand.add(part);
      this._openTape();
    }
  }

  /** A member has been added. */
  expect(member: unknown): void {
    this._tape?.record([member]);
  }

  /** The gate at which the tape has to wait, or `null` if the parts are due to be looked at again. */
  get obstacle(): Gate | null {
    if (this._gateAtStart) return this._gateAtStart;
    for (const part of this._atHand) if (!part.closed) return obstacleOf(part, this._gate).gate ?? null;
    return null;
  }

  /** The gate at which the tape waits for a part that has only just started. */
  private get _gateAtStart(): Gate | null | undefined {
    if (this._awaitsLoop && this._down.paused) return outermostPaused(this._gate);
    return this._firstValues.find(({ ticket, standingAt }) => !ticket.closed && this._gate._obeys(standingAt))
      ?.standingAt;
  }

  private _openTape(): void {
    if (this._tape === null) {
      this._tape = new Tape(
        this._name,
        this._down,
        () => this._play(),
        () => this._prepareForListener(),
      );
      this._tape.record(this._later.list());
    }
    this._hold(this._tape);
  }

  private _closeTape(): void {
    const tape = this._tape;
    this._tape = null;
    this._firstValues = [];
    this._place?.unsubscribe();
    this._stopTimer();
    tape?.close();
  }

  private _hold(tape: Tape): void {
    tape.standStill();
    this._stopTimer();
    if (this._playing || this._place?.closed === false) return;
    this._place = new Reel(this._gate, this._down, this, () => this._play()).start();
  }

  /** Forgets the parts that are no longer at hand, up to the first that is. */
  private _isHeldBack(): boolean {
    for (const part of this._atHand) {
      if (!part.closed && obstacleOf(part, this._gate).gate) return true;
      this.watch(part);
    }
    return Boolean(this._gateAtStart);
  }

  private _play(toTheEnd = false): void {
    const { _tape: tape, _down: down } = this;
    if (tape === null || this._playing) return;
    // A part whose own tape is in mid-play looks as if it were waiting, and is not.
    if (player?.within.includes(tape)) return void player.followers.push(this);
    const outerPlayer = player;
    const { followers } = (player = { within: tapesOver(down), followers: [] as Lineup[] });
    this._playing = true;
    try {
      runFor(down, () => {
        while (!down.isStopped && !this._isHeldBack()) {
          tape.roll();
          if (toTheEnd ? tape.size === 0 : !tape.isDue) break;
          tape.playOne();
        }
      });
    } finally {
      this._playing = false;
      player = outerPlayer;
    }
    this._rest(tape, toTheEnd);
    for (const outer of followers) outer._play();
  }

  /** After playing: has the tape stand, roll on or close. */
  private _rest(tape: Tape, toTheEnd: boolean): void {
    const down = this._down;
    const isSpent = tape.size === 0 && this._atHand.size > 0 && !this._later.any();
    if (down.isStopped || isSpent) this._closeTape();
    else if (this._atHand.size > 0 || this._gateAtStart) this._hold(tape);
    else if (toTheEnd || (tape.size === 0 && !tape.isWorthRolling)) this._closeTape();
    else {
      this._timer ??= runLater(down, down.scheduler, () => this._play(true), tape.lag);
      tape.letProducersGoOn();
    }
  }

  /** The subscriber may have come in the middle of some delivery, and then gets its values in a task. */
  private _prepareForListener(): void {
    const down = this._down;
    if (this._playing) return;
    this._tape!.skipThePast();
    runLater(down, down.scheduler, () => this._play());
  }

  /** A loop's body gets the earlier part's last value within two microtasks, and should before kept values set anything off. */
  private _letLoopSee(): void {
    this._awaitsLoop = true;
    queueMicrotask(() =>
      queueMicrotask(() => {
        this._awaitsLoop = false;
        reporting(() => this._play());
      }),
    );
  }

  private _stopTimer(): void {
    this._timer?.unsubscribe();
    this._timer = null;
  }
}

function feedsLoop(subscriber: Subscriber<any>): boolean {
  while (subscriber._down !== null) subscriber = subscriber._down;
  return subscriber._listener?.ignoresContext === true;
}

/** Stands behind the parked sources of a sequence, and plays its tape once they have gone. */
class Reel extends Waiter {
  constructor(
    gate: Gate,
    owner: Subscriber<any>,
    private readonly _lineup: Lineup,
    play: () => void,
  ) {
    super(gate, owner, Way.NeedsOpenGate, play);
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

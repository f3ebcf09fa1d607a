import { Link } from '../collections/link.js';
import type { Audience } from '../protocol/audience.js';
import { hooks, reportError } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import { Waiter, Way } from './waiters.js';

/**
 * The switch by which a consumer holds its sources back. A chain of operators shares one.
 *
 * The line of waiters stands in for the call stack that a pause unwound: those that park during a resume
 * go ahead of those still waiting, so values come in the order that they would have had without the pause.
 */
export class Gate {
  private _held = false;
  /** Opened during a resume in which someone had already parked, who must go first. */
  private _reopened = false;
  /** @internal */
  readonly _line = new Link<Waiter>();
  /** @internal New waiters stand before this: the end of the line or, during a resume, the waiter that is running. */
  _end = this._line;
  /** @internal Told whenever it may have paused or opened. Made when someone first watches. */
  _watchers: Audience<void> | null = null;
  /** @internal Whether a shared source may leave this gate's owner behind, which an overflow should then say. */
  _outpaced = false;
  /** @internal Where those who wait their turn look next: the parent, or the consumer of a fan-out. */
  _leader: Gate | null;
  /** @internal */
  readonly _parent: Gate | null;

  /** A gate with a parent is also paused whenever its parent is. */
  constructor(parent: Gate | null = null) {
    this._leader = parent;
    this._parent = parent;
  }

  get paused(): boolean {
    return this._holds() || (this._parent !== null && this._parent.paused);
  }

  pause(): void {
    this._held = true;
    this._reopened = false;
    this._watchers?.publish();
  }

  /** Opens the gate and runs its waiters, until one of them pauses it again. */
  resume(): void {
    const line = this._line;
    const resuming = this._end !== line;
    if (resuming && line.next !== this._end) this._reopened = true;
    else this._open();
    if (resuming) return;
    // Once one has gone to wait at a parent the others follow, paused or not, or it would come back behind them.
    for (let following = false; line.next !== line;) {
      const first = line.next.item!;
      if (first.needsOpenGate && !following && this._holds()) return;
      const obstacle = this._run(first);
      if (obstacle === this) following = false;
      else following ||= this._obeys(obstacle);
    }
  }

  /** Calls `callback` once, when the gate is open: at once if it is. */
  whenReady(callback: () => void): Subscription {
    return this._whenReadyFor(null, callback);
  }

  /** @internal */
  _whenReadyFor(owner: Subscriber<any> | null, callback: () => void): Subscription {
    return new Waiter(this, owner, Way.Opening, callback).start();
  }

  /** @internal Hears of each waiter that has to wait under this gate, in whichever line it then stands. */
  _enrol?(waiter: Waiter): void;

  /** @internal Whether this gate itself, parents aside, is paused. */
  _holds(): boolean {
    return this._held;
  }

  /** @internal Whether anyone who has something to give stands ahead of where a new waiter would. */
  get _hasSourceAhead(): boolean {
    for (let link = this._line.next; link !== this._end; link = link.next) {
      if (link.item!.has(Way.IsSource) || link.item!.holdsValues) return true;
    }
    return false;
  }

  /** @internal */
  _admit(waiter: Waiter, atBack?: boolean): void {
    waiter.standingAt = this;
    waiter.place.insertBefore(atBack ? this._line : this._end);
  }

  /** @internal The one that is running still marks where new waiters stand, so `_run` takes it out. */
  _dismiss(waiter: Waiter): void {
    if (waiter.place !== this._end) waiter.place.unsubscribe();
  }

  /** @internal Whether a pause of `gate` is one of this. */
  _obeys(gate: Gate | null): boolean {
    return this === gate || this._parent?._obeys(gate) === true;
  }

  private _open(): void {
    const held = this._held;
    this._held = this._reopened = false;
    if (held) this._watchers?.publish();
  }

  private _advance(waiter: Waiter): Gate | null {
    return hooks.tracer ? hooks.tracer.resume(waiter, this) : waiter.advance();
  }

  /** Returns the gate at which the waiter now stands, if any. */
  private _run(waiter: Waiter): Gate | null {
    let obstacle: Gate | null = null;
    this._end = waiter.place;
    try {
      const { context } = waiter;
      obstacle =
        context === null ? this._advance(waiter) : context.runInAsyncScope(this._advance, this, waiter);
    } catch (error) {
      waiter.ticket.unsubscribe();
      reportError(error);
    }
    this._end = this._line;
    // One that this gate has stopped again stays where it stands, so a pause for each value costs little.
    if (obstacle !== this || !waiter.has(Way.KeepsPlace)) {
      waiter.place.unsubscribe();
      obstacle?._admit(waiter);
    }
    if (this._reopened) this._open();
    return obstacle;
  }
}

import type { Broadcast } from './broadcast.js';
import { reportError } from './hooks.js';
import { Link } from './link.js';
import type { Subscriber } from './subscriber.js';
import { Subscription } from './subscription.js';

/** A waiter's rank says what it waits for. */
const enum Wait {
  ForOpening,
  /** Only for those ahead of it, whether or not the gate is open. */
  ForTurn,
}

/** Goes as far as it can. Returns the gate at which it must wait next, if any. */
type Waiter = () => Gate | undefined;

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
  private readonly _line = new Link<Waiter>();
  /** New waiters stand before this: the end of the line or, during a resume, the waiter that is running. */
  private _end = this._line;
  /** @internal Emits at each `pause`. Made when someone first watches. */
  _pauses: Broadcast<void> | undefined = undefined;
  /** @internal Where those who wait their turn look next: the parent, or the consumer of a fan-out. */
  _leader: Gate | null;
  /** @internal */
  readonly _parent: Gate | null;

  /** A gate with a parent is also paused whenever its parent is. */
  constructor(parent: Gate | null = null) {
    this._leader = this._parent = parent;
  }

  get paused(): boolean {
    return this._holds() || (this._parent !== null && this._parent.paused);
  }

  pause(): void {
    this._held = true;
    this._reopened = false;
    this._pauses?.next();
  }

  /** Opens the gate and runs its waiters, until one of them pauses it again. */
  resume(): void {
    const line = this._line;
    if (this._end !== line) {
      if (line.next === this._end) this._held = false;
      else this._reopened = true;
      return;
    }
    this._held = false;
    for (let link; (link = line.next) !== line && (link._rank === Wait.ForTurn || !this._holds());) {
      this._end = link;
      let obstacle;
      try {
        obstacle = link._item!();
      } catch (error) {
        reportError(error);
      }
      this._end = line;
      // One that this gate has stopped again stays where it stands, so a pause for each value costs little.
      if (obstacle !== this) {
        link.unsubscribe();
        if (obstacle) link._insertBefore(obstacle._end);
      }
      if (this._reopened) this._held = this._reopened = false;
    }
  }

  /** Calls `callback` once, when the gate is open: at once if it is. */
  whenReady(callback: () => void): Subscription {
    return this._wait(callback);
  }

  /** @internal Whether this gate itself, parents aside, is paused. */
  protected _holds(): boolean {
    return this._held;
  }

  /** @internal Calls `callback` when nothing is in the way: once or, if it `repeats`, until it returns nothing. */
  _wait(callback: () => unknown, owner?: Subscriber<any>, rank?: Wait, repeats?: boolean): Subscription {
    let running = false;
    let obstacle: Gate | undefined;
    // While it runs it marks a place in the line, so `resume` takes it out.
    const ticket = new Subscription(() => running || link.unsubscribe());
    // Of several gates that are paused it takes the outermost, in whose line it would otherwise lose its turn.
    const advance: Waiter = () => {
      while (!ticket.closed) {
        // One that waits its turn does not go back to a line that it has passed, where others may stand by now.
        let gate: Gate | null = (rank && obstacle) || this;
        for (obstacle = undefined; gate !== null; gate = rank ? gate._leader : gate._parent) {
          if (rank ? !obstacle && gate._line.next !== gate._end : gate._holds()) obstacle = gate;
        }
        if (obstacle) return obstacle;
        running = true;
        if (!repeats) ticket.unsubscribe();
        try {
          if (callback() === undefined) ticket.unsubscribe();
        } catch (error) {
          if (!owner || owner.isStopped) throw error;
          return void owner.error(error);
        }
        running = false;
      }
      return undefined;
    };
    const link = new Link(advance, rank);
    owner?.add(ticket);
    if (advance()) link._insertBefore(obstacle!._end);
    return ticket;
  }
}

/**
 * Calls `callback` after the sources that a pause has parked ahead of it: at once if there are none, paused
 * or not. For a signal that needs no demand, yet must not overtake values that would have come before it.
 */
export function inTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate) subscriber.gate._wait(callback, subscriber, Wait.ForTurn);
  else callback();
}

/**
 * For a source that has stopped for a pause: calls `emit` when the gate opens, and again for as long as that
 * returns anything. One waiter serves for all those pauses, which may be one for each value.
 */
export function resumeWith(subscriber: Subscriber<any>, emit: () => unknown): void {
  subscriber.gate!._wait(emit, subscriber, Wait.ForOpening, true);
}

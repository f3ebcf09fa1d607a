import { reportError } from './hooks.js';
import { Link } from './link.js';
import type { Subscriber } from './subscriber.js';
import { Subscription } from './subscription.js';

/** The rank of a waiter that waits only for those ahead of it, not for the gate to open. */
const ordered = 1;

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
  private readonly _line = new Link<() => void>();
  private readonly _mark = new Link<() => void>();
  /** New waiters stand before this: the end of the line or, during a resume, the mark ahead of those still waiting. */
  private _end = this._line;
  /** @internal */
  _onPause: (() => void) | undefined = undefined;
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
    this._onPause?.();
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
    for (let link; (link = line.next) !== line && (link.rank === ordered || !this._holds());) {
      link.unsubscribe();
      this._end = this._mark.insertBefore(line.next);
      try {
        link.item!();
      } catch (error) {
        reportError(error);
      }
      this._end.unsubscribe();
      this._end = this._mark.next = line;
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

  /** @internal */
  _wait(callback: () => void, owner?: Subscriber<any>, rank?: number): Subscription {
    const ticket = new Subscription();
    const once = (): void => {
      ticket.unsubscribe();
      callback();
    };
    const admit = this._waiter(ticket, once, owner, rank);
    owner?.add(ticket);
    if (!ticket.closed) admit();
    return ticket;
  }

  /** @internal Returns a function that waits for `callback`, as often as it is called, until `ticket` ends. */
  _waiter(ticket: Subscription, callback: () => void, owner?: Subscriber<any>, rank?: number): () => void {
    // Parks at a gate that is in the way, or else calls back. Of several that are paused it takes the
    // outermost, in whose line it would otherwise lose its turn.
    let obstacle: Gate | undefined;
    const admit = (): void => {
      // One that waits its turn does not go back to a line that it has passed, where others may stand by now.
      let gate: Gate | null = (rank && obstacle) || this;
      for (obstacle = undefined; gate !== null; gate = rank ? gate._leader : gate._parent) {
        if (rank ? !obstacle && gate._line.next !== gate._end : gate._holds()) obstacle = gate;
      }
      if (obstacle) return void link.insertBefore(obstacle._end);
      try {
        callback();
      } catch (error) {
        if (!owner || owner.isStopped) throw error;
        owner.error(error);
      }
    };
    const link = new Link(admit, rank);
    ticket.add(link);
    return admit;
  }
}

/**
 * Calls `callback` after the sources that a pause has parked ahead of it: at once if there are none, paused
 * or not. For a signal that needs no demand, yet must not overtake values that would have come before it.
 */
export function inTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate === null) callback();
  else subscriber.gate._wait(callback, subscriber, ordered);
}

/**
 * For a source that has stopped at `position` for a pause: calls `emit` when the gate opens, and again for as long
 * as that returns a position. One waiter serves for all those pauses, which may be one for each value.
 */
export function resumeFrom<D>(
  subscriber: Subscriber<any>,
  data: D,
  position: number | void,
  emit: (subscriber: Subscriber<any>, data: D, position: number) => number | void,
): void {
  const resume = (): void => {
    position = emit(subscriber, data, position!);
    if (position !== undefined) wait();
  };
  const wait = subscriber.gate!._waiter(subscriber, resume, subscriber);
  wait();
}

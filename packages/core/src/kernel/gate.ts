import { reportError } from './hooks.js';
import type { Subscriber } from './subscriber.js';
import { Subscription } from './subscription.js';

/** A place in a gate's line, which is a ring. */
class Place {
  ahead: Place = this;
  behind: Place = this;
  ticket: Subscription | null = null;

  constructor(
    /** The waiter's own gate. It may stand in the line of a parent. */
    readonly gate?: Gate,
    readonly callback?: () => void,
    readonly owner?: Subscriber<any>,
    /** Waits only for those ahead of it, not for the gate to open. */
    readonly ordered?: boolean,
  ) {}

  standBefore(other: Place): void {
    this.ahead = other.ahead;
    this.behind = other;
    other.ahead = other.ahead.behind = this;
  }

  unsubscribe(): void {
    this.ahead.behind = this.behind;
    this.behind.ahead = this.ahead;
    this.ahead = this.behind = this;
  }
}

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
  private _line: Place | null = null;
  /** Stands, during a resume, between those who parked in it and those still waiting. */
  private _divider: Place | null = null;
  private _resuming = false;

  /** @internal Called when it pauses. */
  _watchers: Set<() => void> | undefined = undefined;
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
    this._watchers?.forEach((watcher) => watcher());
  }

  /** Opens the gate and runs its waiters, until one of them pauses it again. */
  resume(): void {
    const line = this._line;
    if (this._resuming && this._hasWaitersAhead()) this._reopened = true;
    else this._held = false;
    if (this._resuming || line === null) return;

    const divider = (this._divider ??= new Place());
    this._resuming = true;
    for (let first; (first = line.behind) !== line && (first.ordered || !this._holds());) {
      first.unsubscribe();
      divider.standBefore(line.behind);
      first.gate!._admit(first);
      divider.unsubscribe();
      if (this._reopened) this._held = this._reopened = false;
    }
    this._resuming = false;
  }

  /** Calls `callback` once, when the gate is open: at once if it is. */
  whenReady(callback: () => void): Subscription {
    return this._wait(callback);
  }

  /** Whether this gate itself, parents aside, is paused. */
  protected _holds(): boolean {
    return this._held;
  }

  /** @internal */
  _wait(callback: () => void, owner?: Subscriber<any>, ordered?: boolean): Subscription {
    const place = new Place(this, callback, owner, ordered);
    const ticket = (place.ticket = new Subscription(place));
    owner?.add(ticket);
    if (!ticket.closed) this._admit(place);
    return ticket;
  }

  private _hasWaitersAhead(): boolean {
    const line = this._line;
    return line !== null && line.behind !== (this._resuming ? this._divider : line);
  }

  /** Parks `place` at the nearest gate that is in its way, or else calls it. */
  private _admit(place: Place): void {
    // oxlint-disable-next-line typescript/no-this-alias
    for (let gate: Gate | null = this; gate !== null; gate = place.ordered ? gate._leader : gate._parent) {
      if (place.ordered ? gate._hasWaitersAhead() : gate._holds()) {
        return place.standBefore(gate._resuming ? gate._divider! : (gate._line ??= new Place()));
      }
    }
    const { callback, owner } = place;
    place.ticket!.unsubscribe();
    try {
      callback!();
    } catch (error) {
      if (owner && !owner.isStopped) owner.error(error);
      else reportError(error);
    }
  }
}

/** Until the subscriber closes, calls `watcher` whenever its gate, or with `parents` one above that, may have paused. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void, parents = true): void {
  for (let gate = subscriber.gate; gate !== null; gate = parents ? gate._parent : null) {
    const watchers = (gate._watchers ??= new Set()).add(watcher);
    subscriber.add(() => watchers.delete(watcher));
  }
}

/**
 * Calls `callback` after the sources that a pause has parked ahead of it: at once if there are none, paused
 * or not. For a signal that needs no demand, yet must not overtake values that would have come before it.
 */
export function inTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate === null) callback();
  else subscriber.gate._wait(callback, subscriber, true);
}

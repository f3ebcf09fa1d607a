import { Link } from '../collections/link.js';
import { hooks } from '../protocol/hooks.js';
import { runFor, type Subscriber } from '../protocol/subscriber.js';
import { Subscription } from '../protocol/subscription.js';
import type { AsyncContext } from './async-context.js';
import type { Gate } from './gate.js';

/** The ways to wait differ only in these. */
export const enum Way {
  /** It waits for the gate to open, and not only for those ahead of it. */
  NeedsOpenGate = 1,
  /** It is called again at each opening, for as long as it returns `true`. */
  Repeats = 2,
  /** It stays where it stands when the same gate stops it again, and does not go to the back. */
  KeepsPlace = 4,
  /** It has a value or an end of its own to give. */
  IsSource = 8,
  /** As far as is known, it could give all that it has at once. */
  AtHand = 16,

  Onlooking = NeedsOpenGate | KeepsPlace,
  Reading = Onlooking | IsSource,
  Opening = Reading | AtHand,
  Parked = Opening | Repeats,
  Backlogged = Parked & ~KeepsPlace,
  Following = Opening & ~NeedsOpenGate,
}

/** Filled once a sequence wants to hear of sources that park. */
export const parking: { onPark?: (source: Subscriber<any>) => void } = {};

/** Something that stands in a gate's line. */
export class Waiter {
  /** Closed once the wait is over. Unsubscribing it gives the wait up. */
  readonly ticket: Subscription = new Subscription(this);
  readonly place: Link<Waiter> = new Link<Waiter>(this);
  /** The gate in whose line it stands, or last stood. */
  standingAt: Gate | null = null;
  /** The context to go on in, where one of its gates keeps that. */
  context: AsyncContext | null = null;

  /** The wait ends with `owner`, which also gets whatever is thrown. */
  constructor(
    private readonly _gate: Gate,
    private readonly _owner: Subscriber<any> | null,
    private readonly _way: Way,
    private readonly _callback: () => unknown,
  ) {}

  has(way: Way): boolean {
    return (this._way & way) !== 0;
  }

  /** Whether a gate must be open to let it through, once it is first in line. */
  get needsOpenGate(): boolean {
    return this.has(Way.NeedsOpenGate);
  }

  /** Whether there are values that it would give if it could go on. */
  get holdsValues(): boolean {
    return this.needsOpenGate;
  }

  protected get obstacle(): Gate | null {
    // One that only waits its turn does not go back to a line that it has passed, where others may stand by now.
    return this.needsOpenGate
      ? outermostPaused(this._gate)
      : firstWithSourceAhead(this.standingAt ?? this._gate);
  }

  /** Goes on at once if nothing is in the way, and otherwise joins a line. */
  start(): Subscription {
    this._owner?.add(this.ticket);
    const obstacle = this.advance();
    if (obstacle !== null) {
      obstacle._admit(this);
      for (let gate: Gate | null = this._gate; gate !== null; gate = gate._parent) gate._enrol?.(this);
      hooks.tracer?.parked(this, this._owner);
    }
    return this.ticket;
  }

  /** Goes as far as it can. Returns the gate at which it must wait next, or `null` when it is done. */
  advance(): Gate | null {
    while (!this.ticket.closed) {
      const { obstacle } = this;
      if (obstacle !== null) return obstacle;
      if (!this.has(Way.Repeats)) this.ticket.unsubscribe();
      // One that throws is over.
      if (!runFor(this._owner, this._callback)) this.ticket.unsubscribe();
    }
    return null;
  }

  /** The ticket's teardown. */
  unsubscribe(): void {
    this.standingAt?._dismiss(this);
  }
}

/** Of the gates that are paused it takes the outermost, in whose line a waiter would otherwise lose its turn. */
export function outermostPaused(innermost: Gate): Gate | null {
  let paused: Gate | null = null;
  for (let gate: Gate | null = innermost; gate !== null; gate = gate._parent)
    if (gate._holds()) paused = gate;
  return paused;
}

function firstWithSourceAhead(gate: Gate | null): Gate | null {
  while (gate !== null && !gate._hasSourceAhead) gate = gate._leader;
  return gate;
}

function wait(subscriber: Subscriber<any>, way: Way, callback: () => unknown): void {
  if (!new Waiter(subscriber.gate!, subscriber, way, callback).start().closed) parking.onPark?.(subscriber);
}

/**
 * Calls `callback` after the sources that a pause has parked ahead of it: at once if there are none, paused
 * or not. For a signal that needs no demand, yet must not overtake values that would have come before it.
 */
export function inTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate === null) callback();
  else if (firstWithSourceAhead(subscriber.gate) === null) runFor(subscriber, callback);
  else wait(subscriber, Way.Following, callback);
}

/**
 * For a synchronous source that has stopped for a pause: calls `emitUntilPaused` whenever the gate opens, for as
 * long as that says it has more. One waiter serves for all those pauses, which may be one for each value.
 */
export function park(subscriber: Subscriber<any>, emitUntilPaused: () => boolean): void {
  wait(subscriber, Way.Parked, emitUntilPaused);
}

/** `park` for a queue, which is refilled while it waits and would starve those behind it if it kept its place. */
export function takeTurns(subscriber: Subscriber<any>, emitUntilPaused: () => boolean): void {
  wait(subscriber, Way.Backlogged, emitUntilPaused);
}

/** `whenReady` for a source whose next value is not at hand, but has to be read. `subscriber` must be paused. */
export function readWhenReady(subscriber: Subscriber<any>, read: () => void): void {
  new Waiter(subscriber.gate!, subscriber, Way.Reading, read).start();
}

/** Calls `callback` after all who are in the line of `gate` now, paused or not. That gate must be in the middle of a resume. */
export function waitAtBack(subscriber: Subscriber<any>, gate: Gate, callback: () => void): void {
  const waiter = new Waiter(gate, subscriber, Way.Following, callback);
  subscriber.add(waiter.ticket);
  gate._admit(waiter, true);
  parking.onPark?.(subscriber);
}

import { Link } from '../collections/link.js';
import { hooks } from '../protocol/hooks.js';
import { runFor, Subscriber } from '../protocol/subscriber.js';
import { Subscription } from '../protocol/subscription.js';
import type { AsyncContext } from './async-context.js';
import type { Gate } from './gate.js';

/** Something that stands in a gate's line. Each kind says what it waits for, and what it does then. */
export abstract class Waiter {
  /** Closed once the wait is over. Unsubscribing it gives the wait up. */
  readonly ticket: Subscription = new Subscription(() => this.standingAt?._dismiss(this));
  readonly place: Link<Waiter> = new Link<Waiter>(this);
  /** The gate in whose line it stands, or last stood. */
  standingAt: Gate | null = null;
  /** The context to go on in, where one of its gates keeps that. */
  context: AsyncContext | null = null;

  /** The wait ends with `owner`, which also gets whatever is thrown. */
  constructor(
    protected readonly gate: Gate,
    protected readonly owner: Subscriber<any> | null,
  ) {}

  /** Whether a gate must be open to let it through, once it is first in line. */
  abstract get needsOpenGate(): boolean;

  /** Whether there are values that it would give if it could go on. */
  get holdsValues(): boolean {
    return this.needsOpenGate;
  }

  /** Whether it has a value or an end of its own to give. */
  get isSource(): boolean {
    return true;
  }

  /** Whether it stays where it stands when the same gate stops it again, or else goes to the back. */
  get keepsPlace(): boolean {
    return true;
  }

  /** Goes as far as it can. Returns the gate at which it must wait next, or `null` when it is done. */
  abstract advance(): Gate | null;

  /** Goes on at once if nothing is in the way, and otherwise joins a line. */
  start(): Subscription {
    this.owner?.add(this.ticket);
    const obstacle = this.ticket.closed ? null : this.advance();
    if (obstacle !== null) {
      obstacle._admit(this);
      for (let gate: Gate | null = this.gate; gate !== null; gate = gate._parent) gate._enrol?.(this);
      hooks.tracer?.parked(this, this.owner);
    }
    return this.ticket;
  }

  protected finish(callback: () => void): void {
    this.ticket.unsubscribe();
    runFor(this.owner, callback);
  }
}

/** Of the gates that are paused it takes the outermost, in whose line a waiter would otherwise lose its turn. */
function outermostPaused(innermost: Gate): Gate | null {
  let paused: Gate | null = null;
  for (let gate: Gate | null = innermost; gate !== null; gate = gate._leader && gate._parent) {
    if (gate._holds()) paused = gate;
  }
  return paused;
}

/** Calls back once, when a gate and all its parents are open. */
export class OpeningWaiter extends Waiter {
  constructor(
    gate: Gate,
    owner: Subscriber<any> | null,
    private readonly _callback: () => void,
  ) {
    super(gate, owner);
  }

  get needsOpenGate(): boolean {
    return true;
  }

  advance(): Gate | null {
    const paused = outermostPaused(this.gate);
    if (paused === null) this.finish(this._callback);
    return paused;
  }
}

/** Waits for an opening on behalf of a clock, or of a source that stands in another gate's line. */
class Onlooker extends OpeningWaiter {
  constructor(
    gate: Gate,
    owner: Subscriber<any>,
    callback: () => void,
    private readonly _standsInForValues: () => boolean,
  ) {
    super(gate, owner, callback);
  }

  override get holdsValues(): boolean {
    return this._standsInForValues();
  }

  override get isSource(): boolean {
    return false;
  }
}

function firstWithSourceAhead(gate: Gate | null): Gate | null {
  while (gate !== null && !gate._hasSourceAhead) gate = gate._leader;
  return gate;
}

/** Calls back once, when those who stood ahead of it have gone, whether or not the gates are open. */
class TurnWaiter extends Waiter {
  constructor(
    gate: Gate,
    owner: Subscriber<any>,
    private readonly _callback: () => void,
  ) {
    super(gate, owner);
  }

  get needsOpenGate(): boolean {
    return false;
  }

  advance(): Gate | null {
    // It does not go back to a line that it has passed, where others may stand by now.
    const gate = firstWithSourceAhead(this.standingAt ?? this.gate);
    if (gate === null) this.finish(this._callback);
    return gate;
  }
}

/** A source that has more to give. It emits at every opening, and keeps its place in between. */
class ParkedSource extends Waiter {
  private _hasMore = true;
  private readonly _emit: () => void;

  constructor(gate: Gate, owner: Subscriber<any>, emitUntilPaused: () => boolean) {
    super(gate, owner);
    this._emit = () => {
      // One that throws is over.
      this._hasMore = false;
      this._hasMore = emitUntilPaused();
    };
  }

  get needsOpenGate(): boolean {
    return true;
  }

  advance(): Gate | null {
    while (this._hasMore && !this.ticket.closed) {
      const paused = outermostPaused(this.gate);
      if (paused !== null) return paused;
      runFor(this.owner, this._emit);
    }
    this.ticket.unsubscribe();
    return null;
  }
}

/** A source that is refilled while it waits, and would starve those behind it if it kept its place. */
class TurnTaker extends ParkedSource {
  override get keepsPlace(): boolean {
    return false;
  }
}

/**
 * Calls `callback` after the sources that a pause has parked ahead of it: at once if there are none, paused
 * or not. For a signal that needs no demand, yet must not overtake values that would have come before it.
 */
export function inTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate === null) callback();
  else if (firstWithSourceAhead(subscriber.gate) === null) runFor(subscriber, callback);
  else new TurnWaiter(subscriber.gate, subscriber, callback).start();
}

/** `inTurn`, for a `callback` that completes `subscriber`, perhaps after a last value. */
export function endInTurn(subscriber: Subscriber<any>, callback: () => void): void {
  if (subscriber.gate === null) callback();
  else if (firstWithSourceAhead(subscriber.gate) === null) runFor(subscriber, callback);
  else {
    new TurnWaiter(subscriber.gate, subscriber, callback).start();
    announceAfterInputs(subscriber);
  }
}

/**
 * For a synchronous source that has stopped for a pause: calls `emitUntilPaused` whenever the gate opens, for as
 * long as that says it has more. One waiter serves for all those pauses, which may be one for each value.
 */
export function park(subscriber: Subscriber<any>, emitUntilPaused: () => boolean): void {
  new ParkedSource(subscriber.gate!, subscriber, emitUntilPaused).start();
  announceAfterInputs(subscriber);
}

/**
 * An operator may park its last values while its input completes. With no pause, what follows would be subscribed only
 * after that input's teardown, which may reset a stream that the two share.
 */
function announceAfterInputs(subscriber: Subscriber<any>): void {
  const first = subscriber._firstChild;
  for (let child = first; child !== null; child = child._younger === first ? null : child._younger) {
    if (child instanceof Subscriber && child.isStopped) return child.add(() => announceParked(subscriber));
  }
  announceParked(subscriber);
}

/** `park` for the results of asynchronous work, which have no claim to come before other sources' values. */
export function takeTurns(subscriber: Subscriber<any>, emitUntilPaused: () => boolean): void {
  new TurnTaker(subscriber.gate!, subscriber, emitUntilPaused).start();
}

/** Tells the operator that waits for `subscriber`'s completion that only a pause stands in the way of that. */
export function announceParked(subscriber: Subscriber<any>): void {
  for (let input = subscriber; input._down !== null; input = input._down) {
    const listener = input._listener;
    if (listener?.parked) return listener.parked(input);
    // A run of steps passes a completion on at once. Any other operator that handles it may not.
    if (listener?.complete && input._steps === null) return;
  }
}

/** Tells the operator that would handle an error of `subscriber` that one is on its way, behind what is parked. */
export function announceFailing(subscriber: Subscriber<any>): void {
  for (let input = subscriber; input._down !== null; input = input._down) {
    const listener = input._listener;
    if (listener?.failing || listener?.error) return listener.failing?.();
  }
}

/** `whenReady`, for one who has no values of its own to give. `holdsValues` says whether it stands in for any. */
export function watchOpening(
  owner: Subscriber<any>,
  callback: () => void,
  holdsValues: () => boolean,
): Subscription {
  return new Onlooker(owner.gate!, owner, callback, holdsValues).start();
}

import type { Subscriber } from '../protocol/subscriber.js';
import { Gate } from './gate.js';
import { type Waiter, Way } from './waiters.js';

/** The gate of an operator's source, which can tell a source that is held back from one that has nothing to give. */
export class SourceGate extends Gate {
  private _waiters: Set<Waiter> | null = null;
  /** The gates of the shared sources that feed it, each with the number of its subscribers that do. */
  private _feeders: Map<SourceGate, number> | null = null;

  /**
   * @internal Whether the source or any part of it is parked, by the consumer or by another who shares it. A queue that
   * is full further up does not count, since nothing that is emitted here can fill that.
   */
  get _hasParkedSource(): boolean {
    if (this._feeders === null) return this._hasWaiters && this._isHeld;
    // Shared streams may meet again, or feed themselves.
    const found = new Set<SourceGate>([this]);
    for (const gate of found) for (const feeder of gate._feeders?.keys() ?? []) found.add(feeder);
    const gates = [...found];
    return gates.some((gate) => gate._hasWaiters) && gates.some((gate) => gate._isHeld);
  }

  private get _hasWaiters(): boolean {
    return Boolean(this._waiters?.size);
  }

  private get _isHeld(): boolean {
    return this._leader?.paused || this.paused;
  }

  /** @internal */
  override _enrol(waiter: Waiter): void {
    if (!waiter.has(Way.IsSource)) return;
    const waiters = (this._waiters ??= new Set());
    waiters.add(waiter);
    waiter.ticket.add(() => waiters.delete(waiter));
  }

  /** @internal For as long as `member` lasts, this gate's source is part of the source of each such gate over `member`. */
  _feed(member: Subscriber<any>): void {
    for (let gate = member.gate; gate !== null; gate = gate._parent) {
      if (!(gate instanceof SourceGate)) continue;
      const feeders = (gate._feeders ??= new Map());
      feeders.set(this, (feeders.get(this) ?? 0) + 1);
      member.add(() => {
        if (feeders.get(this) === 1) feeders.delete(this);
        else feeders.set(this, feeders.get(this) - 1);
      });
    }
  }
}

/** Whether a consumer or a queue works `gate`, and not only operators that pass on the pauses of others. */
export function pausesOfItself(gate: Gate | null): boolean {
  while (gate instanceof SourceGate) gate = gate._parent;
  return gate !== null;
}

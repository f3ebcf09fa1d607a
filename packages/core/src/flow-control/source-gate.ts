import { Gate } from './gate.js';
import type { Waiter } from './waiters.js';

/** The gate of an operator's source, which can tell a source that is held back from one that has nothing to give. */
export class SourceGate extends Gate {
  private _waiters: Set<Waiter> | null = null;

  /** @internal Whether a pause has parked the source, or any part of it. */
  get _hasParkedSource(): boolean {
    if (this._waiters === null || !this.paused) return false;
    for (const waiter of this._waiters) if (waiter.holdsValues) return true;
    return false;
  }

  /** @internal */
  override _enrol(waiter: Waiter): void {
    const waiters = (this._waiters ??= new Set());
    waiters.add(waiter);
    waiter.ticket.add(() => waiters.delete(waiter));
  }
}

import { Link } from '../collections/link.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Gate } from './gate.js';

/** Those who want to know when one gate pauses. */
class Watchers {
  private readonly _ring = new Link<Subscriber<void>>();
  private _arrivals = 0;

  add(ear: Subscriber<void>): void {
    ear.add(new Link(ear, ++this._arrivals).insertBefore(this._ring));
  }

  /** One who starts to watch meanwhile hears only of the next pause. */
  notify(): void {
    const last = this._arrivals;
    for (let link = this._ring.next; link !== this._ring && link.arrival <= last; link = link.next) {
      link.item!.next();
    }
  }
}

/** Until `owner` closes, calls `watcher` whenever `gate` itself may have paused. */
export function watchGate(gate: Gate, owner: Subscriber<any>, watcher: () => void): void {
  ((gate._watchers ??= new Watchers()) as Watchers).add(owner.branch(watcher));
}

/** Until the subscriber closes, calls `watcher` whenever its gate, or one above that, may have paused. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void): void {
  for (let gate = subscriber.gate; gate !== null; gate = gate._parent) watchGate(gate, subscriber, watcher);
}

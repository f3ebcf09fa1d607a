// For those who watch a gate, and have no values of their own to give: clocks, meters and shared sources.
import { Audience } from '../protocol/audience.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import type { Gate } from './gate.js';
import { Waiter, Way } from './waiters.js';

/** Until `owner` closes, calls `watcher` whenever `gate` itself may have paused or opened. */
export function watchGate(gate: Gate, owner: Subscriber<any>, watcher: () => void): void {
  (gate._watchers ??= new Audience()).add(owner.branch({ next: watcher, gate: null }));
}

/** Until the subscriber closes, calls `watcher` whenever its gate, or one above that, may have paused or opened. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void): void {
  for (let gate = subscriber.gate; gate !== null; gate = gate._parent) watchGate(gate, subscriber, watcher);
}

class Onlooker extends Waiter {
  constructor(
    owner: Subscriber<any>,
    callback: () => void,
    private readonly _standsInForValues: () => boolean,
  ) {
    super(owner.gate!, owner, Way.Onlooking, callback);
  }

  override get holdsValues(): boolean {
    return this._standsInForValues();
  }
}

/** `whenReady`, for one who has no values of its own to give. `holdsValues` says whether it stands in for any. */
export function watchOpening(
  owner: Subscriber<any>,
  callback: () => void,
  holdsValues: () => boolean,
): Subscription {
  return new Onlooker(owner, callback, holdsValues).start();
}

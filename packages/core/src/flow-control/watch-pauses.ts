import { Audience } from '../protocol/audience.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Gate } from './gate.js';

/** Until `owner` closes, calls `watcher` whenever `gate` itself may have paused. */
export function watchGate(gate: Gate, owner: Subscriber<any>, watcher: () => void): void {
  (gate._watchers ??= new Audience()).add(owner.branch(watcher));
}

/** Until the subscriber closes, calls `watcher` whenever its gate, or one above that, may have paused. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void): void {
  for (let gate = subscriber.gate; gate !== null; gate = gate._parent) watchGate(gate, subscriber, watcher);
}

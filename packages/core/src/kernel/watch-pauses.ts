import { Broadcast } from './broadcast.js';
import type { Subscriber } from './subscriber.js';

/** Until the subscriber closes, calls `watcher` whenever its gate, or with `parents` one above that, may have paused. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void, parents = true): void {
  for (let gate = subscriber.gate; gate; gate = parents ? gate._parent : null) {
    subscriber.listen((gate._pauses ??= new Broadcast()), watcher);
  }
}

import type { Gate } from './gate.js';
import type { Subscriber } from './subscriber.js';

const watchersOf = /* @__PURE__ */ new WeakMap<Gate, Set<() => void>>();

/** Until the subscriber closes, calls `watcher` whenever its gate, or with `parents` one above that, may have paused. */
export function watchPauses(subscriber: Subscriber<any>, watcher: () => void, parents = true): void {
  for (let gate = subscriber.gate; gate !== null; gate = parents ? gate._parent : null) {
    const watchers = watchersOf.get(gate) ?? new Set();
    watchersOf.set(gate, watchers.add(watcher));
    gate._onPause ??= callAll.bind(watchers);
    subscriber.add(() => watchers.delete(watcher));
  }
}

function callAll(this: Set<() => void>): void {
  // A copy, since a watcher may add another.
  for (const watcher of Array.from(this)) if (this.has(watcher)) watcher();
}

import { Gate } from '../flow-control/gate.js';
import { dropping } from '../observable/dropping.js';
import { hotKey } from '../observable/hidden-keys.js';
import type { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { upstreamOf } from '../observable/upstream.js';

const openSources = /* @__PURE__ */ new WeakMap<Observable<any>, object>();

/** The sources that have had a subscriber, whose business it is to close them. */
export const taken: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Says that `stream` reads `source`, which is open already, and closes it when unsubscribed. Returns the stream. */
export function holdingOpen<T>(source: object, stream: Observable<T>): Observable<T> {
  dropping.closeUnread = closeUnread;
  openSources.set(stream, source);
  return stream;
}

function closeUnread(dropped: Observable<any>): void {
  const gate = new Gate();
  gate.pause();
  // What is behind a shared stream belongs to its other subscribers too.
  for (const stream of upstreamOf([dropped], (each) => each[hotKey])) {
    const source = openSources.get(stream);
    // Under a pause it reads nothing.
    if (source && !taken.has(source)) stream.subscribe({ error: noop }, { gate }).unsubscribe();
  }
}

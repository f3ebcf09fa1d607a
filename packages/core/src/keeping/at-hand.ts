// Whether a running stream has all its values at hand. No operator says so: it is read off the tree of subscribers.
import type { Membership } from '../flow-control/fan-out-gate.js';
import type { Gate } from '../flow-control/gate.js';
import { outermostPaused, parking, Waiter } from '../flow-control/waiters.js';
import { Subscriber } from '../protocol/subscriber.js';
import { childrenOf, Subscription } from '../protocol/subscription.js';

/**
 * What stands between `part` and its end.
 *
 * - A gate, of the consumer's, if nothing else does: every input is parked. With no pause it would have ended by now.
 * - Otherwise a subscriber of its that waits for something else, such as a read, a timer or a hot stream.
 */
export function obstacleOf(part: Subscriber<any>, consumer: Gate): Gate | Subscriber<any> {
  const tree = new Set([part]);
  let line: Gate | undefined;
  let parked = part;
  for (const subscriber of tree) {
    let explained = false;
    for (const child of [subscriber._teardown, ...childrenOf(subscriber)]) {
      const item = child instanceof Subscriber ? child : ((child as Subscription)?._teardown ?? child);
      // A control input has no gate, and the end does not wait for it.
      const input = item instanceof Subscriber ? item.gate && item : (item as Membership)?.of?.feeder;
      if (input && !input.closed) tree.add(input);
      else if (item instanceof Waiter && item.kind.atHand) {
        parked = subscriber;
        if (consumer._obeys(item.standingAt)) line = item.standingAt!;
      } else continue;
      explained = true;
    }
    if (!explained) return subscriber;
  }
  // What a queue holds back from a consumer who is ready waits for the work behind that queue.
  return outermostPaused(consumer) ?? line ?? parked;
}

const lookouts = /* @__PURE__ */ new WeakMap<Subscriber<any>, Set<() => void>>();

function tellLookouts(parked: Subscriber<any> | null): void {
  const told: (() => void)[] = [];
  for (let link = parked; link !== null; link = link._down) told.push(...(lookouts.get(link) ?? []));
  for (const lookout of told) lookout();
}

/** Calls `changed` once, when `awaited` closes, or a source of it or of `part` parks. Only that can put `part` at hand. */
export function whenChanged(
  part: Subscriber<any>,
  awaited: Subscriber<any>,
  changed: () => void,
): Subscription {
  const watch = new Subscription();
  const lookout = (): void => {
    if (watch.closed) return;
    watch.unsubscribe();
    changed();
  };
  parking.onPark = tellLookouts;
  for (const subscriber of [part, awaited]) {
    const all = lookouts.get(subscriber) ?? new Set();
    lookouts.set(subscriber, all.add(lookout));
    watch.add(() => all.delete(lookout));
  }
  const closing = new Subscription(lookout);
  watch.add(() => closing.unsubscribe());
  awaited.add(closing);
  return watch;
}

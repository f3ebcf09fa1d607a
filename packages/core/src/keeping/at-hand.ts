// Whether a running stream has all its values at hand. No operator says so: it is read off the tree of subscribers.
import type { Membership } from '../flow-control/fan-out-gate.js';
import type { Gate } from '../flow-control/gate.js';
import { outermostPaused, parking, Waiter, Way } from '../flow-control/waiters.js';
import { Subscriber } from '../protocol/subscriber.js';
import { childrenOf, Subscription } from '../protocol/subscription.js';

/** What stands between a running part and its end. */
export interface Obstacle {
  /** The consumer's gate, if that is all: every input is parked, and with no pause it would have ended by now. */
  gate?: Gate;
  /** Otherwise a subscriber that waits for something else, such as a read, and those through which the part shares it. */
  awaited?: Subscriber<any>[];
}

/** What `subscriber` gets its signals from: the inputs of its operator, a shared source, or a waiter in some gate's line. */
export function suppliersOf(subscriber: Subscriber<any>): (Subscriber<any> | Waiter)[] {
  const suppliers: (Subscriber<any> | Waiter)[] = [];
  const addBehind = (teardown: unknown): void => {
    const feeder = (teardown as Membership | undefined)?.of?.feeder;
    if (feeder && feeder !== subscriber && !feeder.closed) suppliers.push(feeder);
    else if (teardown instanceof Waiter && teardown.has(Way.AtHand)) suppliers.push(teardown);
  };
  addBehind(subscriber._teardown);
  for (const child of childrenOf(subscriber)) {
    if (!(child instanceof Subscriber)) addBehind(child._teardown);
    // A control input has no gate, and the end does not wait for it.
    else if (child.gate) suppliers.push(child);
  }
  return suppliers;
}

export function obstacleOf(part: Subscriber<any>, consumer: Gate): Obstacle {
  /** For each subscriber, those through which a shared source was reached. */
  const tree = new Map<Subscriber<any>, Subscriber<any>[]>([[part, []]]);
  let line: Gate | undefined;
  let parked = part;
  for (const [subscriber, sharers] of tree) {
    const suppliers = suppliersOf(subscriber);
    if (suppliers.length === 0) return { awaited: [subscriber, ...sharers] };
    for (const supplier of suppliers) {
      if (supplier instanceof Waiter) {
        parked = subscriber;
        if (consumer._obeys(supplier.standingAt)) line = supplier.standingAt!;
      } else if (!tree.has(supplier)) {
        tree.set(supplier, supplier._owner === subscriber ? sharers : [subscriber, ...sharers]);
      }
    }
  }
  const gate = outermostPaused(consumer) ?? line;
  // What a queue holds back from a consumer who is ready waits for the work behind that queue.
  return gate ? { gate } : { awaited: [parked, ...tree.get(parked)!] };
}

/** The synchronous sources of `part` that are parked. */
export function parkedIn(part: Subscriber<any>): Waiter[] {
  const tree = new Set<Subscriber<any> | Waiter>([part]);
  for (const each of tree)
    if (each instanceof Subscriber) for (const supplier of suppliersOf(each)) tree.add(supplier);
  return [...tree].filter((each): each is Waiter => each instanceof Waiter && each.has(Way.KeepsPlace));
}

const lookouts = /* @__PURE__ */ new WeakMap<Subscriber<any>, Set<() => void>>();

function tellLookouts(parked: Subscriber<any> | null): void {
  const told: (() => void)[] = [];
  for (let link = parked; link !== null; link = link._down) told.push(...(lookouts.get(link) ?? []));
  for (const lookout of told) lookout();
}

/** Calls `changed` once, when one of `subscribers` closes or a source of theirs parks. Only that can put a part at hand. */
export function whenChanged(subscribers: Subscriber<any>[], changed: () => void): Subscription {
  const watch = new Subscription();
  const lookout = (): void => {
    if (watch.closed) return;
    watch.unsubscribe();
    changed();
  };
  parking.onPark = tellLookouts;
  for (const subscriber of subscribers) {
    const all = lookouts.get(subscriber) ?? new Set();
    const closing = new Subscription(lookout);
    lookouts.set(subscriber, all.add(lookout));
    subscriber.add(closing);
    watch.add(() => {
      all.delete(lookout);
      closing.unsubscribe();
    });
  }
  return watch;
}

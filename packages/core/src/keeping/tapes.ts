// Finds the tapes that concern a subscriber.
import { type Keeper, keeping, madeFor } from '../observable/hot.js';
import type { Observable } from '../observable/observable.js';
import { Subscriber } from '../protocol/subscriber.js';
import { childrenOf, type Subscription } from '../protocol/subscription.js';
import { suppliersOf } from './at-hand.js';
import type { Tape } from './tape.js';

/** The open tapes, by the subscriber that their sequence emits into. */
const tapes = /* @__PURE__ */ new Map<Subscription, Tape>();

/** The tapes of the sequences that `subscriber` is a part of, innermost first. */
export function tapesOver(subscriber: Subscriber<any> | undefined): Tape[] {
  const found: Tape[] = [];
  for (let link = subscriber; link; link = link._down ?? madeFor.get(link)) {
    if (tapes.has(link)) found.push(tapes.get(link)!);
  }
  return found;
}

/** The innermost tape on which `stream` is kept for `subscriber`. */
export function tapeOf(stream: Observable<any>, subscriber: Subscriber<any>): Tape | undefined {
  return tapesOver(subscriber).find((tape) => tape.tracks.has(stream));
}

/** The tapes of the sequences that are running inside the one that emits into `down`. */
export function tapesInside(down: Subscriber<any>): Tape[] {
  const feeders = suppliersOf(down).filter((each) => madeFor.get(each as Subscriber<any>) === down);
  const inputs = [...childrenOf(down), ...new Set(feeders)].filter((each) => each instanceof Subscriber);
  return inputs.flatMap((input) => tapes.get(input) ?? tapesInside(input));
}

const keeper: Keeper = {
  join(stream, subscriber) {
    const tape = tapeOf(stream, subscriber);
    tape?.join(stream, subscriber);
    return tape !== undefined;
  },
  connect(stream, first) {
    // It has just become hot, for all who wait to subscribe but for the one whose turn it is.
    const own = tapesOver(first);
    for (const tape of tapes.values())
      if (tape.expected.has(stream) && !own.includes(tape)) tape.record([stream]);
  },
};

export function enter(down: Subscription, tape: Tape): void {
  tapes.set(down, tape);
  keeping.keeper = keeper;
}

export function leave(down: Subscription, tape: Tape): void {
  if (tapes.get(down) === tape) tapes.delete(down);
  if (tapes.size === 0) keeping.keeper = null;
}

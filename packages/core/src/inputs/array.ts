import { inTurn, park } from '../flow-control/waiters.js';
import { itemsKey } from '../observable/hidden-keys.js';
import { Observable } from '../observable/observable.js';
import type { Subscriber } from '../protocol/subscriber.js';

export function fromArray<T>(items: ArrayLike<T>): Observable<T> {
  const stream = new Observable<T>(emitOwnItems);
  stream[itemsKey] = items;
  return stream;
}

function emitOwnItems<T>(this: Observable<T>, subscriber: Subscriber<T>): void {
  emitAll(subscriber, this[itemsKey]!);
}

/** The values of a plain array source, which a consumer may emit by itself instead of subscribing. */
export function itemsOf<T>(stream: Observable<T>): ArrayLike<T> | undefined {
  return stream._producer === emitOwnItems && stream.subscribe === Observable.prototype.subscribe
    ? stream[itemsKey]
    : undefined;
}

/** Emits `items` as the gate allows, and completes with the last. */
export function emitAll<T>(subscriber: Subscriber<T>, items: ArrayLike<T>, start = 0): void {
  if (items.length === 0) return completeInTurn(subscriber);
  const stop = emitUntilPaused(subscriber, items, start);
  if (stop !== null) parkAt(subscriber, items, stop);
}

// Apart from its caller, which would otherwise allocate this closure's variables at every subscription.
function parkAt(subscriber: Subscriber<any>, items: ArrayLike<unknown>, start: number): void {
  let index: number | null = start;
  park(subscriber, () => {
    index = emitUntilPaused(subscriber, items, index!);
    return index !== null;
  });
}

/** Returns the index at which a pause stopped it, or `null` once it has ended. */
function emitUntilPaused(
  subscriber: Subscriber<any>,
  items: ArrayLike<unknown>,
  index: number,
): number | null {
  for (; index < items.length && !subscriber.closed; index++) {
    if (subscriber.paused) return index;
    subscriber.next(items[index]);
  }
  subscriber.complete();
  return null;
}

export function completeInTurn(subscriber: Subscriber<any>): void {
  inTurn(subscriber, () => subscriber.complete());
}

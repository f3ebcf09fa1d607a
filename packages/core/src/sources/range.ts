import { checkNumber, expected } from '../checks/arguments.js';
import { park } from '../flow-control/waiters.js';
import { itemsKey } from '../observable/hidden-keys.js';
import { Observable } from '../observable/observable.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { EMPTY } from './empty.js';

/**
 * Emits `count` numbers from `start` on, synchronously. With one argument, that many from 0.
 *
 *     range(1, 3)
 *     (123|)
 *
 * Flow: waits while paused, and completes with its last value.
 */
export function range(start: number, count?: number): Observable<number> {
  if (count == null) [start, count] = [0, start];
  // Beyond the safe integers, adding 1 changes nothing.
  if (typeof start !== 'number' || !Number.isSafeInteger(Math.trunc(start))) {
    throw expected('range', 'start', 'a number among the safe integers', start, RangeError);
  }
  checkNumber('range', 'count', count);
  if (count <= 0) return EMPTY;
  const stream = new Observable<number>(emitOwnSpan);
  stream[itemsKey] = [start, start + count];
  return stream;
}

/** The bounds of a plain range, which a consumer may count through by itself instead of subscribing. */
export function spanOf(stream: Observable<any>): ArrayLike<number> | undefined {
  return stream._producer === emitOwnSpan && stream.subscribe === Observable.prototype.subscribe
    ? stream[itemsKey]
    : undefined;
}

function emitOwnSpan(this: Observable<number>, subscriber: Subscriber<number>): void {
  const end = this[itemsKey]![1];
  let stop = countUntilPaused(subscriber, end, this[itemsKey]![0]);
  if (stop === null) return;
  park(subscriber, () => {
    stop = countUntilPaused(subscriber, end, stop!);
    return stop !== null;
  });
}

/** Returns the number at which a pause stopped it, or `null` once it has ended. */
function countUntilPaused(subscriber: Subscriber<number>, end: number, value: number): number | null {
  for (; value < end && !subscriber.closed; value++) {
    if (subscriber.paused) return value;
    subscriber.next(value);
  }
  subscriber.complete();
  return null;
}

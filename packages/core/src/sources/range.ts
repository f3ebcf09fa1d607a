import { checkNumber, expected } from '../kernel/arguments.js';
import { resumeWith } from '../kernel/gate.js';
import { Observable } from '../kernel/observable.js';
import type { Subscriber } from '../kernel/subscriber.js';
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
  stream._items = [start, start + count];
  return stream;
}

/** The bounds of a plain range, which a consumer may count through by itself instead of subscribing. */
export function spanOf(stream: Observable<any>): ArrayLike<number> | undefined {
  return stream._producer === emitOwnSpan && stream.subscribe === Observable.prototype.subscribe
    ? stream._items
    : undefined;
}

function emitOwnSpan(this: Observable<number>, subscriber: Subscriber<number>): void {
  const end = this._items![1];
  let stop = countUntilPaused(subscriber, end, this._items![0]);
  if (stop !== undefined) resumeWith(subscriber, () => (stop = countUntilPaused(subscriber, end, stop!)));
}

function countUntilPaused(subscriber: Subscriber<number>, end: number, value: number): number | void {
  for (; value < end && !subscriber.closed; value++) {
    if (subscriber.paused) return value;
    subscriber.next(value);
  }
  subscriber.complete();
}

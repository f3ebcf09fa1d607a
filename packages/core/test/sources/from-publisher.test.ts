import { fromPublisher, take } from '@weirx/core';
import { describe, expect, it } from 'vitest';
import { countsUpTo } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

/** It answers from inside `request`, with no guard against recursion. */
function naivePublisher(length: number) {
  const publisher = {
    requested: 0,
    cancelled: false,
    subscribe(subscriber) {
      let sent = 0;
      subscriber.onSubscribe({
        request(count) {
          publisher.requested += count;
          while (count-- > 0 && sent < length && !publisher.cancelled) subscriber.onNext(sent++);
          if (sent === length) subscriber.onComplete();
        },
        cancel: () => (publisher.cancelled = true),
      });
    },
  };
  return publisher;
}

describe('fromPublisher', () => {
  it('requests nothing while paused, and cancels on unsubscription', () => {
    const publisher = naivePublisher(Infinity);
    const seen = record(fromPublisher(publisher), { demand: 0 });
    expect(publisher.requested).toBe(0);
    seen.request(2);
    expect([publisher.requested, seen.values]).toEqual([2, [0, 1]]);
    seen.unsubscribe();
    expect(publisher.cancelled).toBe(true);
  });

  it('cancels an endless publisher from inside its request', () => {
    expect(valuesOf(fromPublisher(naivePublisher(1e6)).pipe(take(2)))).toEqual([0, 1]);
  });

  it('keeps the stack flat, and does not cancel what has completed', () => {
    const publisher = naivePublisher(100_000);
    const seen = record(fromPublisher(publisher));
    expect([countsUpTo(100_000, seen.values), seen.completed, publisher.cancelled]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

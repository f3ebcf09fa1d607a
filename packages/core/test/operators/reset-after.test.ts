import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { expect, it } from 'vitest';
import { record } from '../fixtures/record.js';

/** The waits between connections that give no value, and end after these times. */
function waitsBetween(lifetimes, end, reconnect) {
  const scheduler = new VirtualTimeScheduler();
  const waits = [];
  let round = 0;
  let endedAt;
  const connection = w.defer(() => {
    if (round > 0) waits.push(scheduler.now() - endedAt);
    if (round === lifetimes.length) return w.NEVER;
    endedAt = scheduler.now() + lifetimes[round];
    return w.timer(lifetimes[round++]).pipe(w.mergeMap(() => end));
  });
  record(connection.pipe(reconnect), { scheduler });
  scheduler.advanceBy(100_000);
  return waits;
}

const dropped = w.throwError(() => 'dropped');
const options = { delay: w.backoff({ base: 100 }), resetAfter: 300 };

it.each([
  ['retry', dropped],
  ['repeat', w.EMPTY],
])(
  '%s starts from the first wait again after a round that lasted, which a wait is no part of',
  (name, end) => {
    expect(waitsBetween([1, 1, 1, 299, 300, 1], end, w[name](options))).toEqual([
      100, 200, 400, 800, 100, 200,
    ]);
  },
);

it("it gives retry all its attempts back, and does not change repeat's number of rounds", () => {
  expect(waitsBetween([1, 300, 300, 1, 1], dropped, w.retry({ ...options, count: 1 }))).toEqual([
    100, 100, 100,
  ]);
  expect(waitsBetween([300, 300, 300, 300], w.EMPTY, w.repeat({ ...options, count: 3 }))).toEqual([100, 100]);
});

import * as rx from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, flood } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

const { mergeSorted, identity } = rx;

it("merges in order of key, and of equal keys takes the earlier source's first", () => {
  const merged = mergeSorted(
    [['1a', '3a', '3b'], [], ['0c', '3c', '4c'], ['3d']],
    (label) => new Date(+label[0]),
  );
  expect(valuesOf(merged)).toEqual(['0c', '1a', '3a', '3b', '3c', '3d', '4c']);
});

it('takes strings and bigints as keys, and no sources', () => {
  expect(valuesOf(mergeSorted([['ant', 'cat'], ['bee']], identity))).toEqual(['ant', 'bee', 'cat']);
  expect(valuesOf(mergeSorted([[2n, 10n], [9n]], identity))).toEqual([2n, 9n, 10n]);
  expect(valuesOf(mergeSorted([], identity))).toEqual([]);
});

it('reads each source only as far as it must', () => {
  const [near, far] = [counting(), counting()];
  const seen = record(mergeSorted([near.stream, far.stream.pipe(rx.map((n) => n + 100))], identity), {
    demand: 0,
  });
  expect([near.pulled, far.pulled]).toEqual([0, 0]);
  seen.request(5);
  expect([seen.values, near.pulled, far.pulled]).toEqual([[0, 1, 2, 3, 4], 5, 1]);
  seen.unsubscribe();
  expect([near.closed, far.closed]).toEqual([true, true]);
});

it('merges thousands of sources', () => {
  const sources = Array.from({ length: 5000 }, (_, index) => [index, index + 5000]);
  expect(valuesOf(mergeSorted(sources, identity)).every((value, index) => value === index)).toBe(true);
});

it.each([
  [
    '2',
    [
      [2, 9],
      [1, 5, 3],
    ],
  ],
  ['"west"', { east: [2, 9], west: [1, 5, 3] }],
])('names source %s when it is out of order', (name, sources) => {
  const seen = record(mergeSorted(sources, identity));
  expect(seen.values).toEqual([1, 2, 5]);
  expect(seen.error.message).toBe(
    `mergeSorted: source ${name} is out of order, with the key 3 after 5; sort it, as reorder does`,
  );
});

it.each([NaN, undefined, {}, new Date(NaN)])('fails at the key %s', (key) => {
  expect(record(mergeSorted([[key]], identity)).error.message).toMatch(
    /^mergeSorted: a value's key must be /,
  );
});

describe('with sources that cannot wait', () => {
  function start(options = {}, demand = Infinity) {
    const [a, b] = [new Subject<number>(), new Subject<number>()];
    const scheduler = new VirtualTimeScheduler();
    return { a, b, scheduler, seen: record(mergeSorted({ a, b }, identity, options), { scheduler, demand }) };
  }

  it('waits for one that is silent, under the usual limit', () => {
    const { a, seen } = start();
    flood(a, 1_048_576);
    expect([seen.values, seen.error]).toEqual([[], undefined]);
    a.next(2_000_000);
    expect(seen.error).toBeInstanceOf(rx.OverflowError);
  });

  it('gives a slow consumer what was ready before an error', () => {
    const { a, b, seen } = start({}, 0);
    flood(a, 3);
    b.next(9);
    a.error('broken');
    expect(seen.error).toBeUndefined();
    seen.request();
    expect([seen.values, seen.error, b.observed]).toEqual([[0, 1, 2], 'broken', false]);
  });

  it('does not keep an error waiting for a silent source', () => {
    const { a, seen } = start();
    a.next(1);
    a.error('broken');
    expect(seen.error).toBe('broken');
  });

  it('goes on without a silent source after maxWait, and waits for it again once it has spoken', () => {
    const { a, b, scheduler, seen } = start({ maxWait: 10 });
    scheduler.advanceBy(100);
    a.next(1);
    scheduler.advanceBy(9);
    a.next(2);
    expect(seen.values).toEqual([]);
    scheduler.advanceBy(1);
    a.next(3);
    expect(seen.values).toEqual([1, 2, 3]);
    b.next(4);
    a.next(6);
    expect(seen.values).toEqual([1, 2, 3, 4]);
    b.next(5);
    b.complete();
    expect([seen.values, scheduler.pending]).toEqual([[1, 2, 3, 4, 5, 6], 0]);
  });

  it('hands what then comes too late to onLate, or else fails', () => {
    const late: number[] = [];
    const [heard, unheard] = [(value) => late.push(value), undefined].map((onLate) => {
      const { a, b, scheduler, seen } = start({ maxWait: 10, onLate });
      a.next(5);
      scheduler.advanceBy(10);
      b.next(4);
      return seen;
    });
    expect([heard.values, late, heard.error]).toEqual([[5], [4], undefined]);
    expect(unheard.error.message).toMatch(
      /^mergeSorted: source "b" gave the key 4 when the merge had gone on to 5/,
    );
  });

  it('does not count a pause against a source', () => {
    const { a, b, scheduler, seen } = start({ maxWait: 10 });
    a.next(5);
    seen.pause();
    scheduler.advanceBy(100);
    seen.request();
    b.next(4);
    expect([seen.values, seen.error]).toEqual([[4], undefined]);
  });
});

describe('a log that is out of order, dealt out to three streams', () => {
  let seed = 7;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const log = Array.from({ length: 3000 }, (_, index) => Math.floor(index * 2 + random() * 60) * 1000);
  const minuteOf = (time) => Math.floor(time / 60_000);
  const expected = new Map();
  for (const minute of log.toSorted((a, b) => a - b).map(minuteOf)) {
    expected.set(minute, (expected.get(minute) ?? 0) + 1);
  }

  it.each([
    ['at once', identity],
    ['by promise', rx.mapAsync(async (value) => value)],
    ['by task', rx.mapAsync((value) => new Promise((resolve) => setImmediate(resolve, value)))],
  ])(
    'gives the counts by the minute that sorting does, to a consumer that answers %s',
    async (_, consumer) => {
      const streams = [identity, consumer, identity].map((pace, lane) =>
        rx
          .from(log.filter((_, index) => index % 3 === lane))
          .pipe(pace, rx.reorder(identity, { lateness: 60_000 })),
      );
      const counts = mergeSorted(streams, identity).pipe(
        rx.bufferUntilChanged(minuteOf),
        rx.map((times) => [minuteOf(times[0]), times.length]),
        consumer,
        rx.toArray(),
      );
      expect(await rx.lastValueFrom(counts)).toEqual([...expected]);
    },
  );
});

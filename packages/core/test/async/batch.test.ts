import { AsyncLocalStorage } from 'node:async_hooks';
import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { marbles } from '@weirx/testing';
import { describe, expect, it } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { record, settle, valuesOf } from '../fixtures/record.js';

const joined = (size, wait?) =>
  w.pipe(
    w.batch(size, wait),
    w.map((values) => values.join('')),
  );
const batches = { x: 'abc', y: 'de', z: 'f', w: 'ab' };

it.each([
  [
    'when full, or a while after its first value, and never empty',
    '-abc-d-e-------------f-|',
    '^',
    '---x------y------------(z|)',
  ],
  ['what it holds before an error', '-ab#', '^', '---(w#)'],
  ['nothing for an empty source', '--------|', '^', '--------|'],
  ['a batch that went on filling in a pause', '-a------b----|', '^p--------r', '----------w--|'],
  ['no batch early for the end of a pause', '-ab-------|', '^p-r', '------w---|'],
  [
    'all that a hot source pushed in a pause, and then its error',
    '-abcde#',
    '^p--------r',
    '----------(xy#)',
  ],
  ['the next batch by its own clock after a pause', '-abcde------|', '^p----r', '------x--y--|'],
])('emits %s', (_, source, demand, expected) =>
  marbles(
    ({ hot, expectObservable }) =>
      expectObservable(hot(source).pipe(joined(3, 5)), demand).toBe(expected, batches),
    {
      groups: 'instant',
    },
  ),
);

it('needs no clock without a longest wait', () => {
  expect(valuesOf(w.range(0, 5).pipe(w.batch(2)))).toEqual([[0, 1], [2, 3], [4]]);
});

it('fills one batch for a paused consumer, and then pauses the source', () => {
  const source = counting();
  const scheduler = new VirtualTimeScheduler();
  const seen = record(source.stream.pipe(w.batch(100, 10)), { demand: 0, scheduler });
  expect([source.pulled, scheduler.pending]).toEqual([100, 0]);
  seen.request(1);
  expect([seen.values, source.pulled]).toEqual([[upTo(100)], 200]);
});

it('passes a pause on if its batches cannot fill up', () => {
  const source = counting();
  record(source.stream.pipe(w.batch(Infinity, 10)), { demand: 0 });
  expect(source.pulled).toBe(0);
});

it('fails under the usual limit when a source that cannot wait outruns its consumer', () => {
  const source = new Subject<number>();
  const seen = record(source.pipe(w.batch(1000)), { demand: 0 });
  flood(source, 1_048_576);
  expect(seen.error).toBeUndefined();
  source.next(0);
  expect(seen.error.message).toMatch(/^batch: 1048576 values are waiting/);
});

it.each([[[1, 2]], [[1, 2, 3, 4]]])('does not keep a hot stream that follows waiting behind %j', (prefix) => {
  const live = new Subject<string>();
  const seen = record(w.concat(w.from(prefix).pipe(w.batch(1)), live), { demand: 1 });
  live.next('live');
  seen.request();
  expect(seen.values.flat()).toEqual([...prefix, 'live']);
});

describe('onDiscard', () => {
  it('gets each value of the batches that wait and of the one that is filling, before the source is left', () => {
    const source = new Subject<number>();
    const log = [];
    const batching = w.batch(2, { maxWait: 1000, onDiscard: (value) => log.push(value) });
    const seen = record(
      source.pipe(
        w.finalize(() => log.push('left')),
        batching,
      ),
      { demand: 1 },
    );
    flood(source, 7);
    seen.unsubscribe();
    expect([seen.values, log]).toEqual([[[0, 1]], [2, 3, 4, 5, 6, 'left']]);
  });

  it('gets nothing when the source ends', () => {
    const discarded = [];
    const batching = w.batch(2, { onDiscard: (value) => discarded.push(value) });
    expect([valuesOf(w.range(0, 3).pipe(batching)), discarded]).toEqual([[[0, 1], [2]], []]);
  });

  it('gets a value that is an array whole', () => {
    const discarded = [];
    const batching = w.batch(2, { onDiscard: (value) => discarded.push(value) });
    record(w.concat(w.of([1, 2]), w.NEVER).pipe(batching)).unsubscribe();
    expect(discarded).toEqual([[1, 2]]);
  });

  it('is checked, and so is maxWait', () => {
    expect(() => w.batch(2, { onDiscard: 1 })).toThrow('batch: onDiscard must be a function, got 1');
    expect(() => w.batch(2, { maxWait: -1 })).toThrow(
      'batch: maxWait must be a positive number or 0, got -1',
    );
  });
});

it.each([Infinity, 0])(
  'emits a batch in the async context of its first value, with a demand of %d',
  (demand) => {
    const storage = new AsyncLocalStorage();
    const source = new Subject<string>();
    const scheduler = new VirtualTimeScheduler();
    const tagged = w.map((values) => values.join('') + storage.getStore());
    const seen = record(source.pipe(w.batch(2, { maxWait: 5 }), tagged), { demand, scheduler });
    for (const value of 'abcde') storage.run(value.toUpperCase(), () => source.next(value));
    storage.run('other', () => {
      scheduler.advanceBy(5);
      seen.request();
    });
    expect(seen.values).toEqual(['abA', 'cdC', 'eE']);
  },
);

it('takes turns with the other inputs of a merge behind a slow loop', async () => {
  const sources = upTo(3).map(() => new Subject<number>());
  const loop = w.merge(...sources.map((source) => source.pipe(w.batch(2))))[Symbol.asyncIterator]();
  const first = loop.next();
  sources.forEach((source, index) => flood(source, 400, index * 1000));
  await first;
  const served = [0, 0, 0];
  for (let turn = 0; turn < 30; turn++) {
    served[Math.floor((await loop.next()).value[0] / 1000)]++;
    await settle();
  }
  expect(served).toEqual([10, 10, 10]);
  await loop.return();
});

import { generateTimed } from '@weirx/core';
import { immediateScheduler, VirtualTimeScheduler } from '@weirx/schedulers';
import { marbles } from '@weirx/testing';
import { describe, expect, it } from 'vitest';
import { countsUpTo } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

const counter = { initialState: 1, iterate: (n) => n + 1, resultSelector: String };

describe('generateTimed', () => {
  it.each([
    ['waits before each value', { condition: (n) => n < 4, delay: (n) => n }, '-1-2--(3|)'],
    ['waits for dates', { condition: (n) => n < 4, delay: (n) => new Date(n * 2) }, '--1-2-(3|)'],
    ['completes at once if there is no value', { condition: () => false, delay: () => 5 }, '|'],
  ])('%s', (_, options, result) =>
    marbles(({ expectObservable }) => {
      expectObservable(generateTimed({ ...counter, ...options })).toBe(result);
    }),
  );

  it.each(['condition', 'iterate', 'delay', 'resultSelector'])(
    'fails with what %s throws later on',
    (name) => {
      const scheduler = new VirtualTimeScheduler();
      const failing = (n) => (n < 2 ? 2 : JSON.parse('{'));
      const seen = record(generateTimed({ ...counter, delay: () => 1, [name]: failing, scheduler }));
      scheduler.advanceBy(5);
      expect(seen.error).toBeInstanceOf(SyntaxError);
    },
  );

  it('starts no wait while paused', () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(generateTimed({ ...counter, delay: () => 10 }), { demand: 1, scheduler });
    scheduler.advanceBy(100);
    expect([seen.values, scheduler.pending]).toEqual([['1'], 0]);
    seen.request(1);
    expect(scheduler.nextDue).toBe(110);
  });

  it('keeps the stack flat on a scheduler that runs tasks at once', () => {
    const loop = { initialState: 0, condition: (n) => n < 20_000, iterate: (n) => n + 1, delay: () => 0 };
    expect(countsUpTo(20_000, valuesOf(generateTimed({ ...loop, scheduler: immediateScheduler })))).toBe(
      true,
    );
  });
});

import { merge, of, scheduled } from '@weirx/core';
import { immediateScheduler, VirtualTimeScheduler } from '@weirx/schedulers';
import { describe, expect, it, vi } from 'vitest';
import { counting, countsUpTo, upTo } from '../fixtures/counting.js';
import { record, settle, valuesOf } from '../fixtures/record.js';

describe('scheduled', () => {
  it.each([
    ['an array', [1, 2]],
    ['an iterable', new Set([1, 2])],
    ['a stream', of(1, 2)],
  ])('emits %s only in tasks', (_, input) => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(scheduled(input, scheduler));
    expect(seen.values).toEqual([]);
    scheduler.start();
    expect(seen).toMatchObject({ values: [1, 2], completed: true });
  });

  it('takes a task for each value, so that two sources take turns', () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(merge(scheduled([1, 2], scheduler), scheduled('ab', scheduler)));
    scheduler.start();
    expect(seen.values).toEqual([1, 'a', 2, 'b']);
  });

  it("emits a promise's value in a task", async () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(scheduled(Promise.resolve(1), scheduler));
    scheduler.start();
    await settle();
    expect(seen.values).toEqual([]);
    scheduler.start();
    expect(seen).toMatchObject({ values: [1], completed: true });
  });

  it('pulls nothing while paused, and ends the iterator on unsubscription', () => {
    const scheduler = new VirtualTimeScheduler();
    const iterator = { next: vi.fn(() => ({ value: 1 })), return: vi.fn() };
    const seen = record(scheduled({ [Symbol.iterator]: () => iterator }, scheduler), { demand: 2 });
    scheduler.start();
    seen.unsubscribe();
    expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([2, 1]);
  });

  it('does not drain a stream that can wait ahead of its tasks', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = counting(100_000);
    const seen = record(scheduled(source.stream, scheduler), { demand: 1 });
    scheduler.start();
    seen.unsubscribe();
    expect(source.pulled).toBeLessThanOrEqual(257);
  });

  it('reads an async iterable no faster than its tasks run', async () => {
    const scheduler = new VirtualTimeScheduler();
    let pulled = 0;
    async function* numbers() {
      while (pulled < 1000) yield pulled++;
    }
    const seen = record(scheduled(numbers(), scheduler));
    for (let round = 0; round < 3; round++) {
      scheduler.start();
      await settle();
    }
    expect([pulled, seen.values]).toEqual([3, [0, 1]]);
  });

  it('keeps the stack flat on a scheduler that runs tasks at once', () => {
    expect(countsUpTo(50_000, valuesOf(scheduled(upTo(50_000), immediateScheduler)))).toBe(true);
  });
});

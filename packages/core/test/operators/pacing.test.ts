import { map, of, range, rateLimit, timestamp, valve } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { BehaviorSubject, Subject } from '@weirx/subjects';
import { marbles, verify } from '@weirx/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';

describe('rateLimit', () => {
  it.each([
    ['lets a slow source through untouched', '-a--b--c--|', '-a--b--c--|'],
    ['spreads a burst, and completes with its last value', '(abcde|)', '(ab)-(cd)-(e|)'],
    ['counts over a sliding period', '---abcd-------|', '---ab---cd----|'],
    ['saves up no credit while idle', '------------(abc)---|', '------------(ab)-c--|'],
    ['delivers what waits before an error', '(abc#)', '(ab)-(c#)'],
  ])('%s', (_, source, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold(source).pipe(rateLimit(2, 5))).toBe(result);
    }),
  );

  it('counts from when values leave, so a pause is not followed by a larger burst', () =>
    verify(range(5).pipe(rateLimit(2, 10)))
      .request(1)
      .expectNext(0)
      .expectNothing(100)
      .request()
      .expectNext(1, 2)
      .expectNothing(9)
      .advance(1)
      .expectNext(3, 4)
      .expectComplete());

  it('sends each value as early as the limit allows, and no earlier', () => {
    const gaps = fc.array(fc.nat(6), { maxLength: 20 });
    const property = fc.property(gaps, fc.integer({ min: 1, max: 4 }), (waits, count) => {
      const scheduler = new VirtualTimeScheduler();
      const source = new Subject<void>();
      const seen = record(source.pipe(rateLimit(count, 10), timestamp()), { scheduler });
      const earliest = [];
      for (const [index, wait] of waits.entries()) {
        scheduler.advanceBy(wait);
        source.next();
        earliest.push(Math.max(scheduler.now(), index < count ? 0 : earliest[index - count] + 10));
      }
      scheduler.start();
      expect(seen.values.map((value) => value.timestamp)).toEqual(earliest);
    });
    fc.assert(property, { seed: 1 });
  });

  it('reads an endless source at its own rate, on its own scheduler, and leaves no timer', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = counting();
    const seen = record(source.stream.pipe(rateLimit(10, 1000, scheduler)));
    scheduler.advanceTo(99_000);
    seen.unsubscribe();
    expect([countsUpTo(1000, seen.values), source.pulled, scheduler.pending]).toEqual([true, 1256, 0]);
  });
});

describe('valve', () => {
  it.each([
    ['keeps values while shut', '-a-b-c------d-|', 't-f----t', '-a-----(bc)-d-|'],
    ['is shut until told otherwise', '-a-----|', '---t', '---a---|'],
    ['completes after the values that wait', '-ab|', 'f----t', '-----(ab|)'],
    ['fails after the values that wait', '-ab#', 'f----t', '-----(ab#)'],
    ['completes while shut if nothing waits', '-a--|', 't-f', '-a--|'],
    ['stays open when its control completes', '---a|', 't|', '---a|'],
    ['fails at once with its control', '-a---|', 'f--#', '---#'],
  ])('%s', (_, source, control, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold(source).pipe(valve(cold(control).pipe(map((mark) => mark === 't'))))).toBe(
        result,
      );
    }),
  );

  it('can be shut and opened from inside a delivery', () => {
    const open = new BehaviorSubject(false);
    const values = [];
    range(6)
      .pipe(valve(open))
      .subscribe((n) => {
        values.push(n);
        if (n === 1 || n === 3) open.next(false);
        if (n === 3) open.next(true);
      });
    open.next(true);
    expect(values).toEqual([0, 1]);
    open.next(true);
    expect(values).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('opens no wider than the demand', () => {
    const open = new Subject<boolean>();
    const seen = record(of(1, 2, 3).pipe(valve(open)), { demand: 1 });
    open.next(true);
    expect(seen.values).toEqual([1]);
    seen.request(2);
    expect([seen.values, seen.completed, open.observed]).toEqual([[1, 2, 3], true, false]);
  });
});

import {
  concatMap,
  exhaustMapLatest,
  finalize,
  map,
  mergeAll,
  mergeMap,
  mergeMapOrdered,
  NEVER,
  of,
  range,
  timer,
} from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { BehaviorSubject, Subject } from '@weirx/subjects';
import { marbles, verify } from '@weirx/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

const after = (wait: number) => (value) => timer(wait).pipe(map(() => value));

describe('mergeMapOrdered', () => {
  it('runs inner streams together, the oldest live and the others held for their turn', () =>
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const inners = { a: cold('--1-----2|'), b: cold('-3|'), c: cold('--4---------5|') };
      const ordered = cold('abc|').pipe(mergeMapOrdered((name) => inners[name]));
      expectObservable(ordered).toBe('--1-----2(34)-5|');
      expectSubscriptions(inners.c.subscriptions).toBe('--^------------!');
    }));

  it('gives a slot to the next value as soon as any stream ends', () =>
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const inners = { a: cold('--------(a|)'), b: cold('--(b|)'), c: cold('--(c|)') };
      const ordered = cold('(abc|)').pipe(mergeMapOrdered((name) => inners[name], 2));
      expectObservable(ordered).toBe('--------(abc|)');
      expectSubscriptions(inners.c.subscriptions).toBe('--^-!');
    }));

  it('fails at once when a later stream does, and ends the others', () =>
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const inners = { a: cold('-a------|'), b: cold('-b-#') };
      expectObservable(cold('ab|').pipe(mergeMapOrdered((name) => inners[name]))).toBe('-a--#');
      expectSubscriptions(inners.a.subscriptions).toBe('^---!');
    }));

  it('does not let results pile up behind a slow first one', () => {
    const source = counting();
    const slow = new Subject<number>();
    const project = (n) => (n === 0 ? slow : of(n));
    const seen = record(source.stream.pipe(mergeMapOrdered(project, { concurrency: 4, prefetch: 8 })), {
      demand: 20,
    });
    expect(source.pulled).toBe(1 + 8);
    slow.next(0);
    slow.complete();
    expect(countsUpTo(20, seen.values)).toBe(true);
  });

  it('pauses an inner stream that is a prefetch ahead of its turn', () => {
    const inner = counting();
    record(of(NEVER, inner.stream).pipe(mergeMapOrdered((stream) => stream, { prefetch: 8 })));
    expect(inner.pulled).toBe(8);
  });

  it("gives concatMap's values within its concurrency, whatever the timing and the demand", () => {
    const jobs = fc.array(fc.array(fc.nat(3), { maxLength: 4 }), { maxLength: 8 });
    const small = fc.integer({ min: 1, max: 3 });
    const property = fc.property(jobs, small, small, small, (waits, concurrency, prefetch, batch) => {
      const scheduler = new VirtualTimeScheduler();
      let running = 0;
      const project = (job: number[], index: number) => {
        expect(++running).toBeLessThanOrEqual(concurrency);
        const step = (wait, at) => (wait ? after(wait) : of)(`${index}.${at}`);
        return of(...job).pipe(
          concatMap(step),
          finalize(() => running--),
        );
      };
      const seen = record(of(...waits).pipe(mergeMapOrdered(project, { concurrency, prefetch })), {
        demand: 0,
        scheduler,
      });
      for (let time = 0; time < 150; time++) {
        if (time % 3 === 0) seen.request(batch);
        scheduler.advanceBy(1);
      }
      const values = waits.flatMap((job, index) => job.map((_, at) => `${index}.${at}`));
      expect(seen).toMatchObject({ values, completed: true });
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('exhaustMapLatest', () => {
  it.each([
    ['runs the last value that it skipped', '-a-bc------------|', '------a----c-----|'],
    ['runs it even after the source has completed', '-ab|', '------a----(b|)'],
    ['skips again while the skipped one runs', '-ab----cd|', '------a----b----(d|)'],
    ['runs nothing twice', '-a-------b-------|', '------a-------b--|'],
    ['drops the skipped value on an error', '-ab-#', '----#'],
  ])('%s', (_, source, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold(source).pipe(exhaustMapLatest(after(5)))).toBe(result);
    }),
  );

  it('counts only the values that it runs, undefined among them', () => {
    const [source, busy] = [new Subject<unknown>(), new Subject<never>()];
    const calls = [];
    source.pipe(exhaustMapLatest((...call) => (calls.push(call), busy))).subscribe();
    for (const value of ['a', 'b', undefined]) source.next(value);
    busy.complete();
    expect(calls).toEqual([
      ['a', 0],
      [undefined, 1],
    ]);
  });

  it('keeps the stack flat when each result feeds the source', () => {
    const source = new Subject<number>();
    let last;
    source.pipe(exhaustMapLatest((n) => of(n))).subscribe((n) => (last = n) < 30_000 && source.next(n + 1));
    source.next(0);
    expect(last).toBe(30_000);
  });
});

describe('mergeMap with a stream of limits', () => {
  it.each([
    ['starts nothing before the first limit', '---1', '-------a---b---c---(d|)'],
    ['starts waiting values when it is raised', '1-4', '----a-(bcd|)'],
    ['lets running ones finish when it is lowered', '2-1', '----(ab)c---(d|)'],
    ['starts nothing at 0', '1-0-------4', '----a---------(bcd|)'],
    ['keeps the last limit when the limits end', '2|', '----(ab)(cd|)'],
    ['fails with the limits', '1----#', '----a#'],
  ])('%s', (_, limits, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(of(...'abcd').pipe(mergeMap(after(4), cold(limits).pipe(map(Number))))).toBe(result);
    }),
  );

  it('starts no more until fewer than the lowered limit run', () => {
    const limits = new BehaviorSubject(3);
    const jobs = [];
    range(10)
      .pipe(mergeMap(() => (jobs.push(new Subject()), jobs.at(-1)), limits))
      .subscribe();
    limits.next(1);
    expect(jobs.map((job) => job.observed)).toEqual([true, true, true]);
    expect([0, 1, 2].map((index) => (jobs[index].complete(), jobs.length))).toEqual([3, 3, 4]);
  });

  it('holds its source at the prefetch, whatever the limit', () => {
    const [source, concurrency] = [counting(), new Subject<number>()];
    source.stream.pipe(mergeMap(() => NEVER, { concurrency, prefetch: 2 })).subscribe();
    expect(source.pulled).toBe(2);
    concurrency.next(5);
    expect(source.pulled).toBe(7);
  });

  it('completes without waiting for the limits to, and takes Infinity', () => {
    const limits = new BehaviorSubject(Infinity);
    expect([valuesOf(of([1], [2]).pipe(mergeAll(limits))), limits.observed]).toEqual([[1, 2], false]);
  });

  it.each([[[NaN]], [[-1]], [[1.5]], [[]], [[1, 0]]])(
    'fails, rather than hangs, on the limits %j',
    (limits) => verify(NEVER.pipe(mergeMap(of, of(...limits)))).expectError(RangeError),
  );
});

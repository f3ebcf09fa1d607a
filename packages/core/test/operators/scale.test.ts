import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo, flood } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

// At these sizes recursion overflows the stack, and quadratic work runs into the time limit.
const million = 1_000_000;

describe('a backlog of synchronous inner streams behind a slow one', () => {
  it.each([
    ['concatMap', 5000, w.concatMap],
    ['concatMap', million, w.concatMap],
    ['mergeMap with a limit', 100_000, (project) => w.mergeMap(project, 1)],
    ['mergeMapOrdered', 100_000, (project) => w.mergeMapOrdered(project, 1)],
    ['mergeScan', 100_000, (project) => w.mergeScan((_, n) => project(n), 0, 1)],
  ])('is drained by %s at %d', (_, length, flatten) => {
    const [source, slow] = [new Subject<number>(), new Subject<never>()];
    const seen = record(source.pipe(flatten((n) => (n < 0 ? slow : w.of(n)))));
    flood(source, length + 1, -1);
    source.complete();
    slow.complete();
    expect([countsUpTo(length, seen.values), seen.completed]).toEqual([true, true]);
  });

  it.each(['concat', 'onErrorResumeNext'])('is drained by %s', (name) => {
    const slow = new Subject<never>();
    const seen = record(w[name](slow, ...Array.from({ length: 20_000 }, (_, n) => w.of(n))));
    slow.complete();
    expect([countsUpTo(20_000, seen.values), seen.completed]).toEqual([true, true]);
  });
});

describe('a synchronous loop', () => {
  /** Emits the number of its round, and then ends as told; in the last round it completes. */
  function round(end: 'complete' | 'error', last: number) {
    let rounds = 0;
    return new w.Observable<number>((subscriber) => {
      subscriber.next(rounds++);
      subscriber[rounds < last ? end : 'complete']('again');
    });
  }

  it.each([
    ['expand', () => w.of(0).pipe(w.expand((n) => (n + 1 < million ? w.of(n + 1) : w.EMPTY)))],
    ['repeat', () => round('complete', million).pipe(w.repeat(million))],
    ['retry', () => round('error', million).pipe(w.retry(million))],
    ['catchError', () => round('error', million).pipe(w.catchError((_, caught) => caught))],
  ])('by %s runs a million rounds', (_, loop) => {
    expect(countsUpTo(million, valuesOf(loop()))).toBe(true);
  });

  const many = 30_000;
  const now = () => w.of(0);
  it.each([
    ['expand with a limit', () => w.of(0).pipe(w.expand((n) => (n + 1 < many ? w.of(n + 1) : w.EMPTY), 1))],
    [
      'repeat with a delay of none',
      () => round('complete', many).pipe(w.repeat({ count: many, delay: now })),
    ],
    ['retry with a delay of none', () => round('error', many).pipe(w.retry({ delay: now }))],
    ['repeatWhile', () => round('complete', many).pipe(w.repeatWhile((rounds) => rounds < many))],
    [
      'a catchError that makes its own successor',
      () => {
        const source = round('error', many);
        const attempt = () => source.pipe(w.catchError(attempt));
        return attempt();
      },
    ],
  ])('by %s keeps the stack flat too', (_, loop) => {
    expect(countsUpTo(many, valuesOf(loop()))).toBe(true);
  });

  it('by expand is depth first down to 256, as plain recursion is', () => {
    const children = (n: number) => (n >= 0 && n < 255 ? [n + 1, -n - 1] : []);
    const walk = (n: number) => [n, ...children(n).flatMap(walk)];
    expect(valuesOf(w.of(0).pipe(w.expand(children)))).toEqual(walk(0));
  });

  it('by expand loses no branch beyond that depth', () => {
    const children = (n: number) => (n >= 0 && n < 5000 ? [n + 1, -n - 1] : []);
    expect(new Set(valuesOf(w.of(0).pipe(w.expand(children)))).size).toBe(10_001);
  });
});

describe('zip', () => {
  it('ends with its shorter source, having pulled at most a prefetch of an endless one', () => {
    const endless = counting();
    expect(valuesOf(w.zip(endless.stream, w.of(1, 2, 3))).join(' ')).toBe('0,1 1,2 2,3');
    expect(endless.pulled).toBeLessThanOrEqual(256);
    expect(endless.closed).toBe(true);
  });

  it('takes an endless generator as it is, and two endless sources', () => {
    function* ones() {
      for (let count = 0; count < 10_000; count++) yield 1;
      throw new Error('nothing holds the generator back');
    }
    expect(valuesOf(w.zip(ones(), w.of(1, 2, 3)))).toHaveLength(3);
    expect(valuesOf(w.zip(ones(), ones()).pipe(w.take(1000)))).toHaveLength(1000);
  });

  it('works off a backlog of a million', () => {
    const [ahead, behind] = [new Subject<number>(), new Subject<number>()];
    const seen = record(w.zip([ahead, behind], (a, b) => (a === b ? a : NaN)));
    flood(ahead, million);
    flood(behind, million);
    expect(countsUpTo(million, seen.values)).toBe(true);
  });
});

describe('many at once', () => {
  it('takeLast and skipLast keep 200,000 values', () => {
    const middle = w.range(-200_000, 600_000).pipe(w.skipLast(200_000), w.takeLast(200_000));
    expect(countsUpTo(200_000, valuesOf(middle))).toBe(true);
  });

  it('mergeMap runs 60,000 timers in virtual time, which end in reverse', () => {
    const scheduler = new VirtualTimeScheduler();
    const last = 59_999;
    const timers = w.mergeMap((n: number) => w.timer(last - n).pipe(w.map(() => last - n)));
    const seen = record(w.range(last + 1).pipe(timers), { scheduler });
    scheduler.start();
    expect([countsUpTo(last + 1, seen.values), seen.completed]).toEqual([true, true]);
  });
});

describe('rounds that each take much of the stack', () => {
  const heavy = (stream) => stream.pipe(...Array(20).fill(w.catchError(() => w.EMPTY)));

  it('all run when they were queued', () => {
    const first = new Subject();
    const seen = record(w.range(0, 1000).pipe(w.concatMap((n) => (n === 0 ? first : heavy(w.of(n))))));
    first.complete();
    expect([seen.values.length, seen.completed]).toEqual([999, true]);
  });

  it.each([
    ['repeat', () => heavy(w.of(1)).pipe(w.repeat(1000))],
    ['expand', () => w.of(1).pipe(w.expand((n) => (n < 1000 ? heavy(w.of(n + 1)) : w.EMPTY)))],
    ['onErrorResumeNext', () => w.onErrorResumeNext(Array(1000).fill(heavy(w.of(1))))],
  ])('all run under %s', (_, make) => {
    const seen = record(make());
    expect([seen.values.length, seen.completed]).toEqual([1000, true]);
  });
});

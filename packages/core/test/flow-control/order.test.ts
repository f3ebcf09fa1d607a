import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

describe('a source that can wait', () => {
  it.each([
    ['of', w.of(0, 1, 2)],
    ['range', w.range(3)],
    ['lines', w.of('0\n1\n2').pipe(w.lines(), w.map(Number))],
    ['takeLast', w.range(-2, 5).pipe(w.takeLast(3))],
    ['startWith and endWith', w.EMPTY.pipe(w.startWith(0, 1), w.endWith(2))],
  ])('%s gives one value for each request, and completes with its last', (_, stream) => {
    const seen = record(stream, { demand: 0 });
    for (const values of [[], [0], [0, 1]]) {
      expect(seen).toMatchObject({ values, completed: false });
      seen.request(1);
    }
    expect(seen).toMatchObject({ values: [0, 1, 2], completed: true });
  });

  it('generate computes nothing while paused', () => {
    let steps = 0;
    const seen = record(w.generate({ initialState: 0, iterate: (n) => (steps++, n + 1) }), { demand: 2 });
    expect([seen.values, steps]).toEqual([[0, 1], 1]);
  });

  it('a producer of our own waits by paused and whenReady', () => {
    const naturals = new w.Observable<number>((subscriber) => {
      let next = 0;
      const produce = () => {
        while (!subscriber.closed) {
          if (subscriber.paused) return void subscriber.whenReady(produce);
          subscriber.next(next++);
        }
      };
      produce();
    });
    const seen = record(naturals.pipe(w.filter((n) => n % 2 === 1)), { demand: 1 });
    seen.request(2);
    expect(seen.values).toEqual([1, 3, 5]);
  });
});

describe('a pause among synchronous sources', () => {
  const three = (n: number) => w.range(n * 10, 3);
  const pipelines = {
    merge: w.merge(w.of(1, 2), w.EMPTY, w.of(3, 4)),
    'nested mergeMaps': w.range(1, 3).pipe(w.mergeMap((n) => three(n).pipe(w.mergeMap(three)))),
    switchMap: w.range(1, 3).pipe(w.switchMap(three)),
    exhaustMap: w.range(1, 3).pipe(w.exhaustMap(three)),
    exhaustMapLatest: w.range(1, 3).pipe(w.exhaustMapLatest(three)),
    concatMap: w.range(1, 4).pipe(w.concatMap(three, { prefetch: 1 })),
    mergeMapOrdered: w.range(1, 4).pipe(w.mergeMapOrdered(three, { concurrency: 2, prefetch: 1 })),
    combineLatest: w.combineLatest([w.of(1, 2), w.of(3, 4), w.of(5, 6)]),
    expand: w.of(1).pipe(w.expand((n) => (n < 8 ? w.of(n * 2, n * 2 + 1) : w.EMPTY))),
    repeat: w.merge(w.of(1, 2).pipe(w.repeat(2)), w.of(3)),
    'a reduction beside its source': w.merge(three(1), three(1).pipe(w.sum()), three(2)),
    'an error last': w
      .merge(
        three(1),
        w.throwError(() => 'boom'),
      )
      .pipe(w.materialize()),
    'lines in a merge': w.merge(w.of('a\nb', '\nc\nd').pipe(w.lines()), w.of('e')),
  };

  it.each(Object.entries(pipelines))('changes neither the values of %s nor their order', (_, stream) => {
    const unpaused = valuesOf<unknown>(stream);
    for (const batch of [1, 2, 3]) {
      const seen = record<unknown>(stream, { demand: 0 });
      for (let round = 0; round <= unpaused.length; round++) seen.request(batch);
      expect(seen).toMatchObject({ values: unpaused, completed: true });
    }
  });
});

describe('waiters', () => {
  it('resume in the order in which they parked', () => {
    const starts = new Subject<string>();
    const seen = record(starts.pipe(w.mergeMap((name) => w.of(`${name}1`, `${name}2`))), { demand: 0 });
    for (const name of 'abc') starts.next(name);
    for (let round = 0; round < 6; round++) seen.request(1);
    expect(seen.values).toEqual(['a1', 'a2', 'b1', 'b2', 'c1', 'c2']);
  });

  it('resume only after the delivery in which the gate was opened', () => {
    const log = [];
    let subscription;
    w.toPublisher(w.merge(w.of(1, 2), w.of(3))).subscribe({
      onSubscribe: (given) => (subscription = given),
      onNext(value) {
        log.push(`enter ${value}`);
        subscription.request(1);
        log.push(`leave ${value}`);
      },
    });
    subscription.request(1);
    expect(log).toEqual(['enter 1', 'leave 1', 'enter 2', 'leave 2', 'enter 3', 'leave 3']);
  });
});

it('parked sources keep their order when one value pauses both an operator and its consumer', () => {
  const slot = new Subject<void>();
  const job = (n) => w.concat([n], w.NEVER).pipe(w.takeUntil(slot));
  const seen = record(w.of([0, 1, 2], [3, 4]).pipe(w.mergeAll(), w.concatMap(job, { prefetch: 0 })), {
    demand: 1,
  });
  for (let turn = 0; turn < 4; turn++) {
    seen.request(1);
    slot.next();
  }
  expect(seen.values).toEqual([0, 1, 2, 3, 4]);
});

import * as w from '@weirx/core';
import { share } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { record } from '../fixtures/record.js';

type Joining = (other: w.Observable<any>) => w.Operator<any, any>;

/** Joins two subjects, which show whether they are paused, and sends the first one a value. */
function joined(join: Joining) {
  const [source, other] = [new Subject<any>(), new Subject<any>()];
  const seen = record(source.pipe(join(other)), { scheduler: new VirtualTimeScheduler() });
  source.next(1);
  expect([source.observed, other.observed]).toEqual([true, true]);
  return { source, other, seen };
}

describe('a paused consumer', () => {
  const dataInputs: Record<string, Joining> = {
    mergeMap: (inner) => w.mergeMap(() => inner),
    'mergeMap with a limit': (inner) => w.mergeMap(() => inner, 2),
    mergeMapOrdered: (inner) => w.mergeMapOrdered(() => inner, 2),
    concatMap: (inner) => w.concatMap(() => inner),
    switchMap: (inner) => w.switchMap(() => inner),
    exhaustMap: (inner) => w.exhaustMap(() => inner),
    exhaustMapLatest: (inner) => w.exhaustMapLatest(() => inner),
    expand: (inner) => w.expand(() => inner, 2),
    mergeScan: (inner) => w.mergeScan(() => inner, 0),
    switchScan: (inner) => w.switchScan(() => inner, 0),
    mergeWith: w.mergeWith,
    combineLatestWith: w.combineLatestWith,
    zipWith: w.zipWith,
    sequenceEqual: w.sequenceEqual,
    mergeDelayError: (other) => (source) => w.mergeDelayError(source, other),
    forkJoin: (other) => (source) => w.forkJoin([source, other]),
  };

  it.each(Object.entries(dataInputs))('pauses both inputs of %s, until it resumes', (_, join) => {
    const { source, other, seen } = joined(join);
    seen.pause();
    expect([source.paused, other.paused]).toEqual([true, true]);
    seen.request();
    expect([source.paused, other.paused]).toEqual([false, false]);
  });

  const controlInputs: Record<string, Joining> = {
    takeUntil: w.takeUntil,
    skipUntil: w.skipUntil,
    sample: w.sample,
    withLatestFrom: w.withLatestFrom,
    buffer: w.buffer,
    window: w.window,
    valve: w.valve,
    bufferWhen: (closing) => w.bufferWhen(() => closing),
    windowWhen: (closing) => w.windowWhen(() => closing),
    "bufferToggle's openings": (openings) => w.bufferToggle(openings, () => w.NEVER),
    "windowToggle's closings": (closing) => w.windowToggle(w.of(0), () => closing),
    audit: (duration) => w.audit(() => duration),
    debounce: (duration) => w.debounce(() => duration),
    throttle: (duration) => w.throttle(() => duration),
    delayWhen: (duration) => w.delayWhen(() => duration),
    distinct: (flushes) => w.distinct(undefined, flushes),
    groupBy: (duration) => w.groupBy(Boolean, { duration: () => duration }),
    "mergeMap's limits": (limits) => w.mergeMap(() => w.NEVER, limits),
  };

  it.each(Object.entries(controlInputs))(
    'pauses the source of %s, and never its control input',
    (_, join) => {
      const { source, other, seen } = joined(join);
      seen.pause();
      expect([source.paused, other.paused]).toEqual([true, false]);
    },
  );

  it('is still completed by takeUntil', () => {
    const { other, seen } = joined(w.takeUntil);
    seen.pause();
    other.next(0);
    expect(seen.completed).toBe(true);
  });

  it.each([
    ['switchMap', w.switchMap, ['b1', 'b2']],
    ['exhaustMap', w.exhaustMap, ['a1', 'a2']],
    ['concatMap', w.concatMap, ['a1', 'a2', 'b1', 'b2']],
  ])('has values that arrive anyway handled by %s as ever', (_, flatten, values) => {
    const source = new Subject<string>();
    const seen = record(source.pipe(flatten((name) => w.of(`${name}1`, `${name}2`))), { demand: 0 });
    source.next('a');
    source.next('b');
    expect(seen.values).toEqual([]);
    seen.request();
    expect(seen.values).toEqual(values);
  });

  it('does not stop a timer', () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(w.interval(1), { demand: 0, scheduler });
    scheduler.advanceBy(3);
    expect(seen.values).toEqual([0, 1, 2]);
  });
});

describe('a loop', () => {
  it.each([
    ['repeat', (round) => round('complete').pipe(w.repeat())],
    ['repeatWhile', (round) => round('complete').pipe(w.repeatWhile(() => true))],
    ['retry', (round) => round('error').pipe(w.retry())],
    ['expand', (round) => round('complete').pipe(w.expand(() => round('complete')))],
  ])('by %s starts no new round while paused', (_, loop) => {
    let rounds = 0;
    // It takes no notice of the gate, so only the operator can hold it back.
    const round = (end) =>
      new w.Observable((subscriber) => {
        if (++rounds > 100) return;
        subscriber.next(rounds);
        subscriber[end]('boom');
      });
    const seen = record(loop(round), { demand: 2 });
    expect(rounds).toBe(2);
    seen.request(1);
    expect([rounds, seen.values]).toEqual([3, [1, 2, 3]]);
  });
});

describe('timeout', () => {
  it.each([
    ['its consumer', w.identity],
    ['the only subscriber of its share', share()],
  ])('gives a source its full time after a value that paused %s', (_, between) => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(w.concat(w.of(1), w.NEVER).pipe(w.timeout(10), between), { demand: 1, scheduler });
    scheduler.advanceBy(1009);
    seen.request();
    scheduler.advanceBy(9);
    expect(seen.error).toBeUndefined();
    scheduler.advanceBy(1);
    expect(seen.error).toBeInstanceOf(w.TimeoutError);
  });

  it.each([
    ['its consumer', w.identity],
    ['an operator that queues', w.concatMap((value) => w.of(value))],
    ['a share', share()],
  ])('does not count a pause that comes mid-wait through %s', (_, between) => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(w.NEVER.pipe(w.timeout(10), between), { scheduler });
    scheduler.advanceBy(2);
    seen.pause();
    scheduler.advanceBy(7);
    seen.request();
    scheduler.advanceBy(7);
    expect(seen.error).toBeUndefined();
    scheduler.advanceBy(1);
    expect(seen.error).toBeInstanceOf(w.TimeoutError);
  });

  it('does not blame a source that a full queue holds back', () => {
    const scheduler = new VirtualTimeScheduler();
    const slowly = w.concatMap(() => w.timer(100), { prefetch: 1 });
    const seen = record(w.range(5).pipe(w.timeout(10), slowly), { scheduler });
    scheduler.start();
    expect([seen.values.length, seen.completed]).toEqual([5, true]);
  });
});

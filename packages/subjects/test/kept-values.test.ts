import { VirtualTimeScheduler } from '@weirx/schedulers';
import { AsyncSubject, BehaviorSubject, ObjectUnsubscribedError, ReplaySubject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { countsUpTo, flood } from '../../core/test/fixtures/counting.js';
import { record } from '../../core/test/fixtures/record.js';

describe('BehaviorSubject', () => {
  it('starts each subscriber with its current value, undefined too', () => {
    const subject = new BehaviorSubject<number | undefined>(undefined);
    const early = record(subject);
    subject.next(1);
    expect([early.values, record(subject).values, subject.value]).toEqual([[undefined, 1], [1], 1]);
  });

  it('keeps its value after completion, but emits it to nobody', () => {
    const subject = new BehaviorSubject(1);
    subject.complete();
    expect([subject.getValue(), record(subject).values]).toEqual([1, []]);
  });

  it('throws from value once it has failed or been unsubscribed', () => {
    const [failed, closed] = [new BehaviorSubject(1), new BehaviorSubject(1)];
    failed.error(new Error('boom'));
    closed.unsubscribe();
    expect(() => failed.value).toThrow('boom');
    expect(() => closed.value).toThrow(ObjectUnsubscribedError);
  });
});

describe('ReplaySubject', () => {
  it.each([
    [undefined, [0, 1, 2, 3]],
    [2, [1, 2, 3]],
  ])('with a count of %s replays, and then goes on live', (count, values) => {
    const subject = new ReplaySubject<number>(count);
    flood(subject, 3);
    const seen = record(subject);
    subject.next(3);
    expect(seen.values).toEqual(values);
  });

  it('replays before its error', () => {
    const subject = new ReplaySubject<number>();
    subject.next(1);
    subject.error('boom');
    expect(record(subject)).toMatchObject({ values: [1], error: 'boom' });
  });

  it('forgets by count and by age, after completion too', () => {
    const clock = new VirtualTimeScheduler();
    const subject = new ReplaySubject<number>(2, 10, clock);
    for (const time of [0, 1, 5]) {
      clock.advanceTo(time);
      subject.next(time);
    }
    subject.complete();
    const replayAt = (time) => (clock.advanceTo(time), record(subject).values);
    expect([5, 10, 11, 15].map(replayAt)).toEqual([[1, 5], [1, 5], [5], []]);
  });

  it.each([
    ['count', [500_000]],
    ['window', [Infinity, 500_000]],
  ])('slides a %s of 500,000 over a million values', (_, [count, window]) => {
    let now = -500_000;
    const subject = new ReplaySubject<number>(count, window, { now: () => now });
    for (; now < 499_999; now++) subject.next(now);
    subject.next(now);
    expect(countsUpTo(500_000, record(subject).values)).toBe(true);
  });
});

describe('AsyncSubject', () => {
  it('gives its last value on completion, to early and late subscribers', () => {
    const subject = new AsyncSubject<number>();
    const early = record(subject);
    flood(subject, 3);
    expect(early.values).toEqual([]);
    subject.complete();
    for (const seen of [early, record(subject)]) expect(seen).toMatchObject({ values: [2], completed: true });
  });

  it('gives it once to one who joins during that delivery', () => {
    const subject = new AsyncSubject<number>();
    let joiner;
    subject.subscribe(() => (joiner = record(subject)));
    subject.next(1);
    subject.complete();
    expect(joiner).toMatchObject({ values: [1], completed: true });
  });

  it('gives no value with an error', () => {
    const subject = new AsyncSubject<number>();
    subject.next(1);
    subject.error('boom');
    expect(record(subject)).toMatchObject({ values: [], error: 'boom' });
  });
});

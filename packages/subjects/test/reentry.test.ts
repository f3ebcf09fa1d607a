import { BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { countsUpTo } from '../../core/test/fixtures/counting.js';
import { record } from '../../core/test/fixtures/record.js';

const queue = { reentry: 'queue' } as const;

describe.each([
  ['Subject', (options?) => new Subject<number>(options), []],
  ['BehaviorSubject', (options?) => new BehaviorSubject(0, options), [0]],
  ['ReplaySubject', (options?) => new ReplaySubject<number>(1, options), []],
])('a value sent from inside a subscriber of a %s', (_, make, initial) => {
  it.each([
    [undefined, [2, 1]],
    [{ reentry: 'nest' }, [2, 1]],
    [queue, [1, 2]],
  ])('with %j reaches a later subscriber as %j', (options, order) => {
    const subject = make(options);
    subject.subscribe((value) => value === 1 && subject.next(2));
    const later = record(subject);
    subject.next(1);
    expect(later.values).toEqual([...initial, ...order]);
  });

  it.each([
    ['complete', { completed: true }],
    ['error', { error: 'boom' }],
  ])('is queued in order with %s', (end, outcome) => {
    const subject = make(queue);
    const sendAndEnd = (value) => value === 1 && (subject.next(2), subject[end]('boom'), subject.next(3));
    subject.subscribe({ next: sendAndEnd, error() {} });
    const later = record(subject);
    subject.next(1);
    expect(later).toMatchObject({ values: [...initial, 1, 2], ...outcome });
  });

  it('does not grow the stack when queued', () => {
    const subject = make(queue);
    let started = false;
    subject.subscribe((value) => started && value < 49_999 && subject.next(value + 1));
    const later = record(subject);
    started = true;
    subject.next(0);
    expect(countsUpTo(50_000, later.values.slice(initial.length))).toBe(true);
  });
});

describe("under reentry: 'queue'", () => {
  it.each([
    ['BehaviorSubject', new BehaviorSubject(0, queue)],
    ['ReplaySubject', new ReplaySubject<number>(1, queue)],
  ])('one who joins a %s during a delivery gets each value once, in order', (_, subject) => {
    let joiner;
    subject.subscribe((value) => {
      if (value !== 1) return;
      subject.next(2);
      subject.next(3);
      joiner = record(subject);
    });
    subject.next(1);
    expect(joiner.values).toEqual([1, 2, 3]);
  });

  it('a value sent during a replay comes after it', () => {
    const subject = new ReplaySubject<string>(queue);
    subject.next('a');
    subject.next('b');
    const values = [];
    subject.subscribe((value) => (values.push(value), value === 'a' && subject.next('c')));
    expect(values).toEqual(['a', 'b', 'c']);
  });

  it('updates that read value build on each other', () => {
    const counter = new BehaviorSubject(0, queue);
    counter.subscribe((count) => {
      if (count !== 1) return;
      counter.next(counter.value + 1);
      counter.next(counter.value + 1);
    });
    const seen = record(counter);
    counter.next(1);
    expect([seen.values, counter.value]).toEqual([[0, 1, 2, 3], 3]);
  });
});

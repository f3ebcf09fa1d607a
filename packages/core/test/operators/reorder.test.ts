import { concat, from, map, of, OverflowError, range, reorder, take, throwError } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';
import { counting, flood } from '../fixtures/counting.js';
import { record, valuesOf } from '../fixtures/record.js';

it('holds a value until one has come that is lateness later, or the source completes', () => {
  const source = new Subject<number>();
  const seen = record(source.pipe(reorder(Number, { lateness: 10 })));
  for (const time of [5, 1, 10]) source.next(time);
  expect(seen.values).toEqual([]);
  source.next(11);
  expect(seen.values).toEqual([1]);
  source.complete();
  expect([seen.values, seen.completed]).toEqual([[1, 5, 10, 11], true]);
});

it('keeps equal times in order of arrival, and takes dates', () => {
  const sorted = of('2a', '1a', '2b', '1b', '2c', '9a', '2d').pipe(
    reorder((label) => new Date(parseInt(label)), { lateness: 5 }),
  );
  expect(valuesOf(sorted)).toEqual(['1a', '1b', '2a', '2b', '2c', '2d', '9a']);
});

it('puts in order whatever can be, however far behind it is', () => {
  expect(valuesOf(of(0, 100, 50).pipe(reorder(Number, { lateness: 10 })))).toEqual([0, 50, 100]);
});

it('fails at a value that is too late, and says by how much', () => {
  const seen = record(of(20, 35, 12, 40).pipe(reorder(Number, { lateness: 10 })));
  expect(seen.values).toEqual([20]);
  expect(seen.error.message).toBe(
    'reorder: a value came 23 late (its time is 12, and 35 has been seen), but lateness is 10; raise it, or take such values with onLate',
  );
});

it.each([0, Infinity])('gives onLate the same values when the demand is %d', (demand) => {
  const late: number[] = [];
  const source = new Subject<number>();
  const seen = record(source.pipe(reorder(Number, { lateness: 10, onLate: (time) => late.push(time) })), {
    demand,
  });
  for (const time of [20, 35, 12, 30, 50, 34]) source.next(time);
  source.complete();
  expect(seen.values).toHaveLength(demand && 4);
  seen.request();
  expect([seen.values, late, seen.completed]).toEqual([[20, 30, 35, 50], [12, 34], true]);
});

it("emits what it holds before the source's error, at the consumer's pace", () => {
  const failing = concat(
    of(3, 1, 2),
    throwError(() => 'broken'),
  );
  const seen = record(failing.pipe(reorder(Number, { lateness: 10 })), { demand: 1 });
  expect([seen.values, seen.error]).toEqual([[1], undefined]);
  seen.request();
  expect([seen.values, seen.error]).toEqual([[1, 2, 3], 'broken']);
});

it('reads no further than it must for a paused consumer', () => {
  const source = counting();
  record(source.stream.pipe(reorder(Number, { lateness: 10 })), { demand: 3 });
  expect(source.pulled).toBe(13);
});

it('sorts a whole stream when lateness is Infinity', () => {
  const backwards = range(0, 1000).pipe(map((index) => 999 - index));
  expect(valuesOf(backwards.pipe(reorder(Number, { lateness: Infinity }), take(999))).at(-1)).toBe(998);
});

it('holds no more than the usual limit', () => {
  const seen = record(counting().stream.pipe(reorder(() => 0, { lateness: 1 })));
  expect(seen.error).toBeInstanceOf(OverflowError);
  expect(seen.error.message).toBe('reorder: 1048576 values are waiting for a later one; lower lateness');

  const source = new Subject<number>();
  const paused = record(source.pipe(reorder(Number, { lateness: 0 })), { demand: 0 });
  flood(source, 1_048_577);
  expect(paused.error).toBeInstanceOf(OverflowError);
});

it.each([NaN, Infinity, '3', undefined, new Date(NaN)])('fails at the time %s', (time) => {
  const { error } = record(from([time]).pipe(reorder((value) => value, { lateness: 1 })));
  expect(error.message).toMatch(/^reorder: a value's time must be a finite number or a valid date, got /);
});

it('needs a lateness', () => {
  expect(() => reorder(Number)).toThrow('reorder: lateness must be a positive number or 0, got undefined');
});

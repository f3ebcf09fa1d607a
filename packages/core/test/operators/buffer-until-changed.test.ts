import { bufferUntilChanged, concat, EMPTY, identity, of, throwError } from '@weirx/core';
import { expect, it } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

it('emits each run, and a key that comes back starts another', () => {
  const runs = of('a1', 'a2', 'b1', 'a3').pipe(bufferUntilChanged((label) => label[0]));
  expect(valuesOf(runs)).toEqual([['a1', 'a2'], ['b1'], ['a3']]);
});

it('compares keys as a Map does', () => {
  const runs = of(undefined, undefined, NaN, NaN, 0, -0, '0').pipe(bufferUntilChanged(identity));
  expect(valuesOf(runs).map((run) => run.length)).toEqual([2, 2, 2, 1]);
});

it('emits nothing for an empty source', () => {
  expect(valuesOf(EMPTY.pipe(bufferUntilChanged(identity)))).toEqual([]);
});

it('keeps the last run for a paused consumer', () => {
  const seen = record(of(1, 2).pipe(bufferUntilChanged(identity)), { demand: 1 });
  expect([seen.values, seen.completed]).toEqual([[[1]], false]);
  seen.request(1);
  expect([seen.values, seen.completed]).toEqual([[[1], [2]], true]);
});

it('does not pass off a run that an error cut short as whole', () => {
  const failing = concat(
    of(1, 2),
    throwError(() => 'broken'),
  );
  expect(record(failing.pipe(bufferUntilChanged(identity)))).toMatchObject({
    values: [[1]],
    error: 'broken',
  });
});

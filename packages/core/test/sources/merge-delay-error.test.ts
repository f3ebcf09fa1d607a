import { mergeDelayError, of, throwError } from '@weirx/core';
import { marbles } from '@weirx/testing';
import { describe, expect, it } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

describe('mergeDelayError', () => {
  it.each([
    ['is merge when nothing fails', '-a---|', '-a1--(2|)'],
    ['holds an error until the others have ended', '-a-#', '-a1--(2#)'],
    ['fails at once when the last one does', '-a------#', '-a1--2--#'],
  ])('%s', (_, first, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(mergeDelayError(cold(first), cold('--1--(2|)'))).toBe(result);
    }),
  );

  it('subscribes past synchronous errors, and gives them together after the values', () => {
    const seen = record(
      mergeDelayError(
        throwError(() => 'x'),
        of(1, 2),
        throwError(() => 'y'),
      ),
      { demand: 1 },
    );
    expect(seen.error).toBeUndefined();
    seen.request();
    expect([seen.values, seen.error.constructor, seen.error.errors]).toEqual([
      [1, 2],
      AggregateError,
      ['x', 'y'],
    ]);
  });

  it('completes with no sources', () => {
    expect(valuesOf(mergeDelayError())).toEqual([]);
  });
});

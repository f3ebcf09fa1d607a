import { groupBy, map, of } from '@weirx/core';
import {
  type ColdObservable,
  checkOperator,
  marbles,
  onComplete,
  onNext,
  type Recorded,
  TestScheduler,
  verify,
} from '@weirx/testing';
import { expectTypeOf, test } from 'vitest';

test('records give a test observable its type', () => {
  const scheduler = new TestScheduler();
  const cold = scheduler.createColdObservable(onNext(1, 5), onComplete(2));
  expectTypeOf(cold).toEqualTypeOf<ColdObservable<number>>();
  expectTypeOf(scheduler.start(() => cold.pipe(map(String))).messages).toEqualTypeOf<Recorded<string>[]>();
});

test('expected values are checked against the stream', () =>
  marbles(({ cold, expectObservable }) => {
    expectTypeOf(cold('a')).toEqualTypeOf<ColdObservable<string>>();
    expectTypeOf(cold('a', { a: 1 })).toEqualTypeOf<ColdObservable<number>>();
    expectTypeOf(cold('0', [true])).toEqualTypeOf<ColdObservable<boolean>>();
    expectObservable(cold('a').pipe(groupBy(String))).toBe('x', { x: cold('a') });
    // @ts-expect-error -- a string is no number
    expectObservable(of(1)).toBe('a', { a: 'one' });
    // @ts-expect-error -- nor is it here
    verify(of(1)).expectNext('one');
  }));

test('an operator under test takes numbers', () =>
  checkOperator(map((value) => expectTypeOf(value).toBeNumber())));

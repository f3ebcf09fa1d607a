// In /rxjs4 and /rxpy, a shared source that can wait does so until a join has subscribed to all its inputs.
import * as core from '@weirx/core';
import { Observable as RxJS4 } from '@weirx/ports/rxjs4';
import { Observable as RxPY, Subject } from '@weirx/ports/rxpy';
import { checkOperator } from '@weirx/testing';
import { describe, expect, test } from 'vitest';
import { trace } from './trace.js';

describe.each<[string, any, string]>([
  ['rxjs4', RxJS4, 'flatMap'],
  ['rxpy', RxPY, 'flat_map'],
])('%s', (_, O, flatMap) => {
  const doubled = () => {
    const shared = O.range(1, 2).share();
    return shared.zip(shared.map((n) => n * 2));
  };

  test('each input gets every value', () => expect(trace(doubled())).toBe('[1,2] [2,4] |'));

  test('in nested joins too', () => {
    const shared = O.range(1, 2).share();
    expect(trace(O.merge(O.of(0), O.merge(shared, shared), shared))).toBe('0 1 1 1 2 2 2 |');
  });

  test('and in one that a later value subscribes to', () => {
    expect(trace(O.timer(5)[flatMap](doubled))).toBe('[1,2]@5 [2,4]@5 |@5');
  });

  test('under a slow consumer', async () => {
    const rows = [];
    for await (const row of doubled()) rows.push(await row);
    expect(rows.join(' ')).toBe('1,2 2,4');
  });

  test("what a join's consumer subscribes to does not wait", () => {
    const order = [];
    O.merge(O.of(1), O.of(2)).subscribe((n) => {
      O.of(-n)
        .share()
        .subscribe((inner) => order.push(inner));
      order.push(n);
    });
    expect(order).toEqual([-1, 1, -2, 2]);
  });

  test('an endless source of shared streams can still be stopped', () => {
    const endless = O.range(0, Infinity)[flatMap]((n) => O.of(n).share());
    expect(trace(endless.merge(O.never()).take(3))).toBe('0 1 2 |');
  });

  test('a failure while wiring leaves nothing held back', () => {
    expect(trace(O.merge(O.range(1, 2).share(), O.throw('x')))).toBe('#x');
    expect(trace(O.range(1, 2).share())).toBe('1 2 |');
  });

  test("a join keeps the engine's contracts", () =>
    checkOperator((source) => core.from(O.from(source).merge(O.empty()))));
});

test("RxPY's take_until keeps the engine's contracts", () =>
  checkOperator((source) => core.from(RxPY.from(source).take_until(new Subject()))));

test("RxPY's merge gives the values of arrays in the order written", () => {
  expect(trace(RxPY.of(1, 2).merge(RxPY.of(3), RxPY.of(4)))).toBe('1 2 3 4 |');
});

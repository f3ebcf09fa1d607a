import { backoff, defer, EMPTY, of, repeat, repeatWhile, retry, throwError } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { marbles } from '@weirx/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

afterEach(() => void vi.restoreAllMocks());

/** The waits between the subscriptions that `again` makes to `source`. */
function waits(source, again) {
  const scheduler = new VirtualTimeScheduler();
  const starts = [];
  record(defer(() => (starts.push(scheduler.now()), source)).pipe(again), { scheduler });
  scheduler.start();
  return starts.slice(1).map((time, index) => time - starts[index]);
}

const failing = throwError(() => 404);
const retryWaits = (count, options?) => waits(failing, retry({ count, delay: backoff(options) }));

describe('backoff', () => {
  it('doubles from 100 ms by default', () => {
    expect(retryWaits(4)).toEqual([100, 200, 400, 800]);
  });

  it('stays at its maximum, however many rounds follow', () => {
    const all = retryWaits(1100, { base: 10, max: 50 });
    expect([...all.slice(0, 5), all.at(-1)]).toEqual([10, 20, 40, 50, 50, 50]);
  });

  it('delays repeat too', () => {
    expect(waits(EMPTY, repeat({ count: 4, delay: backoff({ base: 10 }) }))).toEqual([10, 20, 40]);
  });

  it('starts again from its base for each subscription, and after a success if asked', () => {
    const again = retry({ count: 2, delay: backoff({ base: 10 }) });
    expect([waits(failing, again), waits(failing, again)]).toEqual([
      [10, 20],
      [10, 20],
    ]);
    return marbles(({ cold, expectObservable }) => {
      const resetting = retry({ delay: backoff({ base: 1 }), resetOnSuccess: true });
      expectObservable(cold('a#').pipe(resetting), '^------!').toBe('a-a-a-a');
    });
  });

  it.each([
    [0.5, [100, 150, 187.5]],
    [true, [100, 100, 75]],
  ])('with a jitter of %s takes a random share off each wait, capped ones too', (jitter, expected) => {
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.5).mockReturnValueOnce(0.75);
    expect(retryWaits(3, { base: 100, max: 300, jitter })).toEqual(expected);
  });
});

describe('repeatWhile', () => {
  it('runs once before it asks, and asks with the number of rounds', () => {
    const condition = vi.fn((rounds) => rounds < 3);
    expect(valuesOf(of('a').pipe(repeatWhile(condition)))).toEqual(['a', 'a', 'a']);
    expect(condition.mock.calls).toEqual([[1], [2], [3]]);
    expect(valuesOf(of('a').pipe(repeatWhile(() => false)))).toEqual(['a']);
  });

  it('does not repeat after an error, and fails with what its condition throws', () => {
    expect(record(failing.pipe(repeatWhile(() => true))).error).toBe(404);
    expect(record(of(1).pipe(repeatWhile(() => JSON.parse('{')))).error).toBeInstanceOf(SyntaxError);
  });
});

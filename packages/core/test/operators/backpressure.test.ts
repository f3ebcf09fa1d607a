import { backpressure, concatMap, OverflowError } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';

function paused(options?) {
  const source = new Subject<number>();
  return [source, record(source.pipe(backpressure(options)), { demand: 0 })] as const;
}

describe('backpressure', () => {
  it('passes values straight on to a consumer that keeps up', () => {
    const [source, seen] = paused({ capacity: 1 });
    seen.request();
    flood(source, 3);
    expect(seen).toMatchObject({ values: [0, 1, 2], error: undefined });
  });

  it.each([
    ['complete', { completed: true }],
    ['error', { error: 'boom' }],
  ])('gives out what it kept as that is asked for, and then the %s', (end, outcome) => {
    const [source, seen] = paused();
    flood(source, 3);
    source[end]('boom');
    seen.request(2);
    expect(seen).toMatchObject({ values: [0, 1], completed: false, error: undefined });
    seen.request(1);
    expect(seen).toMatchObject({ values: [0, 1, 2], ...outcome });
  });

  it('leaves the source at an overflow, and fails after the values that it kept', () => {
    const [source, seen] = paused({ capacity: 2 });
    flood(source, 2);
    expect(source.observed).toBe(true);
    source.next(2);
    expect([source.observed, seen.error]).toEqual([false, undefined]);
    seen.request();
    expect(seen).toMatchObject({ values: [0, 1], error: expect.any(OverflowError) });
    expect(seen.error.message).toMatch(/^backpressure: 2 values/);
  });

  it.each([
    ['dropOldest', [3, 4], [0, 1, 2]],
    ['dropNewest', [0, 1], [2, 3, 4]],
  ])('with %s keeps %j and reports %j', (overflow, kept, lost) => {
    const dropped = [];
    const [source, seen] = paused({ capacity: 2, overflow, onDrop: (value) => dropped.push(value) });
    flood(source, 5);
    seen.request();
    expect([seen.values, dropped, seen.error]).toEqual([kept, lost, undefined]);
  });

  it('fails with what onDrop throws', () => {
    const [source, seen] = paused({ capacity: 1, overflow: 'dropNewest', onDrop: () => JSON.parse('{') });
    flood(source, 2);
    expect([seen.error, source.observed]).toEqual([expect.any(SyntaxError), false]);
  });

  it('drops nothing of a source that can wait', () => {
    const source = counting(10);
    const seen = record(source.stream.pipe(backpressure({ capacity: 1, overflow: 'dropOldest' })), {
      demand: 2,
    });
    expect(source.pulled).toBe(2);
    seen.request();
    expect(seen).toMatchObject({ values: upTo(10), completed: true });
  });

  it("shows its consumer's pause to a subject", () => {
    const [source, seen] = paused();
    flood(source, 2);
    seen.request(1);
    expect(source.paused).toBe(true);
    seen.request(2);
    expect(source.paused).toBe(false);
  });

  it('sheds load in front of an operator that queues', () => {
    const [source, work] = [new Subject<number>(), new Subject<never>()];
    const started = [];
    const shedding = backpressure<number>({ capacity: 2, overflow: 'dropOldest' });
    const working = concatMap((value) => (started.push(value), work), { prefetch: 1 });
    source.pipe(shedding, working).subscribe();
    flood(source, 100);
    work.complete();
    expect(started).toEqual([0, 1, 98, 99]);
  });
});

import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { upTo } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const gathered = (split) => w.pipe(split, w.mergeMap(w.toArray()));
const tick = () => w.timer(10);

const batchers = {
  'bufferTime with a size': w.bufferTime(10, { maxSize: 100 }),
  bufferTime: w.bufferTime(10),
  buffer: w.buffer(w.interval(10)),
  bufferWhen: w.bufferWhen(tick),
  windowTime: gathered(w.windowTime(10)),
  'windowTime with a size': gathered(w.windowTime(10, null, 100)),
  window: gathered(w.window(w.interval(10))),
  windowWhen: gathered(w.windowWhen(tick)),
};

describe.each(Object.entries(batchers))('%s', (_, batcher) => {
  it('gives a slow loop every row, and ends', async () => {
    const batches = [];
    const loop = (async () => {
      for await (const batch of w.range(0, 1000).pipe(batcher)) {
        batches.push(batch);
        await sleep(25);
      }
    })();
    await Promise.all([vi.advanceTimersByTimeAsync(1000), loop]);
    expect(batches.flat()).toEqual(upTo(1000));
  });

  it('emits nothing empty while its source is parked', () => {
    const seen = record(w.range(0, 1000).pipe(batcher), { demand: 0 });
    vi.advanceTimersByTime(100);
    expect(seen.values.length).toBeLessThanOrEqual(1);
    seen.unsubscribe();
  });

  it('keeps its beat over a source that cannot wait', () => {
    const seen = record(new Subject().pipe(batcher), { demand: 0 });
    vi.advanceTimersByTime(30);
    expect(seen.values).toEqual([[], [], []]);
    seen.unsubscribe();
  });
});

it('a group that expires while it holds the source back loses nothing', async () => {
  const seen = record(
    w.range(0, 1000).pipe(
      w.groupBy(() => 0, { pace: 'slowest', duration: (group) => group.pipe(w.debounceTime(10)) }),
      w.mergeMap((group) => group.pipe(w.concatMap((n) => (n === 0 ? sleep(50).then(() => n) : [n])))),
    ),
  );
  await vi.runAllTimersAsync();
  expect([seen.values.toSorted((a, b) => a - b), seen.completed]).toEqual([upTo(1000), true]);
});

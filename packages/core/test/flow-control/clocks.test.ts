import * as w from '@weirx/core';
import { connect, share } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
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

describe('a clock is silent over a source that is parked', () => {
  const clocked = w.bufferTime(10);

  function pausedAtFirstRow(operator) {
    const gate = new w.Gate();
    const batches = [];
    const rows = w.range(0, 3).pipe(w.tap((n) => n === 0 && gate.pause()));
    rows.pipe(operator).subscribe((batch) => batches.push(batch), { gate });
    vi.advanceTimersByTime(100);
    gate.resume();
    return batches;
  }

  it.each([
    ['behind a share', w.pipe(share({ pace: 'slowest' }), clocked)],
    ['behind connect', connect(clocked, { pace: 'slowest' })],
    [
      'behind a group',
      w.pipe(
        w.groupBy(() => 0, { pace: 'slowest' }),
        w.mergeMap(clocked),
      ),
    ],
  ])('%s', (_, operator) => {
    expect(pausedAtFirstRow(operator)).toEqual([[0], [1, 2]]);
  });

  it('behind readAhead, which keeps the first row too', () => {
    const branches = (shared) =>
      w.merge(shared.pipe(w.readAhead(9), clocked), shared.pipe(w.ignoreElements()));
    expect(pausedAtFirstRow(connect(branches, { pace: 'slowest' }))).toEqual([[0, 1, 2]]);
  });

  it('with only its end left to give', () => {
    const seen = record(w.merge(w.of('a'), w.EMPTY.pipe(clocked)), { demand: 0 });
    vi.advanceTimersByTime(100);
    expect(seen.values).toEqual([]);
    seen.unsubscribe();
  });
});

it('the clocks of groups do not take turns at holding their source back', () => {
  const written = (batch) => w.timer(30).pipe(w.mergeMap(() => batch));
  const seen = record(
    w
      .generateTimed({ initialState: 0, condition: (n) => n < 9, iterate: (n) => n + 1, delay: () => 20 })
      .pipe(
        w.groupBy((n) => n % 3, { pace: 'slowest' }),
        w.mergeMap(w.pipe(w.bufferTime(10), w.concatMap(written, { prefetch: 1 }))),
      ),
  );
  vi.advanceTimersByTime(10_000);
  expect([seen.values.toSorted(), seen.completed]).toEqual([upTo(9), true]);
});

it('a clock keeps its beat for a consumer that is not paused, although a queue before it is full', () => {
  const seen = record(
    w.range(0, 9).pipe(
      w.concatMap(() => w.NEVER, { prefetch: 1 }),
      w.bufferTime(10),
    ),
  );
  vi.advanceTimersByTime(20);
  expect(seen.values).toEqual([[], []]);
  seen.unsubscribe();
});

it('bufferToggle opens no buffer while its last ones wait', () => {
  const source = new Subject();
  const seen = record(source.pipe(w.bufferToggle(w.interval(10), tick)), { demand: 0 });
  vi.advanceTimersByTime(15);
  source.next(1);
  source.complete();
  vi.advanceTimersByTime(100);
  seen.request();
  expect(seen).toMatchObject({ values: [[1]], completed: true });
});

it('a scheduled source gets its turn although a clock fills the consumer first', () => {
  const scheduler = new VirtualTimeScheduler();
  const seen = record(w.scheduled([1], scheduler).pipe(w.buffer(w.interval(1))), { demand: 0, scheduler });
  w.interval(1)
    .pipe(w.take(10))
    .subscribe(() => seen.request(1), { scheduler });
  w.timer(20).subscribe(seen.unsubscribe, { scheduler });
  scheduler.start();
  expect([seen.values.flat(), seen.completed]).toEqual([[1], true]);
});

it('windowCount, which has no clock, gives a slow consumer its last, empty window too', () => {
  const seen = record(w.of(1).pipe(gathered(w.windowCount(1))), { demand: 0 });
  seen.request(1);
  seen.request();
  expect(seen.values).toEqual([[1], []]);
});

describe.each(['fastest', 'slowest'])('at the %s pace, a duration that listens to its group', (pace) => {
  const grouped = w.pipe(
    w.groupBy(() => 0, { pace, duration: w.debounceTime(10) }),
    w.mergeAll(),
  );

  it('does not keep the source running past a paused consumer', () => {
    const seen = record(w.range(0, 1000).pipe(grouped), { demand: 2 });
    expect(seen.values).toEqual([0, 1]);
    seen.unsubscribe();
  });

  it('does not keep the source subscribed for a consumer that has left', () => {
    const source = new Subject();
    const seen = record(source.pipe(grouped));
    source.next(1);
    seen.unsubscribe();
    expect([source.observed, vi.getTimerCount()]).toEqual([false, 0]);
  });
});

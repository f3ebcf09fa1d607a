import * as rx from '@weirx/core';
import { connect } from '@weirx/multicast';
import { HistoricalScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { checkOperator } from '@weirx/testing';
import { describe, expect, it } from 'vitest';
import { counting } from '../../core/test/fixtures/counting.js';
import { record } from '../../core/test/fixtures/record.js';

const times = [1, 2, 9, 10, 47, 48, 48, 120, 121, 300];
const arrays = rx.mergeMap((window) => window.pipe(rx.toArray()));

const windows = {
  bufferTime: rx.bufferTime(10),
  'overlapping bufferTime': rx.bufferTime(10, 4),
  buffer: rx.buffer(rx.interval(10)),
  bufferWhen: rx.bufferWhen(() => rx.timer(10)),
  bufferToggle: rx.bufferToggle(rx.interval(10), () => rx.timer(5)),
  windowTime: rx.pipe(rx.windowTime(10), arrays),
  window: rx.pipe(rx.window(rx.interval(10)), arrays),
  sampleTime: rx.sampleTime(10),
  debounceTime: rx.debounceTime(5),
  'timeout after a window': rx.pipe(rx.bufferTime(10), rx.timeout({ each: 7, with: () => rx.of('late') })),
  'a shared window': connect((shared) => shared.pipe(rx.bufferTime(10))),
};
const sources = {
  'an array': () => rx.from(times),
  'an async generator': () =>
    rx.from(
      (async function* () {
        yield* times;
      })(),
    ),
};
const consumers = {
  mapAsync: rx.mapAsync(async (value) => value),
  'slow mapAsync': rx.mapAsync((value) => new Promise((resolve) => setImmediate(resolve, value)), 2),
  concatMap: rx.concatMap(async (value) => value, { prefetch: 1 }),
};

function run(source, window, consumer) {
  const scheduler = new HistoricalScheduler();
  const followed = source.pipe(scheduler.follow(Number), window, rx.timestamp(), consumer, rx.toArray());
  return rx.lastValueFrom(followed, { scheduler });
}

// As in RxJS, these subscribe to their source first, so an array is over before their clock starts.
const startingLate = ['buffer', 'window', 'sampleTime'];

describe.each(Object.keys(sources))('over %s', (source) => {
  const names = Object.keys(windows).filter((name) => source !== 'an array' || !startingLate.includes(name));

  it.each(names)('%s gives the same at any speed of the consumer', async (name) => {
    const expected = await run(sources[source](), windows[name], rx.identity);
    expect(expected).not.toEqual([]);
    for (const [label, consumer] of Object.entries(consumers)) {
      expect(await run(sources[source](), windows[name], consumer), label).toEqual(expected);
    }
  });
});

it('keeps the empty windows of a gap', async () => {
  const found = await run(rx.of(1, 35), rx.bufferTime(10), consumers.mapAsync);
  expect(found.map(({ value }) => value)).toEqual([[1], [], [], [35]]);
});

it('stops the clock inside a gap, however long, and reads no further', () => {
  const scheduler = new HistoricalScheduler();
  const source = counting();
  const seen = record(
    source.stream.pipe(
      scheduler.follow((index) => index * 1e12),
      rx.bufferTime(10),
    ),
    { demand: 3, scheduler },
  );
  expect([seen.values, scheduler.now(), source.pulled]).toEqual([[[0], [], []], 30, 2]);
  seen.unsubscribe();
  expect([source.closed, scheduler.pending]).toEqual([true, 0]);
});

it('keeps an error behind the event that waits', () => {
  const scheduler = new HistoricalScheduler();
  const failing = rx.concat(
    rx.of(25),
    rx.throwError(() => 'broken'),
  );
  const passed: number[] = [];
  const followed = failing.pipe(
    scheduler.follow(Number),
    rx.tap((time) => passed.push(time)),
  );
  const seen = record(followed.pipe(rx.bufferTime(10)), { demand: 1, scheduler });
  expect([passed, seen.error]).toEqual([[], undefined]);
  seen.request();
  expect([passed, seen.error]).toEqual([[25], 'broken']);
});

it('keeps the clock going under a source that cannot wait, with the same windows', () => {
  const scheduler = new HistoricalScheduler();
  const events = new Subject<number>();
  const seen = record(events.pipe(scheduler.follow(Number), rx.bufferTime(10)), { demand: 1, scheduler });
  for (const time of [1, 35, 52]) events.next(time);
  events.complete();
  seen.request();
  expect([seen.values, seen.completed]).toEqual([[[1], [], [], [35], [], [52]], true]);
});

it('lets such a source end a pause that waits for the clock', () => {
  const scheduler = new HistoricalScheduler();
  const events = new Subject<number>();
  const seen = record(events.pipe(scheduler.follow(Number), rx.rateLimit(1, 10, { prefetch: 1 })), {
    scheduler,
  });
  for (const time of [1, 2, 3, 100]) events.next(time);
  expect(seen.values).toEqual([1, 2, 3, 100]);
});

it('passes the event on where a task has stopped the clock', () => {
  const scheduler = new HistoricalScheduler();
  scheduler.schedule(() => scheduler.stop(), 5);
  expect(record(rx.of(20).pipe(scheduler.follow(Number))).values).toEqual([20]);
  expect(scheduler.now()).toBe(5);
});

it('keeps the contracts', async () => {
  await checkOperator((source) => rx.defer(() => source.pipe(new HistoricalScheduler().follow(Number))));
});

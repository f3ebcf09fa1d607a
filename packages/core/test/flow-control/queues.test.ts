import * as w from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo, flood } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';

const limit = 1_048_576;
const never = () => w.NEVER;
const toStreams = w.map(never);
const stopped = () => new VirtualTimeScheduler();

/** Each operator that queues, stuck for good, and how many values it takes up before its queue starts. */
const stuck: Record<string, [started: number, make: (options?) => w.Operator<any, any>]> = {
  concatMap: [1, (options) => w.concatMap(never, options)],
  concatAll: [1, (options) => w.pipe(toStreams, w.concatAll(options))],
  mergeMap: [3, (options) => w.mergeMap(never, { concurrency: 3, ...options })],
  mergeAll: [3, (options) => w.pipe(toStreams, w.mergeAll({ concurrency: 3, ...options }))],
  mergeMapOrdered: [3, (options) => w.mergeMapOrdered(never, { concurrency: 3, ...options })],
  mergeScan: [3, (options) => w.mergeScan(never, 0, { concurrency: 3, ...options })],
  expand: [3, (options) => w.expand(never, { concurrency: 3, ...options })],
  zip: [0, (options) => (source) => w.zip([source, w.NEVER], options)],
  observeOn: [
    0,
    (options) => w.observeOn({ now: () => 0, schedule: () => ({ unsubscribe() {} }) }, 0, options),
  ],
  rateLimit: [3, (options) => w.rateLimit(3, 1000, { scheduler: stopped(), ...options })],
  valve: [0, (options) => w.valve(w.NEVER, options)],
};

describe.each(Object.entries(stuck))('the queue of %s', (name, [started, make]) => {
  it.each([
    [undefined, 256],
    [{ prefetch: 1 }, 1],
    [{ prefetch: 1000 }, 1000],
    [{ prefetch: Infinity }, 3000 - started],
  ])('with %o pauses its input at %d values, for a consumer with no gate', (options, queued) => {
    const source = counting(3000);
    source.stream.pipe(make(options)).subscribe();
    expect(source.pulled).toBe(started + queued);
  });

  it('holds 1,048,576 values of a source that cannot wait, and then fails', () => {
    const source = new Subject<number>();
    const seen = record(source.pipe(make()));
    flood(source, started + limit);
    expect(seen.error).toBeUndefined();
    source.next(0);
    expect([seen.error, source.observed]).toEqual([expect.any(w.OverflowError), false]);
    expect(seen.error.message).toMatch(new RegExp(`^${name}: 1048576 values.*backpressure\\(`));
  });
});

describe('prefetch: Infinity', () => {
  it.each(['concatMap', 'zip', 'valve', 'mergeMapOrdered'])('takes the cap off %s', (name) => {
    const source = new Subject<number>();
    const seen = record(source.pipe(stuck[name][1]({ prefetch: Infinity })));
    flood(source, limit + 10);
    expect([seen.error, source.paused]).toEqual([undefined, false]);
    seen.unsubscribe();
  });
});

describe('a consumer with demand, fed by a source that cannot wait', () => {
  const overflow = (name) =>
    expect.objectContaining({
      name: 'OverflowError',
      message: expect.stringMatching(`^${name}: .*backpressure`),
    });

  it('keeps 1,048,576 values, and delivers them before the OverflowError', () => {
    const source = new Subject<number>();
    const values = [];
    let subscription, failure;
    w.toPublisher(source).subscribe({
      onSubscribe: (given) => (subscription = given),
      onNext: (value) => values.push(value),
      onError: (error) => (failure = error),
    });
    flood(source, limit);
    expect(source.observed).toBe(true);
    source.next(limit);
    expect([source.observed, failure]).toEqual([false, undefined]);
    subscription.request(Infinity);
    expect([countsUpTo(limit, values), failure]).toEqual([true, overflow('toPublisher')]);
  });

  it.each([
    ['for await', (source) => source],
    ['toReadableStream', w.toReadableStream],
    ['toNodeStream', toNodeStream],
  ])('%s pauses at zero demand, and delivers what it kept before an error', async (_, consume) => {
    const source = new Subject<number>();
    const burst = source.pipe(w.startWith(-1));
    const values = [];
    const reading = async () => {
      for await (const value of consume(burst)) {
        values.push(value);
        if (value >= 0) continue;
        flood(source, 100);
        expect(source.paused).toBe(true);
        source.error(new Error('boom'));
      }
    };
    await expect(reading()).rejects.toThrow('boom');
    expect(countsUpTo(100, values.slice(1))).toBe(true);
  });

  it('is matched by the default capacity of backpressure', () => {
    const source = new Subject<number>();
    const seen = record(source.pipe(w.backpressure()), { demand: 0 });
    flood(source, limit + 1);
    seen.request();
    expect([countsUpTo(limit, seen.values), seen.error]).toEqual([true, overflow('backpressure')]);
  });
});

describe('expand', () => {
  it('never pauses an inner stream for its prefetch, which would deadlock', () => {
    const wide = w.expand((n) => (n === -1 ? w.range(1000) : w.EMPTY), { concurrency: 1, prefetch: 2 });
    const seen = record(w.of(-1).pipe(wide));
    expect([countsUpTo(1000, seen.values.slice(1)), seen.completed]).toEqual([true, true]);
  });
});

describe.each([
  ['delay', w.delay<number>(10)],
  ['delayWhen', w.delayWhen<number>(() => w.timer(10))],
])('%s', (_, delaying) => {
  it('sets no bound, so every value keeps its time', () => {
    const scheduler = stopped();
    const seen = record(w.range(1000).pipe(delaying), { scheduler });
    scheduler.advanceTo(10);
    expect(countsUpTo(1000, seen.values)).toBe(true);
  });

  it('passes the gate on', () => {
    const source = counting(5);
    const seen = record(source.stream.pipe(delaying), { demand: 0, scheduler: stopped() });
    expect(source.pulled).toBe(0);
    seen.request(1);
    expect(source.pulled).toBe(5);
  });
});

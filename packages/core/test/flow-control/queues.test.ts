import * as w from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo, flood } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';
import { reportedErrors } from '../fixtures/probes.js';

const limit = 1_048_576;
const never = () => w.NEVER;
const toStreams = w.map((value) => Object.assign(new w.Observable(), { value }));
const alwaysQueue = ['zip', 'observeOn'];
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
  mapAsync: [
    3,
    (options) => w.mapAsync(() => new Promise(w.noop), { concurrency: 3, prefetch: 256, ...options }),
  ],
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

  it('with a prefetch of 0 reads only what can start, or else refuses that', () => {
    if (alwaysQueue.includes(name)) {
      return expect(() => make({ prefetch: 0 })(w.NEVER)).toThrow(
        `${name}: prefetch must be a positive integer, got 0`,
      );
    }
    const source = counting();
    source.stream
      .pipe(make({ prefetch: 0 }))
      .subscribe()
      .unsubscribe();
    expect(source.pulled).toBe(started);
  });

  it('hands what it abandons to onDiscard, in order and before the teardown of the source', () => {
    const reported = reportedErrors();
    const log = [];
    const onDiscard = (queued) => {
      if (log.push(queued.value ?? queued) === 1) throw 'careless';
    };
    const source = w.range(0, 9).pipe(w.finalize(() => log.push('teardown')));
    const subscription = source.pipe(make({ prefetch: 2, onDiscard })).subscribe();
    expect(log).toEqual([]);
    subscription.unsubscribe();
    expect([log, reported]).toEqual([[started, started + 1, 'teardown'], ['careless']]);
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

describe('prefetch: 0', () => {
  const later = (n) => w.timer(10).pipe(w.map(() => n));

  it.each([
    ['concatMap', w.concatMap(later, { prefetch: 0 }), [0, 10, 20, 30]],
    ['concatMap of arrays', w.concatMap((n) => [n], { prefetch: 0 }), [0, 0, 0, 0]],
    ['mergeMap', w.mergeMap(later, { concurrency: 2, prefetch: 0 }), [0, 0, 10, 10]],
    [
      'mergeMap with changing limits',
      w.mergeMap(later, { concurrency: w.timer(5, 20).pipe(w.map((n) => n * 2 + 1)), prefetch: 0 }),
      [5, 15, 25, 25],
    ],
    ['mergeMapOrdered', w.mergeMapOrdered(later, { concurrency: 3, prefetch: 0 }), [0, 0, 0, 10]],
    [
      'expand',
      w.expand(() => later(0).pipe(w.ignoreElements()), { concurrency: 2, prefetch: 0 }),
      [0, 0, 10, 10],
    ],
    ['rateLimit', w.rateLimit(3, 10, { prefetch: 0 }), [0, 0, 0, 10]],
    ['valve', w.valve(w.timer(7).pipe(w.map(() => true)), { prefetch: 0 }), [7, 7, 7, 7]],
  ])(
    'in %s reads each value when it can start, and still queues for a source that cannot wait',
    (_, queueing, times) => {
      const scheduler = stopped();
      const reads = [];
      const hot = new Subject<number>();
      const cold = w.range(0, 4).pipe(w.tap(() => reads.push(scheduler.now())));
      const seen = [cold, hot].map((source) => record(source.pipe(queueing), { scheduler }));
      flood(hot, 4);
      hot.complete();
      scheduler.advanceTo(100);
      expect(reads).toEqual(times);
      for (const { values, completed } of seen) expect([values, completed]).toEqual([[0, 1, 2, 3], true]);
    },
  );
});

describe('onDiscard', () => {
  function discardsOf(make) {
    const discarded = [];
    const subscription = make({ onDiscard: (value) => discarded.push(value) }).subscribe({ error: w.noop });
    subscription.unsubscribe();
    return discarded;
  }
  const failing = w.concat(
    [1, 2, 3],
    w.throwError(() => 'no'),
  );

  it.each([
    ['behind an error', (options) => failing.pipe(w.concatMap(never, options)), [2, 3]],
    ['that zip has left over', (options) => w.zip([w.of(1, 2, 3), w.of('a')], options), [2, 3]],
    ['that zipAll has left over', (options) => w.of([1, 2, 3], ['a']).pipe(w.zipAll(options)), [2, 3]],
    ['that were delivered, never', (options) => w.of(1, 2, 3).pipe(w.concatMap((n) => [n], options)), []],
  ])('gets the values %s', (_, make, expected) => expect(discardsOf(make)).toEqual(expected));

  it('gets a value that expand has taken from its queue, and not yet started', () => {
    const turn = new Subject<never>();
    const expanding = (options) =>
      w.of(1, 2).pipe(w.expand(() => turn, { concurrency: 1, ...options }, stopped()));
    const ending = w.defer(() => (turn.complete(), w.NEVER));
    expect(discardsOf((options) => w.merge(expanding(options), ending))).toEqual([2]);
  });

  it('gets the value that overflows too', () => {
    const source = new Subject<number>();
    let discarded = 0;
    record(source.pipe(w.valve(w.NEVER, { onDiscard: () => discarded++ })));
    flood(source, limit + 1);
    expect(discarded).toBe(limit + 1);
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

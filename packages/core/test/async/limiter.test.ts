import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import * as w from '@weirx/core';
import { watchJobs, workloadOf } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { marbles } from '@weirx/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { counting, upTo } from '../fixtures/counting.js';
import { deferred, manualJobs, watch } from '../fixtures/jobs.js';
import { isCollected, throwing } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

const named = (name, length = Infinity) => w.range(0, length).pipe(w.map((n) => name + n));

describe('run', () => {
  it('starts calls in order as permits come free, and passes their outcomes on', async () => {
    const limiter = w.limiter({ concurrency: 2 });
    const { work, started, finish, fail } = manualJobs();
    const calls = Promise.allSettled(upTo(4).map((n) => limiter.run(() => work(n))));
    expect([started, limiter.running, limiter.waiting]).toEqual([[0, 1], 2, 2]);
    await fail(1);
    expect(started).toEqual([0, 1, 2]);
    await finish(0, 2);
    await finish(3);
    expect((await calls).map(({ value, reason }) => value ?? reason)).toEqual([0, '1 failed', 2, 3]);
    expect([limiter.running, limiter.waiting]).toEqual([0, 0]);
  });

  it('needs no stack for a long line of calls that throw at once', async () => {
    const limiter = w.limiter({ concurrency: 1 });
    const bad = () => {
      throw 'bad';
    };
    const outcomes = await Promise.allSettled(
      [w.noop, ...Array(20_000).fill(bad)].map((work) => limiter.run(work)),
    );
    expect(outcomes.filter(({ reason }) => reason === 'bad')).toHaveLength(20_000);
  });

  it("works in the caller's async context", async () => {
    const storage = new AsyncLocalStorage();
    const limiter = w.limiter({ concurrency: 1 });
    const calls = [...'abc'].map((user) => storage.run(user, () => limiter.run(() => storage.getStore())));
    expect(await Promise.all(calls)).toEqual([...'abc']);
  });

  it('leaves the line at its signal, and uses up no turn', async () => {
    const scheduler = new VirtualTimeScheduler();
    const limiter = w.limiter({ rate: { count: 1, per: 100 }, scheduler });
    const stop = new AbortController();
    await limiter.run(w.noop);
    const left = watch(limiter.run(throwing('ran'), { signal: stop.signal }));
    const next = limiter.run(() => scheduler.now());
    stop.abort('gone');
    expect([await left(), limiter.waiting]).toEqual([{ error: 'gone' }, 1]);
    scheduler.advanceBy(500);
    expect(await next).toBe(100);
    await expect(limiter.run(throwing('ran'), { signal: stop.signal })).rejects.toBe('gone');
  });

  it('keeps no listener on a signal once it has started', async () => {
    const limiter = w.limiter({ concurrency: 1 });
    const { signal } = new AbortController();
    await Promise.all(upTo(3).map(() => limiter.run(w.noop, { signal })));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('holds nothing of a call that has left', async () => {
    const limiter = w.limiter({ concurrency: 1 });
    const busy = deferred();
    void limiter.run(() => busy.promise);
    const work = new WeakRef(() => {});
    const call = (stop) => [limiter.run(work.deref(), stop).catch(w.noop), stop.abort('gone')];
    await call(new AbortController())[0];
    expect(await isCollected(work)).toBe(true);
    busy.resolve();
  });

  it('refuses bad arguments', () => {
    const limiter = w.limiter();
    expect(() => limiter.run(1)).toThrow('limiter.run: work must be a function, got 1');
    expect(() => limiter.run(w.noop, { signal: 1 })).toThrow(
      'limiter.run: signal must be an AbortSignal, got 1',
    );
    for (const due of [NaN, -1, '5', Infinity, new Date(NaN)])
      expect(() => limiter.pause(due)).toThrow(/^limiter.pause: .* must be/);
  });
});

describe('pause', () => {
  it.each([
    ['for a time', [50], 50],
    ['until a date', [new Date(70)], 70],
    ['and is never shortened', [50, 10], 50],
    ['and may be lengthened', [10, 50], 50],
  ])('holds every start back %s', async (_, pauses, expected) => {
    const scheduler = new VirtualTimeScheduler();
    const limiter = w.limiter({ scheduler });
    const starts = [];
    const note = () => starts.push(scheduler.now());
    limiter.pause(pauses[0]);
    void limiter.run(note);
    record(w.of(0).pipe(w.mapAsync(note, { limiter })));
    limiter.pause(pauses.at(-1));
    scheduler.advanceBy(100);
    expect(starts).toEqual([expected, expected]);
  });

  it("from a retry's delay comes before the permit goes to the next in line", () =>
    marbles(async ({ scheduler }) => {
      const limiter = w.limiter({ concurrency: 1, scheduler });
      const starts = [];
      const work = async (n) => starts.push(`${n}@${scheduler.now()}`) === 1 && Promise.reject(429);
      const delay = () => (limiter.pause(1000), 0);
      await w.lastValueFrom(
        w.of(0, 1).pipe(w.mapAsync(work, { concurrency: 2, limiter, retry: { delay } })),
        { scheduler },
      );
      expect(starts).toEqual(['0@0', '0@1000', '1@1000']);
    }));
});

it('has a timer only while someone waits', async () => {
  const scheduler = new VirtualTimeScheduler();
  const limiter = w.limiter({ rate: { count: 1, per: 100 }, scheduler });
  await limiter.run(w.noop);
  limiter.pause(500);
  expect(scheduler.pending).toBe(0);
  const discarded = [];
  const seen = record(
    w.range(0, 9).pipe(w.mapAsync(w.noop, { limiter, onDiscard: (n) => discarded.push(n) })),
  );
  expect([scheduler.pending, limiter.waiting]).toEqual([1, 1]);
  seen.unsubscribe();
  expect([scheduler.pending, limiter.waiting, discarded]).toEqual([0, 0, [0]]);
});

describe('pipelines', () => {
  it('take turns with each other and with a single call', async () => {
    const limiter = w.limiter({ concurrency: 1 });
    const { work, started, finish } = manualJobs();
    for (const name of 'ab')
      record(named(name).pipe(w.mapAsync(work, { concurrency: 50, prefetch: 50, limiter })));
    void limiter.run(() => work('call'));
    for (let turn = 0; turn < 7; turn++) await finish(started.at(-1));
    expect(started).toEqual(['a0', 'a1', 'b0', 'call', 'a2', 'b1', 'a3', 'b2']);
  });

  it('share a rate', () =>
    marbles(async ({ scheduler }) => {
      const limiter = w.limiter({ rate: { count: 2, per: 100 }, scheduler });
      const starts = (name) => named(name, 3).pipe(w.mapAsync(() => name + scheduler.now(), { limiter }));
      const all = await w.lastValueFrom(w.merge(starts('a'), starts('b')).pipe(w.toArray()), { scheduler });
      expect(all).toEqual(['a0', 'b0', 'a100', 'b100', 'a200', 'b200']);
    }));

  it("have the limiter's concurrency by default, and read one value ahead at most", () => {
    const limiter = w.limiter({ concurrency: 3 });
    const sources = [counting(), counting()];
    for (const { stream } of sources) record(stream.pipe(w.mapAsync(manualJobs().work, { limiter })));
    expect(sources.map(({ pulled }) => pulled)).toEqual([3, 1]);
  });

  it.each([
    ['a result that waits for a stalled consumer', w.identity, {}],
    ['a job between attempts', throwing('down'), { retry: { delay: 1000 } }],
    ['onFailure', throwing('down'), { onFailure: () => deferred().promise }],
    ['an attempt that has timed out', () => deferred().promise, { timeout: 5, retry: { delay: 1000 } }],
  ])('hold no permit for %s', async (_, work, options) => {
    const scheduler = new VirtualTimeScheduler();
    const limiter = w.limiter({ concurrency: 1 });
    record(named('a').pipe(w.mapAsync(work, { limiter, ...options })), { demand: 0, scheduler });
    scheduler.advanceBy(5);
    await settle();
    expect([limiter.running, limiter.waiting]).toEqual([0, 0]);
  });

  it('hold the permit of an aborted attempt until that has settled', async () => {
    const limiter = w.limiter({ concurrency: 1 });
    const { work, finish } = manualJobs();
    record(w.of(0).pipe(w.mapAsync(work, { limiter }))).unsubscribe();
    const call = watch(limiter.run(() => 'ran'));
    expect(await call()).toBe('pending');
    await finish(0);
    expect(await call()).toEqual({ value: 'ran' });
  });

  it('start nothing with the permit of the job that has failed them', async () => {
    const { work, started, fail } = manualJobs();
    const seen = record(
      w.range(0, 5).pipe(w.mapAsync(work, { concurrency: 3, limiter: w.limiter({ concurrency: 1 }) })),
    );
    await fail(0);
    expect([started, seen.error]).toEqual([[0], '0 failed']);
  });

  it('may have the same limiter at two stages', async () => {
    const stage = w.mapAsync(async (n) => n + 1, { concurrency: 4, limiter: w.limiter({ concurrency: 1 }) });
    expect(await w.lastValueFrom(w.range(0, 20).pipe(stage, stage, w.toArray()))).toEqual(upTo(22).slice(2));
  });
});

it('shows its workload, and that of a mapAsync, to a watcher', async () => {
  const limiter = w.limiter({ concurrency: 1 });
  const { work, fail } = manualJobs();
  const down = new w.Subscriber();
  const log = [];
  const watcher = (name) => ({ started: () => (failed) => log.push(`${name} ${failed}`) });
  watchJobs(down, watcher('pool'));
  const watching = watchJobs(limiter, watcher('limiter'));
  w.range(0, 9)
    .pipe(w.mapAsync(work, { concurrency: 3, prefetch: 2, limiter, onFailure: w.noop }))
    .subscribe(down);
  const { waiting, running, heldBy } = workloadOf(down);
  expect([waiting, running, heldBy, workloadOf(limiter).waiting]).toEqual([2, 1, limiter, 1]);
  await fail(0);
  watching.unsubscribe();
  await fail(1);
  await fail(2);
  down.unsubscribe();
  expect([log, workloadOf(down)]).toEqual([
    ['pool true', 'limiter true', 'pool true', 'limiter true', 'pool true'],
    undefined,
  ]);
});

it('keeps every limit and accounts for every value, whatever the options, the failures and the consumers', async () => {
  const pipeline = fc.record({
    concurrency: fc.integer({ min: 1, max: 3 }),
    window: fc.integer({ min: 1, max: 5 }),
    prefetch: fc.nat(3),
    ordered: fc.boolean(),
    delay: fc.constantFrom(undefined, 0, 7),
    skips: fc.boolean(),
    takes: fc.constantFrom(2, Infinity, Infinity),
    pace: fc.nat(9),
    jobs: fc.array(fc.record({ key: fc.nat(2), failures: fc.nat(3), time: fc.nat(6) }), {
      maxLength: 8,
      size: 'max',
    }),
  });
  const shared = fc.record({
    concurrency: fc.integer({ min: 1, max: 3 }),
    count: fc.integer({ min: 1, max: 9 }),
  });
  const property = fc.asyncProperty(
    shared,
    fc.array(pipeline, { minLength: 1, maxLength: 3 }),
    (limits, pipelines) =>
      marbles(async ({ scheduler, sleep }) => {
        const limiter = w.limiter({
          concurrency: limits.concurrency,
          rate: { count: limits.count, per: 10 },
          scheduler,
        });
        const starts = [];
        const breaches = [];
        const running = new Set();
        const runOne = async ({ jobs, delay, skips, takes, pace, ...options }) => {
          const [read, results, dead, discarded, tried] = [[], [], [], [], new Set()];
          const work = async (job, { attempt }) => {
            const own = jobs.filter((other) => running.has(other));
            if (running.size >= limits.concurrency || own.length >= options.concurrency)
              breaches.push('concurrency');
            if (starts.at(-limits.count) > scheduler.now() - 10) breaches.push('rate');
            if (own.some(({ key }) => key === job.key)) breaches.push('key');
            if (jobs.slice(jobs.indexOf(job) + 1).some((later) => later.key === job.key && tried.has(later)))
              breaches.push('order');
            starts.push(scheduler.now());
            tried.add(job);
            running.add(job);
            await sleep(job.time);
            running.delete(job);
            if (attempt <= job.failures) throw job;
            return job;
          };
          const stream = w.from(jobs).pipe(
            w.tap((job) => read.push(job)),
            w.mapAsync(work, {
              ...options,
              limiter,
              key: ({ key }) => key,
              retry: { count: 2, delay },
              onFailure: skips ? (_, job) => sleep(3).then(() => dead.push(job)) : undefined,
              onDiscard: (job) => discarded.push(job),
            }),
            w.take(takes),
            w.mapAsync((job) => sleep(pace).then(() => results.push(job))),
          );
          const error = await w
            .lastValueFrom(stream, { scheduler, defaultValue: 0 })
            .then(w.noop, w.identity);
          const indexes = (some) => some.map((job) => jobs.indexOf(job));
          const firstBad = skips ? -1 : jobs.findIndex(({ failures }) => failures > 2);
          const good = jobs
            .slice(0, firstBad < 0 ? Infinity : firstBad)
            .filter(({ failures }) => failures <= 2);
          expect(read.filter((job) => !tried.has(job) && !discarded.includes(job))).toEqual([]);
          expect(new Set([...results, ...dead, ...discarded]).size).toBe(
            results.length + dead.length + discarded.length,
          );
          if (options.ordered) expect(indexes(results)).toEqual(indexes(good).slice(0, takes));
          if (takes === Infinity) expect(error !== undefined).toBe(firstBad >= 0);
          if (takes === Infinity && skips) expect(results.length + dead.length).toBe(jobs.length);
        };
        await Promise.all(pipelines.map(runOne));
        expect([breaches, limiter.running, limiter.waiting]).toEqual([[], 0, 0]);
      }),
  );
  await fc.assert(property, { seed: 1, numRuns: import.meta.env.MODE === 'fuzz' ? 10_000 : 150 });
});

import { AsyncLocalStorage } from 'node:async_hooks';
import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { marbles } from '@weirx/testing';
import { describe, expect, it } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { deferred, manualJobs, watch } from '../fixtures/jobs.js';
import { reportedErrors, throwing } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

const never = () => new Promise(() => {});

/** Runs `mapAsync` in virtual time. `starts` has an entry `value#attempt@time` for each attempt. */
async function run(values, work, options) {
  const outcome = { starts: [], results: [], error: undefined };
  await marbles(async ({ scheduler, sleep }) => {
    const noted = (value, job) => {
      outcome.starts.push(`${value}#${job.attempt}@${job.scheduler.now()}`);
      return work(value, job, sleep);
    };
    await w
      .lastValueFrom(
        w.from(values).pipe(
          w.mapAsync(noted, options),
          w.tap((result) => outcome.results.push(result)),
        ),
        { scheduler, defaultValue: 0 },
      )
      .catch((error) => (outcome.error = error));
  });
  return outcome;
}

/** Fails a value as many times as `failures` says. */
const failing =
  (failures) =>
  async (value, { attempt }) => {
    if (attempt <= (failures[value] ?? 0)) throw `${value} failed ${attempt}`;
    return value;
  };

describe('retry', () => {
  it('tries count more times, and then fails with the last error', async () => {
    expect(await run('abc', failing({ a: 2, b: 3 }), { retry: { count: 2, delay: 10 } })).toEqual({
      starts: ['a#1@0', 'a#2@10', 'a#3@20', 'b#1@20', 'b#2@30', 'b#3@40'],
      results: ['a'],
      error: 'b failed 3',
    });
  });

  it('gives a delay function the error and the attempt that failed', async () => {
    const asked = [];
    const delay = (error, attempt) => asked.push(error) && attempt * 100;
    const { starts } = await run('a', failing({ a: 2 }), { retry: { delay } });
    expect(starts).toEqual(['a#1@0', 'a#2@100', 'a#3@300']);
    expect(asked).toEqual(['a failed 1', 'a failed 2']);
  });

  it('takes backoff, which counts for each value apart', async () => {
    const options = { concurrency: 2, retry: { delay: w.backoff({ base: 10 }) } };
    const { starts } = await run('ab', failing({ a: 3, b: 1 }), options);
    expect(starts).toEqual(['a#1@0', 'b#1@0', 'a#2@10', 'b#2@10', 'a#3@30', 'a#4@70']);
  });

  it.each([
    ['completes', w.EMPTY, 'a failed 1'],
    ['fails', w.throwError(() => 'enough'), 'enough'],
  ])("gives a value up when the delay's stream %s", async (_, stream, expected) => {
    const dead = [];
    const options = { retry: { delay: () => stream }, onFailure: (error) => dead.push(error) };
    expect([(await run('ab', failing({ a: 1 }), options)).results, dead]).toEqual([['b'], [expected]]);
  });

  it('tries again only what `when` accepts', async () => {
    const { starts, error } = await run('a', failing({ a: 9 }), {
      retry: { count: 5, when: (error) => error.endsWith('1') },
    });
    expect([starts, error]).toEqual([['a#1@0', 'a#2@0'], 'a failed 2']);
  });

  it.each([
    [{ when: throwing('bug') }, 'bug'],
    [{ delay: throwing('bug') }, 'bug'],
    [{ delay: () => NaN }, "mapAsync: retry.delay's result must be a positive number or 0, got NaN"],
    [
      { delay: async () => 5 },
      "mapAsync: retry.delay's result must be a number or an Observable, got an object",
    ],
  ])('fails the stream, onFailure or not, when its own callback is at fault (%#)', async (retry, message) => {
    expect((await run('a', failing({ a: 1 }), { retry, onFailure: w.noop })).error.message).toBe(message);
  });

  it('counts each attempt against the rate, and goes before new values', async () => {
    const { starts } = await run('abc', failing({ a: 2 }), {
      concurrency: 3,
      retry: 2,
      rate: { count: 2, per: 100 },
    });
    expect(starts).toEqual(['a#1@0', 'b#1@0', 'a#2@100', 'c#1@100', 'a#3@200']);
  });

  it("keeps a value's place in its key's order, while other keys go on", async () => {
    const options = { concurrency: 3, ordered: false, key: (value) => value[0], retry: { delay: 10 } };
    const { starts } = await run(['a1', 'a2', 'b1'], failing({ a1: 1 }), options);
    expect(starts).toEqual(['a1#1@0', 'b1#1@0', 'a1#2@10', 'a2#1@10']);
  });

  it('keeps its slot between attempts, so an outage does not drain the source', async () => {
    const source = counting();
    const retrying = w.mapAsync(throwing('down'), { concurrency: 3, retry: { delay: 10 } });
    const scheduler = new VirtualTimeScheduler();
    const seen = record(source.stream.pipe(retrying), { scheduler });
    scheduler.advanceBy(100);
    seen.unsubscribe();
    expect([source.pulled, scheduler.pending]).toEqual([3, 0]);
  });

  it('needs no stack for work that throws at once, again and again', async () => {
    const work = (_, { attempt }) => (attempt <= 20_000 ? throwing('not yet')() : attempt);
    expect(await w.lastValueFrom(w.of(0).pipe(w.mapAsync(work, { retry: 20_000 })))).toBe(20_001);
  });

  it('lets timers run, when it has neither a count nor a delay', async () => {
    let up = false;
    setTimeout(() => (up = true));
    const work = async () => up || Promise.reject('down');
    expect(await w.lastValueFrom(w.of(0).pipe(w.mapAsync(work, { retry: {} })))).toBe(true);
  });

  it('discards a value that is between attempts when the consumer leaves, or an earlier job fails', async () => {
    const { work, fail } = manualJobs();
    const discarded = [];
    const scheduler = new VirtualTimeScheduler();
    const retry = { delay: 10, when: (error) => error !== '1 failed' };
    const seen = record(
      w.range(0, 3).pipe(w.mapAsync(work, { concurrency: 3, retry, onDiscard: (n) => discarded.push(n) })),
      { scheduler },
    );
    for (const value of [0, 2, 1]) await fail(value);
    expect([discarded, scheduler.pending]).toEqual([[2], 1]);
    seen.unsubscribe();
    expect([discarded, scheduler.pending]).toEqual([[2, 0], 0]);
  });

  it('makes each attempt in the async context in which its value arrived', async () => {
    const storage = new AsyncLocalStorage();
    const requests = new Subject<string>();
    const work = async (value, { attempt }) =>
      attempt === 1 ? Promise.reject() : value + storage.getStore();
    const retrying = w.mapAsync(work, { concurrency: 3, retry: 1, rate: { count: 2, per: 2 } });
    const results = w.lastValueFrom(requests.pipe(retrying, w.toArray()));
    for (const value of 'abc') storage.run(value.toUpperCase(), () => requests.next(value));
    requests.complete();
    expect(await results).toEqual(['aA', 'bB', 'cC']);
  });
});

describe('timeout', () => {
  it("aborts that attempt's signal alone, and drops its late answer", async () => {
    const jobs = [];
    const work = (_, job, sleep) =>
      jobs.push(job) && sleep(job.attempt === 1 ? 60 : 40).then(() => job.attempt);
    expect(await run('a', work, { timeout: 50, retry: 1 })).toEqual({
      starts: ['a#1@0', 'a#2@50'],
      results: [2],
    });
    expect(jobs.map(({ signal }) => signal.reason)).toEqual([expect.any(w.TimeoutError), undefined]);
  });

  it('does not wait for work that ignores its signal', async () => {
    expect((await run('a', never, { timeout: 50 })).error).toBeInstanceOf(w.TimeoutError);
  });

  it('does not count the wait for a slot or a turn', async () => {
    const work = (value, _, sleep) => sleep(40).then(() => value);
    expect(
      (await run('abc', work, { timeout: 50, prefetch: 3, rate: { count: 1, per: 100 } })).results,
    ).toEqual([...'abc']);
  });

  it('bounds the wait for a job that was aborted', async () => {
    const scheduler = new VirtualTimeScheduler();
    const subscription = w
      .of(0)
      .pipe(w.mapAsync(never, { timeout: 50 }))
      .subscribe(w.noop, { scheduler });
    const left = watch(subscription[Symbol.asyncDispose]());
    expect(await left()).toBe('pending');
    scheduler.advanceBy(50);
    expect(await left()).toEqual({ value: undefined });
  });

  it('leaves no timer behind an attempt that was in time', async () => {
    const scheduler = new VirtualTimeScheduler();
    await w.lastValueFrom(w.range(0, 3).pipe(w.mapAsync(w.identity, { timeout: 50 })), { scheduler });
    expect(scheduler.pending).toBe(0);
  });
});

describe('onFailure', () => {
  it.each([true, false])(
    'gets a value that has finally failed, and the stream goes on (ordered: %s)',
    async (ordered) => {
      const dead = [];
      const options = { ordered, retry: 1, onFailure: (error, value) => dead.push([error, value]) };
      const { results, error } = await run('abc', failing({ a: 1, b: 2 }), options);
      expect([results, error, dead]).toEqual([['a', 'c'], undefined, [['b failed 2', 'b']]]);
    },
  );

  it('is awaited, by the next value of the key and by the end', async () => {
    const letter = deferred();
    const { work, fail, finish, started } = manualJobs();
    const seen = record(
      w
        .of('a', 'b')
        .pipe(w.mapAsync(work, { concurrency: 2, key: () => 0, onFailure: () => letter.promise })),
    );
    await fail('a');
    expect(started).toEqual(['a']);
    letter.resolve();
    await settle();
    await finish('b');
    expect([seen.values, seen.completed]).toEqual([['b'], true]);
  });

  it.each([throwing('full'), async () => throwing('full')()])(
    'fails the stream if it throws (%#)',
    async (onFailure) => {
      const reported = reportedErrors();
      const { results, error } = await run('abcd', failing({ b: 1, c: 1 }), { concurrency: 4, onFailure });
      expect([results, error.message, reported]).toEqual([['a'], 'full', []]);
    },
  );

  it('gets a value whose key cannot be worked out', async () => {
    const dead = [];
    const options = {
      key: (value) => value.length,
      retry: 3,
      onFailure: (error, value) => dead.push([error.name, value]),
    };
    const { results } = await run(['a', 'b', null, 'c'], w.identity, options);
    expect([results, dead]).toEqual([[...'abc'], [['TypeError', null]]]);
  });

  it('needs no demand to skip a value', async () => {
    const seen = record(w.range(0, 9).pipe(w.mapAsync(throwing('bad'), { onFailure: w.noop })), {
      demand: 0,
    });
    await settle();
    expect(seen.completed).toBe(true);
  });

  it('is not called for a job that was aborted', async () => {
    const { work, fail } = manualJobs();
    const dead = [];
    record(
      w.of(0).pipe(w.mapAsync(work, { retry: 1, onFailure: (error) => dead.push(error) })),
    ).unsubscribe();
    await fail(0);
    expect(dead).toEqual([]);
  });

  it('is pending cleanup for a consumer that leaves, who hears if it fails', async () => {
    const letter = deferred();
    const subscription = w
      .of(0)
      .pipe(w.mapAsync(throwing('bad'), { onFailure: () => letter.promise }))
      .subscribe();
    const left = watch(subscription[Symbol.asyncDispose]());
    expect(await left()).toBe('pending');
    letter.reject('full');
    expect(await left()).toEqual({ error: 'full' });
  });
});

describe('window', () => {
  it('lets jobs go on behind a slow one, at no more than the concurrency', async () => {
    const { work, started, finish } = manualJobs();
    const seen = record(w.range(0, 9).pipe(w.mapAsync(work, { concurrency: 2, window: 4 })));
    expect(started).toEqual([0, 1]);
    for (const value of [1, 2, 3]) await finish(value);
    expect([started, seen.values]).toEqual([upTo(4), []]);
    await finish(0);
    expect([started, seen.values]).toEqual([upTo(6), upTo(4)]);
  });

  it('makes order nearly free when every tenth job is slow', async () => {
    const timeWith = async (options) => {
      const work = (n, { scheduler }, sleep) => sleep(n % 10 === 0 ? 1000 : 10).then(() => scheduler.now());
      return Math.max(...(await run(upTo(200), work, { concurrency: 8, ...options })).results);
    };
    expect([await timeWith({}), await timeWith({ window: 100 })]).toEqual([
      20_010,
      await timeWith({ ordered: false }),
    ]);
  });

  it('passes a pause on when it has no limit', () => {
    const source = counting();
    record(source.stream.pipe(w.mapAsync(w.identity, { concurrency: 2, window: Infinity })), { demand: 0 });
    expect(source.pulled).toBe(0);
  });
});

it('jobs that fail newest first take linear time', async () => {
  const source = new Subject<number>();
  const rejects = [];
  const seen = record(
    source.pipe(w.mapAsync(() => new Promise((_, reject) => rejects.push(reject)), Infinity)),
  );
  // In quadratic time, these would take minutes.
  flood(source, 100_000);
  for (let index = rejects.length - 1; index >= 0; index--) rejects[index](index);
  await settle();
  expect(seen.error).toBe(0);
});

it('the source is woken each time that a job settles beside one that never does', async () => {
  const { work, started, finish } = manualJobs();
  record(w.range(0, 9).pipe(w.mapAsync(work, { concurrency: 2, ordered: false })));
  for (const value of [1, 2, 3]) await finish(value);
  expect(started).toEqual(upTo(5));
});

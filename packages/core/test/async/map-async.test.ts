import { AsyncLocalStorage } from 'node:async_hooks';
import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { marbles } from '@weirx/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { manualJobs } from '../fixtures/jobs.js';
import { record, settle } from '../fixtures/record.js';
import { isCollected, reportedErrors } from '../fixtures/probes.js';

const letter = (value) => value[0];
const all = (stream) => w.lastValueFrom(stream.pipe(w.toArray()));

/** Runs `mapAsync` over a source, with jobs that the test ends. */
function run(source, options?, recording?) {
  const jobs = manualJobs();
  const discarded = [];
  const onDiscard = (value) => discarded.push(value);
  const seen = record(w.from(source).pipe(w.mapAsync(jobs.work, { onDiscard, ...options })), recording);
  return { ...jobs, discarded, seen };
}

describe('the slots', () => {
  it('are one by default, and a value is read only when it can start', async () => {
    const source = counting();
    const { started, finish } = run(source.stream);
    expect([started, source.pulled]).toEqual([[0], 1]);
    await finish(0);
    expect([started, source.pulled]).toEqual([[0, 1], 2]);
  });

  it('take a promise, a thenable or a value, and give each job its index', async () => {
    const results = [Promise.resolve('a'), { then: (resolve) => resolve('b') }, 'c'];
    const indexes = [];
    const work = (result, { index }) => (indexes.push(index), result);
    expect(await all(w.from(results).pipe(w.mapAsync(work, 2)))).toEqual(['a', 'b', 'c']);
    expect(indexes).toEqual([0, 1, 2]);
  });

  it('stay taken by results that wait for their turn', async () => {
    const { started, finish, seen } = run(w.range(0, 5), { concurrency: 3 });
    await finish(2, 1);
    expect([started, seen.values]).toEqual([[0, 1, 2], []]);
    await finish(0);
    expect([started, seen.values]).toEqual([upTo(5), [0, 1, 2]]);
    await finish(4, 3);
    expect([seen.values, seen.completed]).toEqual([upTo(5), true]);
  });

  it('come free as jobs finish, with ordered: false', async () => {
    const { started, finish, seen } = run(w.range(0, 9), { concurrency: 3, ordered: false });
    await finish(2, 1);
    expect([started, seen.values]).toEqual([upTo(5), [2, 1]]);
  });

  it.each([true, false])(
    'work on beside a slow loop, and stop when it does (ordered: %s)',
    async (ordered) => {
      const source = counting();
      const iterator = source.stream
        .pipe(w.mapAsync(async (n) => n, { concurrency: 4, ordered }))
        [Symbol.asyncIterator]();
      for (let taken = 1; taken <= 3; taken++) {
        expect((await iterator.next()).value).toBe(taken - 1);
        await settle();
        expect(source.pulled).toBe(taken + 4);
      }
      await iterator.return();
    },
  );

  it("do not starve another stream's, behind a slow consumer", async () => {
    const endless = (name) => w.range(0, Infinity).pipe(w.mapAsync(async () => name, 4));
    let seen = '';
    for await (const name of w.merge(endless('a'), endless('b'))) {
      if ((seen += name).length === 8) break;
      await settle();
    }
    expect(seen).toBe('aabababa');
  });

  it('start no job for a consumer that leaves with a result', async () => {
    const source = counting();
    await w.firstValueFrom(source.stream.pipe(w.mapAsync((n) => n)));
    expect(source.pulled).toBe(1);
  });

  it('pass a pause on when there is no limit to them', async () => {
    const source = counting(10);
    const { seen, finish } = run(source.stream, { concurrency: Infinity }, { demand: 0 });
    expect(source.pulled).toBe(0);
    seen.request();
    await finish(...upTo(10));
    expect([seen.values, seen.completed]).toEqual([upTo(10), true]);
  });

  it('let prefetch values wait', () => {
    const source = counting();
    run(source.stream, { concurrency: 2, prefetch: 5 }).seen.unsubscribe();
    expect(source.pulled).toBe(7);
  });

  it('queue what a hot source pushes, and lose none of it for a slow consumer', async () => {
    const source = new Subject<number>();
    const seen = record(source.pipe(w.mapAsync(async (n) => n, 2)), { demand: 1 });
    flood(source, 500);
    source.complete();
    await settle();
    expect([seen.values, seen.completed]).toEqual([[0], false]);
    seen.request();
    await settle();
    expect([seen.values, seen.completed]).toEqual([upTo(500), true]);
  });
});

describe('a key', () => {
  const values = ['a1', 'a2', 'b1', 'b2', 'c1', 'c2'];

  it('runs its values one at a time while other keys go on, with ordered: false', async () => {
    const { started, finish, seen } = run(values, { key: letter, concurrency: 2, ordered: false });
    expect(started).toEqual(['a1', 'b1']);
    for (const value of ['b1', 'b2', 'c1', 'c2']) await finish(value);
    expect(seen.values).toEqual(['b1', 'b2', 'c1', 'c2']);
    expect(started).not.toContain('a2');
    await finish('a1');
    await finish('a2');
    expect(seen.completed).toBe(true);
  });

  it('holds the others back in input order, and then the oldest starts first', async () => {
    const { started, finish, seen } = run(values, { key: letter, concurrency: 2 });
    await finish('b1');
    expect(started).toEqual(['a1', 'b1']);
    await finish('a1');
    expect([started, seen.values]).toEqual([['a1', 'b1', 'a2'], ['a1']]);
  });

  it.each([
    [undefined, 257],
    [10, 11],
    [0, 2],
  ])('with a prefetch of %s pauses the source after %d values', (prefetch, read) => {
    const source = counting();
    run(source.stream, { key: () => NaN, concurrency: 4, prefetch }).seen.unsubscribe();
    expect(source.pulled).toBe(read);
  });

  it('that ends the source itself has its value discarded, and the stream ends', async () => {
    const source = new Subject<number>();
    const { finish, discarded, seen } = run(source, { key: (n) => n === 1 && source.complete() });
    flood(source, 2);
    await finish(0);
    expect([seen.values, discarded, seen.completed]).toEqual([[0], [1], true]);
  });

  it('is forgotten once it is idle', async () => {
    const source = new Subject<object>();
    const seen = record(source.pipe(w.mapAsync(() => 0, { key: w.identity })));
    const key = new WeakRef({});
    source.next(key.deref());
    expect(await isCollected(key)).toBe(true);
    seen.unsubscribe();
  });
});

describe('a rate', () => {
  it('limits the starts in any window, also after a slow job', async () => {
    await marbles(async ({ sleep, scheduler }) => {
      const starts = [];
      const work = async (n) => {
        starts.push(scheduler.now());
        if (n === 0) await sleep(5000);
      };
      await w.lastValueFrom(w.range(0, 8).pipe(w.mapAsync(work, { rate: { count: 3, per: 1000 } })), {
        scheduler,
      });
      expect(starts).toEqual([0, 5000, 5000, 5000, 6000, 6000, 6000, 7000]);
    });
  });

  it('reads nothing that it cannot start, and leaves no timer', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = counting();
    const { seen } = run(source.stream, { concurrency: 9, rate: { count: 2, per: 10 } }, { scheduler });
    scheduler.advanceBy(9);
    expect(source.pulled).toBe(2);
    scheduler.advanceBy(1);
    expect(source.pulled).toBe(4);
    seen.unsubscribe();
    expect(scheduler.pending).toBe(0);
  });
});

describe('when a job fails', () => {
  it('the earlier ones are delivered, the later aborted, and the error waits for all', async () => {
    const source = counting();
    const { fail, finish, aborted, discarded, seen } = run(source.stream, { concurrency: 5, prefetch: 2 });
    await finish(3);
    await fail(1);
    expect([aborted(), discarded, source.pulled, source.closed]).toEqual([[2, 4], [5, 6], 7, true]);
    await finish(0, 2);
    expect([seen.values, seen.error]).toEqual([[0], undefined]);
    await fail(4);
    expect([seen.values, seen.error]).toEqual([[0], '1 failed']);
  });

  it('an earlier value that was waiting for its key still runs', async () => {
    const { fail, finish, discarded, seen } = run(['a1', 'a2', 'b1', 'a3', 'b2'], {
      concurrency: 2,
      key: letter,
    });
    await fail('b1');
    await finish('a1');
    await finish('a2');
    expect([seen.values, discarded, seen.error]).toEqual([['a1', 'a2'], ['a3', 'b2'], 'b1 failed']);
  });

  it('the error of the earliest value counts', async () => {
    const { fail, finish, aborted, seen } = run(w.range(0, 3), { concurrency: 3 });
    await fail(2);
    await fail(0);
    await finish(1);
    expect([aborted(), seen.values, seen.error]).toEqual([[1], [], '0 failed']);
  });

  it('out of order all others are aborted, and results that came before are kept', async () => {
    const options = { concurrency: 4, ordered: false, prefetch: 1 };
    const { fail, finish, aborted, discarded, seen } = run(w.range(0, 9), options, { demand: 0 });
    await finish(3);
    await fail(1);
    await finish(0, 2);
    expect([aborted(), discarded, seen.error]).toEqual([[0, 2], [4], undefined]);
    seen.request(1);
    expect([seen.values, seen.error]).toEqual([[3], '1 failed']);
  });

  it.each(['work', 'key'])('by %s throwing at once, nothing more is read', async (culprit) => {
    const source = counting();
    const picky = (n) => {
      if (n === 2) throw undefined;
      return n;
    };
    const mapping =
      culprit === 'work' ? w.mapAsync(picky, 8) : w.mapAsync(w.identity, { concurrency: 8, key: picky });
    const notes = await all(source.stream.pipe(mapping, w.materialize()));
    expect([notes.map(({ kind }) => kind).join(''), source.pulled]).toEqual(['NNE', 3]);
  });
});

it('finishes and delivers what it has read before the error of its source', async () => {
  const source = new Subject<number>();
  const { finish, aborted, seen } = run(source);
  flood(source, 2);
  source.error('broken');
  await finish(0);
  expect(seen.error).toBeUndefined();
  await finish(1);
  expect([seen.values, seen.error, aborted()]).toEqual([[0, 1], 'broken', []]);
});

describe('unsubscribing', () => {
  it('aborts the running jobs, discards the waiting values, and drops what follows', async () => {
    const reported = reportedErrors();
    const { fail, finish, aborted, discarded, seen } = run(w.range(0, 9), { concurrency: 3, prefetch: 2 });
    await finish(1);
    seen.unsubscribe();
    expect([aborted(), discarded]).toEqual([
      [0, 2],
      [3, 4],
    ]);
    await finish(0);
    await fail(2);
    expect([seen.values, seen.error, reported]).toEqual([[], undefined, []]);
  });

  it('aborts a job that does it itself, and one that reads its signal only later', () => {
    const stop = new Subject<void>();
    const jobs = [];
    const work = (n, job) => jobs.push(job) === 2 && stop.next();
    w.range(0, 9).pipe(w.mapAsync(work, 4), w.takeUntil(stop)).subscribe();
    expect(jobs.map((job) => job.signal.aborted)).toEqual([true, true]);
  });
});

it.each([
  ['mapAsync', (onDiscard) => w.mapAsync(w.identity, { onDiscard })],
  ['rateLimit', (onDiscard) => w.rateLimit(9, 1, { onDiscard })],
])('%s discards a value that comes while its consumer is being told of the end', (_, make) => {
  const [source, stop] = [new Subject<string>(), new Subject<void>()];
  const onDiscard = vi.fn();
  source.pipe(make(onDiscard), w.takeUntil(stop)).subscribe({ complete: () => source.next('late') });
  stop.next();
  expect(onDiscard.mock.calls).toEqual([['late']]);
});

it('makes a signal only for a job that reads it', async () => {
  let made = 0;
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal(
    'AbortController',
    class extends AbortController {
      count = made++;
    },
  );
  await all(
    w.range(0, 9).pipe(
      w.mapAsync((n, job) => n === 1 && job.signal === job.signal, 3),
      w.take(4),
    ),
  );
  expect(made).toBe(1);
});

describe('the async context', () => {
  const storage = new AsyncLocalStorage();
  const tag = async (value) => {
    await new Promise((resolve) => setTimeout(resolve, value === 'a' ? 5 : 0));
    return value + storage.getStore();
  };

  it.each([
    ['queued', w.mapAsync(tag), ['aA', 'bB', 'cC']],
    ['waiting for a key', w.mapAsync(tag, { key: () => 0, concurrency: 3 }), ['aA', 'bB', 'cC']],
    [
      'held back by the rate',
      w.mapAsync(tag, { rate: { count: 1, per: 2 }, concurrency: 3 }),
      ['aA', 'bB', 'cC'],
    ],
    ['a result that waited for its turn', w.pipe(w.mapAsync(tag, 3), w.mapAsync(tag)), ['aAA', 'bBB', 'cCC']],
    [
      'in an array that was parked',
      w.pipe(
        w.mergeMap((value) => [value, value]),
        w.mapAsync(tag),
      ),
      ['aA', 'aA', 'bB', 'bB', 'cC', 'cC'],
    ],
  ])('of a job is that in which its value arrived, if it was %s', async (_, operator, expected) => {
    const requests = new Subject<string>();
    const results = storage.run('none', () => all(requests.pipe(operator)));
    for (const value of 'abc') storage.run(value.toUpperCase(), () => requests.next(value));
    requests.complete();
    expect(await results).toEqual(expected);
  });
});

it('works under marbles', () =>
  marbles(
    ({ hot, sleep, expectObservable }) => {
      const work = (value) => sleep(value === 'a' ? 6 : 2).then(() => value);
      const source = hot('-a-b-c-------|');
      expectObservable(source.pipe(w.mapAsync(work, 2))).toBe('-------(ab)-c---|');
      expectObservable(source.pipe(w.mapAsync(work, { concurrency: 3, ordered: false }))).toBe(
        '-----b-(ac)-----|',
      );
    },
    { groups: 'instant' },
  ));

it('keeps its limits and never deadlocks, whatever the keys, the order of finishing and the demand', async () => {
  const options = fc.record({
    concurrency: fc.integer({ min: 1, max: 4 }),
    prefetch: fc.integer({ min: 0, max: 4 }),
    ordered: fc.boolean(),
  });
  const keys = fc.array(fc.nat(3), { maxLength: 14, size: 'max' });
  const moves = fc.infiniteStream(fc.nat(99));
  const property = fc.asyncProperty(
    options,
    keys,
    fc.boolean(),
    fc.nat(25),
    moves,
    async (limits, keyOf, hot, bad, move) => {
      const running = new Map();
      const [started, discarded] = [[], []];
      const work = (n) => {
        started.push(n);
        return new Promise((resolve, reject) =>
          running.set(n, () => (n === bad ? reject('bad') : resolve(n))),
        );
      };
      const source = hot
        ? new w.Observable((subscriber) => (flood(subscriber, keyOf.length), subscriber.complete()))
        : w.from(upTo(keyOf.length));
      let read = 0;
      const mapping = w.mapAsync(work, {
        ...limits,
        key: (n) => keyOf[n],
        onDiscard: (n) => discarded.push(n),
      });
      const seen = record(
        source.pipe(
          w.tap(() => read++),
          mapping,
        ),
        { demand: 0 },
      );

      for (let steps = 0; !seen.completed && !seen.error; steps++) {
        expect(steps).toBeLessThan(100);
        expect(new Set([...running.keys()].map((n) => keyOf[n])).size).toBe(running.size);
        expect(running.size).toBeLessThanOrEqual(limits.concurrency);
        if (!started.includes(bad))
          expect(started.length - seen.values.length).toBeLessThanOrEqual(limits.concurrency);
        if (!hot) expect(read - started.length - discarded.length).toBeLessThanOrEqual(limits.prefetch || 1);
        const n = [...running.keys()][move.next().value % (running.size + 1)];
        if (n === undefined) seen.request(1);
        else running.get(n)();
        running.delete(n);
        await Promise.resolve();
      }

      const sorted = (values) => values.toSorted((a, b) => a - b);
      expect([running.size, sorted([...started, ...discarded])]).toEqual([0, upTo(read)]);
      expect(seen.error).toBe(bad < keyOf.length ? 'bad' : undefined);
      if (limits.ordered) expect(seen.values).toEqual(upTo(Math.min(bad, keyOf.length)));
      else if (seen.completed) expect(sorted(seen.values)).toEqual(upTo(keyOf.length));
      for (const key of upTo(4)) {
        const own = started.filter((n) => keyOf[n] === key);
        expect(own).toEqual(sorted(own));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: import.meta.env.MODE === 'fuzz' ? 20_000 : 300 });
});

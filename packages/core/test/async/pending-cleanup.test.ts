import * as w from '@weirx/core';
import { cache, publish, refCount, share, shareReplay } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import * as rxjs from 'rxjs';
import { describe, expect, it } from 'vitest';
import { deferred, manualJobs, watch } from '../fixtures/jobs.js';
import { record, settle } from '../fixtures/record.js';
import { reportedErrors } from '../fixtures/probes.js';

const oneThenSilence = w.concat(w.of(1), w.NEVER);
const fulfilled = expect.toSatisfy((state) => Object.hasOwn(state, 'value'));

/** A resource's stream, whose release ends when the test says. */
function held(values: w.Observable<unknown> = oneThenSilence) {
  const release = deferred();
  return {
    release,
    stream: w.usingAsync(
      w.noop,
      () => values,
      () => release.promise,
    ),
  };
}

async function drain(stream) {
  for await (const _ of stream);
}

async function leaveAtFirst(stream) {
  for await (const _ of stream) break;
}

async function dispose(stream) {
  const subscription = stream.subscribe();
  await Promise.resolve().then().then();
  await subscription[Symbol.asyncDispose]();
}

const first = w.take(1);
const untilTheEnd = {
  'for await': drain,
  lastValueFrom: w.lastValueFrom,
  forEach: (stream) => stream.forEach(w.noop),
};
const waiters = {
  break: leaveAtFirst,
  firstValueFrom: w.firstValueFrom,
  'Symbol.asyncDispose': dispose,
  'Symbol.asyncDispose after the end': (stream) => dispose(stream.pipe(first)),
  "the iterator's Symbol.asyncDispose": async (stream) => {
    const iterator = stream[Symbol.asyncIterator]();
    await iterator.next();
    await iterator[Symbol.asyncDispose]();
  },
  ...Object.fromEntries(
    Object.entries(untilTheEnd).map(([name, consume]) => [name, (stream) => consume(stream.pipe(first))]),
  ),
};

describe.each(Object.entries(waiters))('%s', (_, consume) => {
  it('waits for a release', async () => {
    const { stream, release } = held();
    const state = watch(consume(stream));
    expect(await state()).toBe('pending');
    release.resolve();
    expect(await state()).toEqual(fulfilled);
  });

  it('rejects if that fails, and nothing is reported', async () => {
    const reported = reportedErrors();
    const { stream, release } = held();
    const state = watch(consume(stream));
    await settle();
    release.reject('stuck');
    expect([await state(), reported]).toEqual([{ error: 'stuck' }, []]);
  });

  it('waits for aborted jobs, and drops what they throw', async () => {
    const reported = reportedErrors();
    const jobs = manualJobs();
    const state = watch(consume(w.range(0, 3).pipe(w.mapAsync((n, job) => n && jobs.work(n, job), 3))));
    await jobs.finish();
    await jobs.fail(1);
    expect([await state(), jobs.aborted()]).toEqual(['pending', [1, 2]]);
    await jobs.finish(2);
    expect([await state(), reported]).toEqual([fulfilled, []]);
  });
});

describe.each(Object.entries(untilTheEnd))('%s', (_, consume) => {
  it('waits before it rejects with an earlier error, which wins', async () => {
    const reported = reportedErrors();
    const { stream, release } = held();
    const state = watch(consume(stream.pipe(w.mapAsync(() => Promise.reject('job')))));
    expect(await state()).toBe('pending');
    release.reject('release');
    expect([await state(), reported]).toEqual([{ error: 'job' }, []]);
  });

  it('rejects at the end for a release that failed on the way', async () => {
    const reported = reportedErrors();
    const { stream, release } = held();
    const streams = new Subject<w.Observable<unknown>>();
    const state = watch(consume(streams.pipe(w.switchAll())));
    streams.next(stream);
    streams.next(w.of(2));
    await settle();
    release.reject('stuck');
    expect(await state()).toBe('pending');
    streams.complete();
    expect([await state(), reported]).toEqual([{ error: 'stuck' }, []]);
  });
});

const wrapped = (stream) =>
  new w.Observable((subscriber) => {
    const inner = stream.subscribe((value) => subscriber.next(value));
    return () => inner.unsubscribe();
  });

it.each(
  Object.entries({
    'switchMap, which left it earlier': (s) =>
      w.merge(w.of(s), w.from(settle().then(() => w.of(2)))).pipe(w.switchAll()),
    'a share that is left': w.pipe(share(), first),
    'a share that ends': w.pipe(first, share()),
    'a replay that ends': w.pipe(first, shareReplay(1)),
    'a share that ends by leaving another': w.pipe(share(), first, share()),
    'a share that ends by leaving its groups': w.pipe(w.groupBy(String), w.mergeAll(), first, share()),
    'a refCount that ends': w.pipe(first, publish(), refCount()),
    'a cache that ends': w.pipe(first, cache({ ttl: 1 })),
    groupBy: w.pipe(w.groupBy(w.identity), w.mergeAll(), first),
    'groupBy, after it began': w.pipe(first, w.concatWith([]), w.groupBy(w.identity), w.mergeAll()),
    'a groupBy that outlasts it': (s) =>
      s.pipe(first, w.onErrorResumeNextWith(settle()), w.groupBy(w.identity), w.mergeAll()),
    forkJoin: (s) => w.forkJoin([s.pipe(first)]),
    onErrorResumeNext: (s) => w.onErrorResumeNext(s.pipe(first)),
    race: (s) => w.race(s, w.of(2)),
    "RxJS's operator": w.pipe(rxjs.mergeMap((n) => [n]) as any, first),
    'a subscription made by hand': w.pipe(wrapped, first),
  }),
)('cleanup is waited for through %s', async (_, through) => {
  const { stream, release } = held();
  const state = watch(w.lastValueFrom(through(stream)));
  await settle();
  expect(await state()).toBe('pending');
  release.reject('stuck');
  expect(await state()).toEqual({ error: 'stuck' });
});

it('nobody waits for a shared source that others still use', async () => {
  const { stream, release } = held();
  const shared = stream.pipe(share());
  const other = shared.subscribe();
  expect(await w.firstValueFrom(shared)).toBe(1);
  release.resolve();
  await other[Symbol.asyncDispose]();
});

it('nor for one that runs on with no subscriber, behind a share that ends', async () => {
  const { stream } = held();
  expect(await w.lastValueFrom(stream.pipe(shareReplay(1), first, share()))).toBe(1);
});

it('the last to leave a shared source waits for it, though it was running before', async () => {
  const { stream, release } = held();
  const shared = stream.pipe(shareReplay({ bufferSize: 1, refCount: true }));
  const other = shared.subscribe();
  await settle();
  const state = watch(w.firstValueFrom(shared.pipe(w.tap(() => other.unsubscribe()))));
  expect(await state()).toBe('pending');
  release.resolve();
  expect(await state()).toEqual({ value: 1 });
});

it('nobody waits for another subscription that a callback ends as a slot comes free', async () => {
  const { stream, release } = held();
  const other = stream.subscribe();
  const steps = w.concat(settle(), ['stop'], settle().then(settle));
  await drain(steps.pipe(w.tap((step) => step === 'stop' && other.unsubscribe())));
  expect(other.closed).toBe(true);
  release.resolve();
});

it('a failed release is not hidden by an EmptyError', async () => {
  const { stream, release } = held();
  release.promise.catch(w.noop);
  release.reject('stuck');
  await expect(w.lastValueFrom(w.concat(stream.pipe(first, w.ignoreElements())))).rejects.toBe('stuck');
});

it('a subscription waits for what its children left, whenever they ended', async () => {
  const { stream, release } = held();
  const all = new w.Subscription();
  all.add(stream.pipe(first).subscribe());
  await settle();
  const state = watch(all[Symbol.asyncDispose]());
  expect(await state()).toBe('pending');
  release.resolve();
  expect(await state()).toEqual({ value: undefined });
});

it.each([new Error('stuck'), 'stuck'])(
  'a break rejects for a release that failed while the body ran',
  async (error) => {
    const loop = async () => {
      for await (const _ of w.usingAsync(
        w.noop,
        () => [1],
        () => Promise.reject(error),
      )) {
        await settle();
        break;
      }
    };
    await expect(loop()).rejects.toBe(error);
  },
);

it('where nobody waits, a failed release is reported, and unsubscribe is synchronous', async () => {
  const reported = reportedErrors();
  const { stream, release } = held();
  const subscription = stream.subscribe();
  await settle();
  expect([subscription.unsubscribe(), subscription.closed]).toEqual([undefined, true]);
  release.reject('stuck');
  await settle();
  expect(reported).toEqual(['stuck']);
});

it('a promise that an ordinary teardown returns is ignored', async () => {
  const never = () => new Promise(w.noop);
  const stream = new w.Observable((subscriber) => (subscriber.add(never), subscriber.next(1))).pipe(
    w.finalize(never),
  );
  for (const consume of Object.values(waiters)) expect(await watch(consume(stream))()).toEqual(fulfilled);
});

describe('time limits hold', () => {
  const stuckJob = (jobs) => w.of(1).pipe(w.mapAsync(jobs.work));

  it.each([
    ['that it begins', () => held(w.NEVER)],
    ['that holds the completion back', () => held(w.EMPTY)],
    [
      'that holds a slot',
      ({ stream, release } = held()) => ({
        release,
        stream: w.concat(stream.pipe(first, w.ignoreElements())),
      }),
    ],
  ])('nobody waits after a timeout for a release %s', async (_, make) => {
    const reported = reportedErrors();
    const { stream, release } = make();
    const scheduler = new VirtualTimeScheduler();
    const state = watch(w.lastValueFrom(stream.pipe(w.timeout(5)), { scheduler }));
    await settle();
    scheduler.advanceBy(5);
    expect(await state()).toEqual({ error: expect.any(w.TimeoutError) });
    release.reject('stuck');
    await settle();
    expect(reported).toEqual(['stuck']);
  });

  it('nor does a slot, or the resource around a job that ignores its signal', async () => {
    const jobs = manualJobs();
    let released = false;
    const slow = w.usingAsync(
      w.noop,
      () => stuckJob(jobs),
      () => (released = true),
    );
    const limited = slow.pipe(w.timeout({ first: 1, with: () => ['late'] }));
    expect(await w.lastValueFrom(w.concat(limited, ['next']).pipe(w.toArray()))).toEqual(['late', 'next']);
    await settle();
    expect([released, jobs.aborted()]).toEqual([true, [1]]);
  });

  it.each([
    ['before the value', w.NEVER],
    ['during the wait for cleanup', oneThenSilence],
  ])('a signal that aborts %s rejects at once', async (_, values) => {
    const controller = new AbortController();
    const state = watch(w.firstValueFrom(held(values).stream, { signal: controller.signal }));
    expect(await state()).toBe('pending');
    controller.abort('enough');
    expect(await state()).toEqual({ error: 'enough' });
  });

  it('a subscription that its signal ended is disposed of at once', async () => {
    const controller = new AbortController();
    const subscription = stuckJob(manualJobs()).subscribe({}, { signal: controller.signal });
    controller.abort();
    expect(await watch(subscription[Symbol.asyncDispose]())()).toEqual({ value: undefined });
  });
});

describe('a slot is free only once its cleanup has settled', () => {
  it.each([
    ['concat', 1, (open) => w.concat(open(), open(), open())],
    ['concatMap', 1, (open) => w.range(0, 3).pipe(w.concatMap(open))],
    ['concatAll', 1, (open) => w.of(open(), open(), open()).pipe(w.concatAll())],
    ['mergeMap', 2, (open) => w.range(0, 3).pipe(w.mergeMap(open, 2))],
    ['mergeMapOrdered', 2, (open) => w.range(0, 3).pipe(w.mergeMapOrdered(open, 2))],
  ])('in %s', async (_, limit, flatten) => {
    let [connections, most] = [0, 0];
    const connect = () => (most = Math.max(most, ++connections));
    const open = () =>
      w
        .usingAsync(
          connect,
          () => oneThenSilence,
          () => settle().then(() => connections--),
        )
        .pipe(first);
    const values = [];
    for await (const value of flatten(open)) values.push(value);
    expect([values, most, connections]).toEqual([[1, 1, 1], limit, 0]);
  });

  it('be that aborted jobs, and also when it fails', async () => {
    const reported = reportedErrors();
    const jobs = manualJobs();
    const { stream, release } = held();
    const working = w.of(0, 'slow').pipe(w.mapAsync((n) => n && jobs.work(n), 2));
    const seen = record(w.concat(working.pipe(first), stream.pipe(first), ['last']));
    await settle();
    expect(seen.values).toEqual([0]);
    await jobs.finish('slow');
    expect(seen.values).toEqual([0, 1]);
    release.reject('stuck');
    await settle();
    expect([seen.values, seen.completed, reported]).toEqual([[0, 1, 'last'], true, ['stuck']]);
  });
});

describe('a pipeline with no pending cleanup', () => {
  async function ticksOf(consume) {
    let [ticks, done] = [0, false];
    void consume(w.concat(w.of(1), w.of(2).pipe(w.finalize(w.noop)))).then(() => (done = true));
    for (; !done; ticks++) await undefined;
    return ticks;
  }

  it.each([
    [w.firstValueFrom, 1],
    [w.lastValueFrom, 1],
    [untilTheEnd.forEach, 1],
    [leaveAtFirst, 3],
    [drain, 4],
  ])('takes no extra microtask, whatever is pending elsewhere', async (consume, ticks) => {
    const { stream, release } = held();
    stream.subscribe().unsubscribe();
    expect(await ticksOf(consume)).toBe(ticks);
    release.resolve();
  });

  it.each([w.firstValueFrom, w.lastValueFrom, untilTheEnd.forEach])(
    "goes on ahead of its teardown's microtasks, whatever is pending elsewhere",
    async (consume) => {
      const { stream, release } = held();
      stream.subscribe().unsubscribe();
      const order = [];
      const note = () => queueMicrotask(() => order.push('teardown'));
      await consume(w.from(settle()).pipe(share(), w.finalize(note)));
      order.push('consumer');
      await settle();
      expect(order).toEqual(['consumer', 'teardown']);
      release.resolve();
    },
  );
});

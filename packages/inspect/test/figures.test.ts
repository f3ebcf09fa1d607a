// What a snapshot and the report show of jobs, limiters, states and remote streams.
import * as w from '@weirx/core';
import { expose, release, wrap } from '@weirx/remote';
import { computed, hold, state } from '@weirx/state';
import { Subject } from '@weirx/subjects';
import { expect, onTestFinished, test, vi } from 'vitest';
import { forever, sitesIn, sleep, watch } from './fixtures/watch.js';

const at = sitesIn(import.meta.url);
const lastStage = (inspector) => inspector.snapshot().subscriptions[0].stage;

test.each([
  ['mapAsync', (work) => w.mapAsync(work, { concurrency: 2, ordered: false })],
  ['mergeMap of promises', (work) => w.mergeMap(work)],
  ['mergeMap of streams', (work) => w.mergeMap((time) => w.from(work(time)))],
])('%s shows the age of its oldest job', async (_, running) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { inspector } = watch();
  const times = new Subject();
  times.pipe(running(sleep)).subscribe();
  expect(lastStage(inspector).oldest).toBe(null);
  times.next(5000);
  await vi.advanceTimersByTimeAsync(3000);
  times.next(9000);
  await vi.advanceTimersByTimeAsync(1000);
  expect(lastStage(inspector)).toMatchObject({ running: 2, oldest: 4000 });
  expect(inspector.report()).toContain('running 2, oldest 4 s');
  await vi.advanceTimersByTimeAsync(2000);
  expect(lastStage(inspector)).toMatchObject({ running: 1, oldest: 3000 });
  await vi.advanceTimersByTimeAsync(9000);
  expect(lastStage(inspector)).toMatchObject({ running: 0, oldest: null });
});

test('a mapAsync shows who waits at its limiter', () => {
  const { inspector } = watch();
  const limiter = w.limiter({ concurrency: 2 });
  const work = w.mapAsync(forever, { concurrency: 4, limiter });
  w.range(0, 9).pipe(work).subscribe();
  limiter.run(forever);
  limiter.run(forever);
  expect(lastStage(inspector)).toMatchObject({ running: 2, limiter: { running: 2, waiting: 3 } });
  expect(inspector.report()).toContain('limiter: 2 running and 3 waiting');
});

test('a state is shown once, by its place, with its subscribers', () => {
  const { inspector } = watch();
  const count = state(0); // @state
  const double = computed(() => count.value * 2); // @computed
  const show = () => count.pipe(w.map(String)).subscribe(); // @show
  const first = show();
  show();
  double.subscribe(); // @double
  count.set(1);
  expect(inspector.snapshot().shared).toMatchObject([
    { name: 'state', site: at('state'), count: 1, subscribers: [{ site: at('show'), count: 2 }] },
    { name: 'computed', site: at('computed'), subscribers: [{ site: at('double'), count: 1 }] },
  ]);
  expect(inspector.report()).toMatch(
    /^state #1 +2 subscribers .*\n└─ subscribe ×2 .*\n +├─ from state #1 +out 4/,
  );
  first.unsubscribe();
  expect(inspector.snapshot().shared[0].subscribers).toMatchObject([{ count: 1 }]);
});

test('a held stream is shown once, under its hold, for as long as that is watched', () => {
  const { inspector } = watch();
  const latest = hold(new Subject().pipe(w.map(String)), ''); // @hold
  const watchers = [latest.subscribe(), latest.subscribe()];
  watchers[0].unsubscribe();
  expect(inspector.snapshot()).toMatchObject({
    subscriptions: [{ stage: { name: 'hold', inputs: [] } }],
    shared: [{ name: 'hold', site: at('hold'), subscribers: [{ count: 1 }], stage: { name: 'map' } }],
  });
  watchers[1].unsubscribe();
  expect(inspector.snapshot()).toEqual({ subscriptions: [], shared: [] });
});

test('both ends of a remote stream show their credit, and a slow peer is no stall', async () => {
  const { inspector, warnings } = watch({ stallAfter: 20 });
  const { port1, port2 } = new MessageChannel();
  const serving = expose({ numbers: () => w.range(0, 10_000) }, port1);
  const api = wrap(port2);
  onTestFinished(() => (release(api), serving.unsubscribe(), port1.close()));
  const reader = api.numbers()[Symbol.asyncIterator]();
  await reader.next();

  await expect
    .poll(() => inspector.snapshot().subscriptions, { timeout: 30_000 })
    .toMatchObject([
      { name: 'for await', stage: { credit: 0, queued: 255 } },
      { name: 'remote numbers', credit: 0, stage: { name: 'range', out: 256, paused: true } },
    ]);
  expect(inspector.report()).toMatch(/remote numbers +credit 0/);
  await sleep(100);
  expect(warnings).toEqual([]);
  await reader.return();
});

test('live values that are kept for a later part show at the sequence', () => {
  const { inspector } = watch();
  const live = new Subject();
  const gate = new w.Gate();
  const sequence = w.concat(['a', 'b'], live); // @concat
  sequence.subscribe(() => gate.pause(), { gate });
  live.next('kept');
  expect(lastStage(inspector)).toMatchObject({ name: 'concat', site: at('concat'), queued: 1 });
});

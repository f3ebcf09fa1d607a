import * as w from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { inspect } from '@weirx/inspect';
import { cache, connectable, share, shareReplay } from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import { Subject } from '@weirx/subjects';
import { describe, expect, test } from 'vitest';
import { chainOf, forever, sitesIn, sleep, watch } from './fixtures/watch.js';

const at = sitesIn(import.meta.url);
const stagesOf = (inspector) => chainOf(inspector.snapshot().subscriptions[0].stage);

test('gives each stage its name, place and figures, as plain JSON', () => {
  const { inspector } = watch();
  const numbers = w.range(0, 1000); // @range
  const even = w.filter((n) => n % 2 === 0); // @filter
  const stuck = w.mergeMap(() => w.NEVER, { concurrency: 2, prefetch: 3 }); // @mergeMap
  numbers.pipe(even, stuck).subscribe(); // @subscribe

  const snapshot = inspector.snapshot();
  expect(JSON.parse(JSON.stringify(snapshot))).toStrictEqual(snapshot);
  expect(snapshot.subscriptions).toMatchObject([{ name: 'subscribe', site: at('subscribe'), count: 1 }]);
  const pausedBy = { name: 'mergeMap', site: at('mergeMap') };
  expect(stagesOf(inspector)).toMatchObject([
    { name: 'range', site: at('range'), in: null, out: 9, paused: true, pausedBy },
    { name: 'filter', site: at('filter'), in: 9, out: 5, paused: true, pausedBy },
    {
      ...pausedBy,
      in: 5,
      out: 0,
      queued: 3,
      running: 2,
      paused: false,
      inners: [{ name: 'NEVER', count: 2 }],
    },
  ]);
});

test('counts through a run of steps that has been compiled', () => {
  const { inspector } = watch();
  const steps = [w.map((n) => n + 1), w.filter((n) => n % 4 === 0), w.scan((a, b) => a + b)];
  w.range(0, 40_000)
    .pipe(...steps, w.concatWith(w.NEVER))
    .subscribe();
  expect(stagesOf(inspector).map((stage) => stage.out)).toEqual([40_000, 40_000, 10_000, 10_000, 10_000]);
});

test.each([Subject, rx.Subject])('shows an operator that is built from others as one stage', (Source) => {
  const { inspector } = watch();
  new Source().pipe(w.first(Boolean), w.elementAt(2), w.delay(5), w.startWith(1), rx.pluck('a')).subscribe();
  expect(stagesOf(inspector).map(({ name }) => name)).toEqual([
    'Subject',
    'first',
    'elementAt',
    'delay',
    'startWith',
    'pluck',
  ]);
});

test('folds the subscriptions of one place, keeps their ids, and drops those that end', () => {
  const { inspector } = watch();
  const events = new Subject();
  const open = Array.from({ length: 50 }, () => events.pipe(w.map(String)).subscribe());
  events.next(1);
  const [before] = inspector.snapshot().subscriptions;
  expect(before).toMatchObject({ count: 50, stage: { count: 50, in: 50, out: 50 } });

  open.shift().unsubscribe();
  expect(inspector.snapshot().subscriptions).toMatchObject([
    { id: before.id, count: 49, stage: { id: before.stage.id } },
  ]);
  events.complete();
  expect(inspector.snapshot()).toEqual({ subscriptions: [], shared: [] });
  expect(inspector.report()).toBe('No subscription is open.');
});

test.each([
  ['share', share],
  ['shareReplay', () => shareReplay(1)],
  ['cache', () => cache({ ttl: 1000 })],
  ['share', rx.share],
  ['connectable', () => (source) => connectable(source)],
])('shows a stream that is shared by %s once, with its subscribers', (name, sharing) => {
  const { inspector } = watch();
  const events = new Subject();
  const shared = events.pipe(w.scan(Math.max), sharing());
  for (let count = 0; count < 3; count++) shared.subscribe(); // @thrice
  w.merge(shared, w.NEVER).subscribe(); // @once
  shared.connect?.();
  events.next(1);

  const snapshot = inspector.snapshot();
  const subscribers = [
    { site: at('thrice'), count: 3 },
    { site: at('once'), count: 1 },
  ];
  expect(snapshot.shared).toMatchObject([{ name, count: 1, subscribers }]);
  expect(snapshot.subscriptions[0].stage).toMatchObject({ shared: snapshot.shared[0].id, out: 3 });
  expect(JSON.stringify(snapshot).match(/"scan"/g)).toHaveLength(1);
  expect(inspector.report().match(/scan/g)).toHaveLength(1);
});

test('follows a pause through a shared stream to the operator that causes it', () => {
  const { inspector } = watch();
  const shared = connectable(w.range(0, 1000), { pace: 'slowest' });
  shared.subscribe();
  shared.pipe(w.concatMap(() => w.NEVER)).subscribe(); // @slow
  shared.connect();
  expect(inspector.snapshot().shared[0].stage.pausedBy).toEqual({ name: 'concatMap', site: at('slow') });
});

test("shows a consumer's pause and its buffer", async () => {
  const { inspector } = watch();
  const events = new Subject();
  const iterator = events[Symbol.asyncIterator](); // @iterator
  iterator.next();
  for (const value of 'abc') events.next(value);
  const consumer = { name: 'for await', site: at('iterator') };
  expect(inspector.snapshot().subscriptions).toMatchObject([
    { ...consumer, queued: 2, stage: { pausedBy: consumer } },
  ]);
});

describe('asynchronous work', () => {
  test('mapAsync has its jobs running, and its waiting values and results queued', async () => {
    const { inspector } = watch();
    const work = (n) => (n < 2 ? forever() : Promise.resolve(n));
    w.range(0, 100)
      .pipe(w.mapAsync(work, { concurrency: 5, prefetch: 4 }))
      .subscribe();
    expect(stagesOf(inspector)[1]).toMatchObject({ in: 9, running: 5, promises: 5, queued: 4 });
    await sleep(0);
    expect(stagesOf(inspector)).toMatchObject([
      { pausedBy: { name: 'mapAsync' } },
      { running: 2, queued: 7 },
    ]);
  });

  test('batch has the values of a full batch queued', () => {
    const { inspector } = watch();
    w.range(0, 100).pipe(w.batch(10), w.mapAsync(forever)).subscribe();
    expect(stagesOf(inspector)[1]).toMatchObject({ name: 'batch', in: 20, out: 1, queued: 10 });
  });

  test('usingAsync waits for a promise, and so does a slot for its release', async () => {
    const { inspector } = watch();
    const resource = w.usingAsync(Object, () => w.NEVER, forever);
    const stop = new Subject();
    w.of(1, 2)
      .pipe(w.concatMap(() => resource.pipe(w.takeUntil(stop))))
      .subscribe();
    expect(chainOf(stagesOf(inspector)[1].inners[0])[0]).toMatchObject({ name: 'usingAsync', promises: 1 });
    await sleep(0);
    stop.next();
    expect(stagesOf(inspector)[1]).toMatchObject({ inners: [], promises: 1, queued: 1 });
  });

  test('a timer belongs to the stage that set it', () => {
    const { inspector } = watch();
    const subscription = new Subject().pipe(w.timeout(1000)).subscribe();
    expect(stagesOf(inspector).map(({ timers }) => timers)).toEqual([0, 1]);
    subscription.unsubscribe();
  });
});

test('draws a report with a line for each stage', () => {
  const { inspector } = watch();
  const shared = w.range(0, 1000).pipe(share({ pace: 'slowest' }));
  const pair = (n) => w.zip(w.of(n), w.NEVER).pipe(w.map(String));
  shared.pipe(w.mergeMap(pair, 2)).subscribe();
  expect(
    inspector
      .report()
      .replace(/( +1 subscriber)? +[\d.]+ m?s.*/g, '')
      .split('\n'),
  ).toEqual([
    'share #1',
    '├─ range                       out 258, paused by mergeMap',
    '└─ subscribe',
    '   ├─ from share #1            out 258, paused by mergeMap',
    '   └─ mergeMap                 in 258, out 0, queued 256, running 2, oldest',
    '      └─ inner ×2',
    '         ├─ zip                in 2, out 0, queued 2',
    '         │  └─ input NEVER ×2  out 0',
    '         └─ map                in 0, out 0',
  ]);
  expect(inspector.report().split('\n')[0]).toMatch(/ 1 subscriber +[\d.]+ m?s {2}\S+snapshot.test.ts:\d+$/);
});

test('survives a pipeline that has called itself hundreds of times', () => {
  const { inspector } = watch();
  const ticks = new Subject();
  const poll = () => ticks.pipe(w.take(1), w.concatMap(poll));
  poll().subscribe();
  for (let round = 0; round < 500; round++) ticks.next();
  expect(JSON.stringify(inspector.snapshot())).toContain('"…"');
  expect(inspector.report()).toContain('…');
});

describe('an inspector', () => {
  test('sees only what was subscribed after it began, beside any other', () => {
    const first = watch().inspector;
    new Subject().subscribe();
    const second = watch().inspector;
    new Subject().subscribe();
    expect([first, second].map((each) => each.snapshot().subscriptions.length)).toEqual([2, 1]);
    first.stop();
    new Subject().subscribe();
    expect([first, second].map((each) => each.snapshot().subscriptions.length)).toEqual([0, 2]);
  });

  test('leaves nothing behind when stopped, and the pipelines go on', () => {
    const listeners = process.listenerCount('beforeExit');
    const { inspector } = watch();
    const events = new Subject();
    const seen = [];
    const failing = events.pipe(
      w.map(String),
      w.filter(Boolean),
      w.mergeMap((text) => [text]),
    );
    const subscription = failing.subscribe({
      next: (text) => seen.push(text),
      error: (error) => seen.push(error.stack),
    });
    inspector.stop();
    inspector.stop();
    const error = new Error('late');
    const { stack } = error;
    events.next(1);
    events.error(error);
    expect(seen).toEqual(['1', stack]);
    expect(Object.hasOwn(subscription, 'next')).toBe(false);
    expect([hooks.tracer, process.listenerCount('beforeExit')]).toEqual([undefined, listeners]);
  });

  test.each([
    [5, 'options must be an object, got 5'],
    [{ onWarning: 'log' }, 'onWarning must be a function'],
    [{ stallAfter: -1 }, 'stallAfter must be a positive number'],
    [{ backlogAfter: NaN }, 'backlogAfter must be a positive number'],
    [{ leakAfter: '5' }, 'leakAfter must be a positive number'],
  ])('refuses %o', (options, message) => {
    expect(() => inspect(options)).toThrow(`inspect: ${message}`);
    expect(hooks.tracer).toBeUndefined();
  });
});

// The laws of a sequence under a pause, over every pairing of an earlier and a later part.
import { EventEmitter } from 'node:events';
import * as w from '@weirx/core';
import { hotStream, natureOf, withInputs, withNature } from '@weirx/core/engine';
import { connect, publish, refCount, share, shareReplay } from '@weirx/multicast';
import { AsyncSubject, BehaviorSubject, Subject } from '@weirx/subjects';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../fixtures/record.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** What a loop that takes 20 ms a value gets, and what else was logged, while x and y are pushed at 15 ms and z at 300. */
async function looped(build) {
  const live = new Subject();
  const log = [];
  setTimeout(() => ['x', 'y'].forEach((value) => live.next(value)), 15);
  setTimeout(() => live.next('z'), 300);
  setTimeout(() => live.complete(), 310);
  const loop = (async () => {
    for await (const value of build(live, (line) => log.push(line))) {
      log.push(value);
      await sleep(20);
    }
  })();
  await Promise.all([vi.runAllTimersAsync(), loop]);
  return log.join(' ');
}

const numbers = () => w.of(1, 2, 3);

const earlierParts = {
  'an array': numbers,
  'a generator': () => w.defer(() => [1, 2, 3].values()),
  'a promise of an array': () => w.from(Promise.resolve([1, 2, 3])).pipe(w.mergeAll()),
  'a timer and an array': () => w.timer(5).pipe(w.switchMap(numbers)),
  'inner streams': () => numbers().pipe(w.concatMap((n) => w.of(n, 0).pipe(w.filter(Boolean)))),
  'a merge': () => w.merge(w.of(1, 2), w.of(3)),
  'a zip': () => w.zip(numbers(), w.range(0, 1000)).pipe(w.map(([n]) => n)),
  'a part of an endless range': () => w.range(1, Infinity).pipe(w.take(3)),
  'the last values': () => w.range(0, 4).pipe(w.takeLast(3)),
  'a queue': () => numbers().pipe(w.readAhead(10), w.backpressure()),
  batches: () => numbers().pipe(w.batch(1), w.map(String)),
  'finished jobs': () => numbers().pipe(w.mapAsync(async (n) => n, 4)),
  'timed buffers': () =>
    numbers().pipe(
      w.bufferTime(1000, null, 1),
      w.filter((buffer) => buffer.length > 0),
    ),
  lines: () => w.of('1\n2\n3').pipe(w.lines()),
  groups: () => numbers().pipe(w.groupBy(String), w.mergeAll()),
  windows: () => numbers().pipe(w.windowCount(2), w.mergeAll()),
  'a shared stream': () => numbers().pipe(share({ pace: 'slowest' })),
  'a connected stream': () => numbers().pipe(connect((shared) => shared)),
  'a time limit and a stop': () => numbers().pipe(w.timeout(100), w.takeUntil(w.NEVER)),
  'a recovery': () => w.throwError(() => 'no').pipe(w.catchError(numbers)),
  'a resource that takes time to release': () => w.usingAsync(w.noop, numbers, () => sleep(5)),
};

const laterParts = {
  'a subject': (live) => live,
  'a merge with an empty stream': (live) => w.merge(live, w.EMPTY),
  'a merge with a timer': (live) => w.merge(live, w.timer(1).pipe(w.ignoreElements())),
  'a join with an array': (live) => w.combineLatest([w.of(''), live], (a, b) => a + b),
  jobs: (live) => live.pipe(w.mapAsync(async (value) => value)),
  'a share that is not running': (live) => live.pipe(share()),
  'a count of references': (live) => live.pipe(publish(), refCount()),
  'a replay that is not running': (live) => live.pipe(shareReplay(1)),
  groups: (live) => live.pipe(w.groupBy(String), w.mergeAll()),
  rounds: (live) => live.pipe(w.take(1), w.repeat(3)),
  'a stream behind a short wait': (live) => w.concat(w.timer(5).pipe(w.ignoreElements()), live),
  'a stream that is subscribed in a task': (live) => live.pipe(w.subscribeOn(w.defaultScheduler)),
  'an operator of the user’s': (live) => w.EMPTY.pipe(w.operator((_, down) => down.listen(live), [live])),
  'a source of the user’s': (live) =>
    withInputs(
      w.defer(() => live),
      [live],
    ),
};

describe.each(Object.entries(earlierParts))('behind %s, a slow loop misses nothing of', (_, earlier) => {
  it.each(Object.entries(laterParts))('%s', async (_name, later) => {
    expect(await looped((live) => w.concat(earlier(), later(live)))).toBe('1 2 3 x y z');
  });
});

describe('nothing of a later part starts before its turn:', () => {
  const commit = (log) => () => (log('commit'), w.EMPTY);

  it.each([
    ['a projection', (live, log) => live.pipe(w.take(1), w.concatMap(commit(log)))],
    ['a callback', (live, log) => live.pipe(w.take(1), w.tap(commit(log)), w.ignoreElements())],
    ['a job', (live, log) => live.pipe(w.take(1), w.mapAsync(commit(log)), w.ignoreElements())],
    ['a producer', (live, log) => w.merge(live.pipe(w.ignoreElements()), w.defer(commit(log)))],
    ['a subscription', (live, log) => live.pipe(w.tap({ subscribe: commit(log) }), w.ignoreElements())],
    ['a share', (live, log) => live.pipe(w.take(1), w.tap(commit(log)), w.ignoreElements(), share())],
  ])('%s', async (_, later) => {
    const handOver = (log) => numbers().pipe(w.tap(log));
    const build = (live, log) => w.concat(handOver(log), later(live, log)).pipe(w.map(() => '·'));
    expect((await looped(build)).replaceAll(' ·', '')).toBe('1 2 3 commit');
  });

  it('a commit that was triggered meanwhile, as the loop sees it', async () => {
    const build = (live, log) => w.concat(numbers(), live.pipe(w.take(1), w.concatMap(commit(log))));
    expect(await looped(build)).toBe('1 2 3 commit');
  });

  it('the socket of a subclass of Subject', () => {
    const opened = vi.fn();
    class Socket extends Subject {
      _subscribe(subscriber) {
        opened();
        return super._subscribe(subscriber);
      }
    }
    const seen = record(new Socket().pipe(w.startWith('a', 'b')), { demand: 1 });
    expect(opened).not.toHaveBeenCalled();
    seen.request();
    expect(opened).toHaveBeenCalledOnce();
  });
});

describe('an asynchronous part piles nothing up:', () => {
  async function* file() {
    for (let chunk = 0; chunk < 3; chunk++) yield await sleep(5).then(() => 'a\nb\n');
  }

  it.each([
    ['a file', () => w.from(file()).pipe(w.lines()), 1],
    ['a file that has not been read yet', () => w.from(file()), 0],
    ['jobs', () => w.range(0, 9).pipe(w.mapAsync(() => sleep(5))), 0],
    ['promises', () => w.range(0, 900).pipe(w.concatMap(() => sleep(1))), 1],
  ])('%s', async (_, earlier, demand) => {
    const live = new Subject();
    const seen = record(w.concat(earlier(), live), { demand });
    await vi.advanceTimersByTimeAsync(50);
    expect(live.observed).toBe(false);
    live.next('stale');
    seen.request();
    await vi.runAllTimersAsync();
    live.next('fresh');
    expect(seen.values.filter((value) => value === 'stale' || value === 'fresh')).toEqual(['fresh']);
  });

  it('a file behind a header, once it has taken longer than the header was held up', async () => {
    const [live, reads] = [new Subject(), new Subject()];
    const seen = record(
      w.concat(
        ['a', 'b'],
        w.defer(() => reads),
        live,
      ),
      { demand: 1 },
    );
    await vi.advanceTimersByTimeAsync(10);
    live.next('stale');
    seen.request();
    await vi.advanceTimersByTimeAsync(9);
    expect(live.observed).toBe(true);
    await vi.advanceTimersByTimeAsync(1);
    expect(live.observed).toBe(false);
    reads.complete();
    expect(seen.values).toEqual(['a', 'b']);
  });

  it('a short wait, of whose time a plain subscriber would see nothing', async () => {
    const wait = w.timer(16).pipe(w.ignoreElements());
    expect(await looped((live) => w.concat(numbers(), wait, live))).toBe('1 2 3 z');
  });
});

describe('kept values', () => {
  it('keep their order across streams', () => {
    const [live, stop, unit] = [new Subject(), new AsyncSubject(), new BehaviorSubject('m')];
    const later = live.pipe(
      w.withLatestFrom(unit, (n, u) => n + u),
      w.takeUntil(stop),
    );
    const seen = record(w.concat(['a', 'b'], later), { demand: 1 });
    stop.next();
    live.next(1);
    unit.next('km');
    live.next(2);
    stop.complete();
    live.next(3);
    seen.request();
    expect(seen).toMatchObject({ values: ['a', 'b', '1m', '2km'], completed: true });
  });

  it('are each consumer’s own', () => {
    const emitter = new EventEmitter();
    const feed = w.fromEvent(emitter, 'n').pipe(w.startWith('a', 'b'));
    const first = record(feed, { demand: 1 });
    emitter.emit('n', 1);
    const second = record(feed, { demand: 1 });
    emitter.emit('n', 2);
    for (const seen of [second, first]) seen.request();
    emitter.emit('n', 3);
    expect([first.values, second.values]).toEqual([
      ['a', 'b', 1, 2, 3],
      ['a', 'b', 2, 3],
    ]);
    for (const seen of [second, first]) seen.unsubscribe();
    expect(emitter.listenerCount('n')).toBe(0);
  });

  it('include those of a shared stream that another consumer starts meanwhile', () => {
    const source = new Subject();
    const feed = w.defer(() => source).pipe(share(), w.startWith('a', 'b'));
    const [first, second] = [record(feed, { demand: 1 }), record(feed, { demand: 1 })];
    first.request();
    source.next(1);
    first.unsubscribe();
    source.next(2);
    second.request();
    expect(second.values).toEqual(['a', 'b', 1, 2]);
  });

  it('include one that is being delivered when their turn comes', () => {
    const live = new Subject();
    live.subscribe((value) => value === 2 && seen.request());
    const seen = record(live.pipe(w.startWith('a', 'b')), { demand: 1 });
    for (const value of [1, 2, 3]) live.next(value);
    expect(seen.values).toEqual(['a', 'b', 1, 2, 3]);
  });

  it('meet the policy of a backpressure further on', () => {
    const live = new Subject();
    const newest = w.backpressure({ capacity: 1, overflow: 'dropOldest' });
    const seen = record(live.pipe(newest, w.startWith('a', 'b')), { demand: 1 });
    for (const value of [1, 2, 3]) live.next(value);
    seen.request(1);
    seen.request();
    expect(seen.values).toEqual(['a', 'b', 3]);
  });

  it('leave the pauses of the later part’s queues in force', () => {
    const live = new Subject();
    const stuck = w.concatMap(() => w.NEVER, { prefetch: 1 });
    const seen = record(live.pipe(stuck, w.startWith('a', 'b')), { demand: 1 });
    seen.request();
    live.next(1);
    expect(live.paused).toBe(false);
    live.next(2);
    expect(live.paused).toBe(true);
  });

  it.each([
    ['hotStream', (subject) => hotStream((subscriber) => subject.subscribe(subscriber))],
    [
      'withNature',
      (subject) =>
        withNature(
          w.defer(() => subject),
          () => 'hot',
        ),
    ],
  ])('are those of a source that was marked with %s too', async (_, mark) => {
    expect(await looped((live) => w.concat(numbers(), mark(live)))).toBe('1 2 3 x y z');
  });
});

it('natureOf still tells the four kinds of stream apart', () => {
  const ended = new Subject();
  ended.complete();
  const hot = w.merge(new Subject(), new Subject()).pipe(w.distinct());
  const streams = [hot, numbers().pipe(w.map(String)), ended, w.timer(1), new BehaviorSubject(0)];
  expect(streams.map(natureOf)).toEqual(['hot', 'immediate', 'ended', 'cold', 'cold']);
});

describe('while a later part has started, and another is still to come', () => {
  function started() {
    const [first, second] = [new Subject(), new Subject()];
    const seen = record(w.concat(['a', 'b'], first, second), { demand: 1 });
    vi.advanceTimersByTime(10);
    seen.request();
    return { first, second, seen };
  }

  it('its values come at once', () => {
    const { first, seen } = started();
    first.next(1);
    expect(seen.values).toEqual(['a', 'b', 1]);
  });

  it('its producer may go on, and the other’s waits', () => {
    const { first, second } = started();
    expect([first.paused, second.paused]).toEqual([false, true]);
  });
});

it('what lies behind a running share is not recorded as well', () => {
  const source = new Subject();
  const shared = source.pipe(share());
  shared.subscribe();
  const subscribe = vi.spyOn(source, '_start');
  record(shared.pipe(w.startWith('a', 'b')), { demand: 1 });
  expect(subscribe).not.toHaveBeenCalled();
});

it('a consumer that is only a function and a gate gets the kept values', () => {
  const [live, gate, values] = [new Subject(), new w.Gate(), []];
  live.pipe(w.startWith('a', 'b')).subscribe((value) => (values.push(value), gate.pause()), { gate });
  live.next(1);
  gate.resume();
  expect(values).toEqual(['a', 'b', 1]);
});

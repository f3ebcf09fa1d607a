import { concatMap, from, lastValueFrom, map, NEVER, range, skip, take, timer, zip } from '@weirx/core';
import * as m from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo } from '../../core/test/fixtures/counting.js';
import { record, settle, valuesOf } from '../../core/test/fixtures/record.js';

const connected = (shared) => (shared.connect(), shared);

describe.each([
  ['share', m.share()],
  ['shareReplay', m.shareReplay(1)],
  ['cache', m.cache({ ttl: 1 })],
  ['refCount', (source) => source.pipe(m.publish(), m.refCount())],
  ['publish', (source) => connected(source.pipe(m.publish()))],
  ['publishReplay', (source) => connected(source.pipe(m.publishReplay(1)))],
  ['connectable', (source) => connected(m.connectable(source))],
])('%s', (_, sharing) => {
  it('pauses its source only while all its subscribers are paused', () => {
    const source = new Subject<number>();
    const shared = source.pipe(sharing);
    const [first, second] = [record(shared), record(shared)];
    first.pause();
    expect(source.paused).toBe(false);
    second.pause();
    expect(source.paused).toBe(true);
    first.request();
    expect(source.paused).toBe(false);
    first.unsubscribe();
    expect(source.paused).toBe(true);
  });

  it('wakes its source for a new subscriber', () => {
    const start = new Subject<void>();
    const source = counting();
    const shared = start.pipe(
      concatMap(() => source.stream),
      sharing,
    );
    const first = record(shared, { demand: 2 });
    start.next();
    expect(source.pulled).toBe(2);
    const second = record(shared, { demand: 3 });
    expect([second.values.length, second.values.at(-1)]).toEqual([3, first.values.at(-1)]);
  });

  it('does not deadlock when a branch far ahead meets another in zip', async () => {
    async function* numbers() {
      for (let n = 0; n < 600; n++) yield n;
    }
    const shared = from(numbers()).pipe(sharing);
    expect(await lastValueFrom(zip([shared, shared.pipe(skip(500))], { prefetch: 4 }))).toEqual([99, 599]);
  });
});

describe('a share', () => {
  it('ignores pauses during the call that connects it, so zip(s, s) sees a synchronous source whole', () => {
    const shared = range(1000).pipe(m.share());
    expect(countsUpTo(1000, valuesOf(zip(shared, shared).pipe(map(([a, b]) => (a === b ? a : NaN)))))).toBe(
      true,
    );
  });

  it('does not pause a source that has no subscribers', () => {
    const source = new Subject<number>();
    const seen = record(source.pipe(m.shareReplay(1)), { demand: 0 });
    expect(source.paused).toBe(true);
    seen.unsubscribe();
    expect([source.observed, source.paused]).toEqual([true, false]);
  });

  it('reads nothing more of a parked source when its last subscriber leaves', () => {
    const start = new Subject<void>();
    const source = counting();
    const seen = record(
      start.pipe(
        concatMap(() => source.stream),
        m.share(),
      ),
      { demand: 2 },
    );
    start.next();
    seen.unsubscribe();
    expect(source).toMatchObject({ pulled: 2, closed: true });
  });

  it('that is connected by hand heeds pauses from the start', () => {
    const source = counting();
    const shared = source.stream.pipe(m.publish());
    const seen = record(shared, { demand: 2 });
    shared.connect();
    expect([source.pulled, seen.values]).toEqual([2, [0, 1]]);
  });
});

describe("pace: 'slowest'", () => {
  const pace = 'slowest';

  it.each([
    ['share', m.share({ pace })],
    ['shareReplay', m.shareReplay({ bufferSize: 1, refCount: true, pace })],
  ])('lets %s hold an endless synchronous source back while it connects', async (_, sharing) => {
    const source = counting();
    for await (const value of source.stream.pipe(sharing, take(3))) {
      await settle();
      expect(source.pulled).toBe(value + 1);
    }
    expect(source.closed).toBe(true);
  });

  it('heeds any pause, even beside a subscriber that cannot pause, until the one who paused leaves', () => {
    const source = counting(10);
    const shared = m.connectable(source.stream, { pace });
    const fast = [];
    shared.subscribe((value) => fast.push(value));
    const slow = record(shared, { demand: 2 });
    shared.connect();
    slow.request(1);
    expect(fast).toEqual([0, 1, 2]);
    slow.unsubscribe();
    expect(fast).toHaveLength(10);
  });

  it("keeps a slow branch's queue at its prefetch", () => {
    const scheduler = new VirtualTimeScheduler();
    const source = counting(500);
    const shared = m.connectable(source.stream, { pace });
    let [done, furthestAhead] = [0, 0];
    shared.subscribe();
    shared
      .pipe(concatMap(() => timer(1), { prefetch: 8 }))
      .subscribe(() => (furthestAhead = Math.max(furthestAhead, source.pulled - done++)), { scheduler });
    shared.connect();
    scheduler.start();
    expect([done, furthestAhead]).toEqual([500, 9]);
  });

  it.each([
    ['fastest', 1000],
    ['slowest', 3],
  ])('is an option of connect, which at the %s reads %d values past a stuck branch', (chosen, pulled) => {
    const source = counting(1000);
    const stuck = concatMap(() => NEVER, { prefetch: 2 });
    const branches = (shared) => zip([shared, shared.pipe(stuck)], { prefetch: Infinity });
    source.stream.pipe(m.connect(branches, { pace: chosen })).subscribe();
    expect(source.pulled).toBe(pulled);
  });
});

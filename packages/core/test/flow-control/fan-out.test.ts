import * as w from '@weirx/core';
import { connect } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting, countsUpTo } from '../fixtures/counting.js';
import { record } from '../fixtures/record.js';

describe.each([
  ['groupBy', w.groupBy(() => 0)],
  ['window', w.window(w.NEVER)],
  ['windowCount', w.windowCount(100)],
  ['windowTime', w.windowTime(100)],
  ['windowWhen', w.windowWhen(() => w.NEVER)],
  ['windowToggle', w.windowToggle(w.of(0), () => w.NEVER)],
])('%s', (_, split) => {
  function branches() {
    const source = new Subject<number>();
    const outer = record<any>(source.pipe(split), { scheduler: new VirtualTimeScheduler() });
    source.next(0);
    return { source, outer, inner: [record(outer.values[0]), record(outer.values[0])] };
  }

  it('pauses its source only while the consumer and every branch are paused', () => {
    const { source, outer, inner } = branches();
    const all = [outer, ...inner];
    for (const each of all) each.pause();
    for (const each of all) {
      expect(source.paused).toBe(true);
      each.request();
      expect(source.paused).toBe(false);
      each.pause();
    }
  });

  it('wakes its source for a new branch', () => {
    const { source, outer, inner } = branches();
    for (const each of [outer, ...inner]) each.pause();
    let woken = false;
    source.whenReady(() => (woken = true));
    expect(woken).toBe(false);
    record(outer.values[0]);
    expect(woken).toBe(true);
  });

  it('reads no more than is asked for, once the branches are merged again', () => {
    const source = counting();
    const seen = record(source.stream.pipe(split, w.mergeAll()), {
      demand: 3,
      scheduler: new VirtualTimeScheduler(),
    });
    seen.request(200);
    expect([source.pulled, countsUpTo(203, seen.values)]).toEqual([203, true]);
  });
});

describe('groupBy', () => {
  it('does not deadlock when a group far ahead meets another in zip', () => {
    const groups = new Subject<w.Observable<number>>();
    const seen = record(
      groups.pipe(
        w.concatMap((group) => w.of(group)),
        w.take(2),
        w.zipAll({ prefetch: 1 }),
      ),
    );
    const keys = [0, 1, ...Array(1000).fill(0), ...Array(1000).fill(1)];
    w.from(keys).pipe(w.groupBy(w.identity)).subscribe(groups);
    expect([seen.values.length, seen.completed]).toEqual([1000, true]);
  });

  it.each([
    ['fastest', 5000],
    ['slowest', 5],
  ])("at the %s pace, with one group's queue full, reads %d values", (pace, pulled) => {
    const source = counting(5000);
    const stuckOnEvens = (group) =>
      group.pipe(w.concatMap(() => (group.key ? w.EMPTY : w.NEVER), { prefetch: 2 }));
    source.stream
      .pipe(
        w.groupBy((n) => n % 2, { pace }),
        w.mergeMap(stuckOnEvens),
      )
      .subscribe();
    expect(source.pulled).toBe(pulled);
  });

  it('at the slowest pace, keeps every queue within its prefetch and loses nothing', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = counting(300);
    let done = 0;
    let furthestAhead = 0;
    const work = (group) => group.pipe(w.concatMap(() => w.timer(1 + group.key * 5), { prefetch: 2 }));
    source.stream
      .pipe(
        w.groupBy((n) => n % 3, { pace: 'slowest' }),
        w.mergeMap(work),
      )
      .subscribe(() => (furthestAhead = Math.max(furthestAhead, source.pulled - done++)), { scheduler });
    scheduler.start();
    expect(done).toBe(300);
    expect(furthestAhead).toBeLessThanOrEqual(3 * (1 + 2));
  });

  it.each(['the consumer', 'a group'])('at the slowest pace, heeds a pause of %s between values', (who) => {
    const source = new Subject<number>();
    const outer = record(source.pipe(w.groupBy((n) => n % 2, { pace: 'slowest' })));
    source.next(0);
    const evens = record(outer.values[0]);
    source.next(1);
    (who === 'a group' ? evens : outer).pause();
    expect(source.paused).toBe(true);
  });

  it('at the slowest pace, goes on when the paused branch leaves', () => {
    const source = counting(10);
    let branch;
    source.stream
      .pipe(w.groupBy(() => 0, { pace: 'slowest' }))
      .subscribe((group) => (branch = record(group, { demand: 2 })));
    expect(source.pulled).toBe(2);
    branch.unsubscribe();
    expect(source.pulled).toBe(10);
  });

  it.each(['fastest', 'slowest'])('at the %s pace, takes 50,000 groups', (pace) => {
    const seen = record(
      w.range(100_000).pipe(
        w.groupBy((n) => n % 50_000, { pace }),
        w.mergeAll(),
      ),
    );
    expect(countsUpTo(100_000, seen.values)).toBe(true);
  });
});

it.each([
  ['connect', connect((shared) => shared, { pace: 'slowest' })],
  ['groupBy', w.pipe(w.groupBy(Number), w.mergeAll())],
  ['windowCount', w.pipe(w.windowCount(2), w.mergeAll())],
])('the end of the source of %s sets off no read of what is parked in it', (_, fanOut) => {
  const stop = new Subject();
  const read = [];
  const rows = w.range(0, 9).pipe(w.tap((n) => read.push(n)));
  const seen = record(rows.pipe(w.takeUntil(stop), fanOut), { demand: 1 });
  stop.next();
  expect([read, seen.completed]).toEqual([[0], true]);
});

import { concat, delay, interval, mergeMap, NEVER, of, take, timer } from '@weirx/core';
import * as m from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { record } from '../../core/test/fixtures/record.js';

const clocks = () => [new VirtualTimeScheduler(), new VirtualTimeScheduler()];
const nested = of(1).pipe(mergeMap((n) => of(n).pipe(delay(10))));

describe('a shared stream', () => {
  it.each([
    ['share', m.share()],
    ['shareReplay', m.shareReplay(1)],
    ['cache', m.cache({ ttl: 5 })],
    ['refCount', (source) => source.pipe(m.multicast(new Subject()), m.refCount())],
    ['a share of a share', (source) => source.pipe(m.share(), m.share())],
  ])(
    'by %s takes the scheduler of the subscription that connects it, into inner streams too',
    (_, sharing) => {
      const [first, second] = clocks();
      const shared = nested.pipe(sharing);
      const seen = [record(shared, { scheduler: first }), record(shared, { scheduler: second })];
      expect([first.pending, second.pending]).toEqual([1, 0]);
      first.advanceBy(10);
      expect(seen.map(({ values }) => values)).toEqual([[1], [1]]);
    },
  );

  it.each([
    ['connect', m.connect((shared) => shared)],
    ['publish', m.publish((shared) => shared)],
    ['publishReplay', m.publishReplay(1, 5, (shared) => shared)],
  ])("by %s with a selector takes each subscription's", (_, sharing) => {
    const [scheduler] = clocks();
    const seen = record(nested.pipe(sharing), { scheduler });
    scheduler.start();
    expect(seen).toMatchObject({ values: [1], completed: true });
  });

  it('takes a new scheduler with a new connection', () => {
    const [first, second] = clocks();
    const shared = interval(10).pipe(m.share());
    record(shared, { scheduler: first }).unsubscribe();
    record(shared, { scheduler: second });
    expect([first.pending, second.pending]).toEqual([0, 1]);
  });

  it('leaves the operators after it on the scheduler of their own subscription', () => {
    const [first, second] = clocks();
    const shared = timer(10).pipe(m.share());
    record(shared, { scheduler: first });
    const later = record(shared.pipe(delay(5)), { scheduler: second });
    first.start();
    expect(later.values).toEqual([]);
    second.advanceBy(5);
    expect(later.values).toEqual([0]);
  });

  it("runs a delayed reset on the connection's scheduler", () => {
    const [scheduler] = clocks();
    const source = new Subject<number>();
    const shared = source.pipe(m.share({ resetOnRefCountZero: () => timer(10) }));
    record(shared, { scheduler }).unsubscribe();
    scheduler.advanceBy(9);
    expect(source.observed).toBe(true);
    scheduler.advanceBy(1);
    expect(source.observed).toBe(false);
  });

  it.each([
    ['shareReplay', m.shareReplay(5, 10)],
    ['publishReplay', (source) => source.pipe(m.publishReplay(5, 10), m.refCount())],
  ])("by %s ages its values by the connection's scheduler", (_, sharing) => {
    const [scheduler] = clocks();
    const shared = concat(interval(4).pipe(take(3)), NEVER).pipe(sharing);
    record(shared, { scheduler });
    scheduler.advanceTo(15);
    expect(record(shared).values).toEqual([1, 2]);
  });
});

describe.each([
  ['connectable', () => m.connectable(nested)],
  ['publish', () => nested.pipe(m.publish())],
])('connect() on %s', (_, make) => {
  it('takes the scheduler that it is given', () => {
    const [own, subscribers] = clocks();
    const shared = make();
    record(shared, { scheduler: subscribers });
    shared.connect({ scheduler: own });
    expect([own.pending, subscribers.pending]).toEqual([1, 0]);
  });

  it('takes that of a waiting subscriber otherwise, not of one who has left', () => {
    const [gone, waiting] = clocks();
    const shared = make();
    const leaver = record(shared, { scheduler: gone });
    record(shared, { scheduler: waiting });
    leaver.unsubscribe();
    shared.connect();
    expect([gone.pending, waiting.pending]).toEqual([0, 1]);
  });
});

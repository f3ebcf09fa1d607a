import * as w from '@weirx/core';
import { cache, shareReplay } from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../fixtures/record.js';

const hour = 3_600_000;
const month = 30 * 24 * hour;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const one = w.concat(w.of(1), w.NEVER);

/** Streams whose first signal is due after `wait`. */
const waiting: Record<string, (wait: number) => w.Observable<unknown>> = {
  timer: (wait) => w.timer(wait),
  'timer to a date': (wait) => w.timer(new Date(Date.now() + wait)),
  interval: (wait) => w.interval(wait),
  delay: (wait) => one.pipe(w.delay(wait)),
  debounceTime: (wait) => one.pipe(w.debounceTime(wait)),
  auditTime: (wait) => one.pipe(w.auditTime(wait)),
  sampleTime: (wait) => one.pipe(w.sampleTime(wait)),
  bufferTime: (wait) => one.pipe(w.bufferTime(wait)),
  timeout: (wait) => w.NEVER.pipe(w.timeout(wait), w.materialize()),
  rateLimit: (wait) => w.of(1, 2).pipe(w.rateLimit(1, wait), w.skip(1)),
  repeat: (wait) => w.of(1).pipe(w.repeat({ delay: wait }), w.skip(1)),
};

describe.each(Object.entries(waiting))('%s on the default scheduler', (_, make) => {
  function expectDue(wait: number, meanwhile = () => {}) {
    const seen = record(make(wait));
    vi.advanceTimersByTime(1);
    meanwhile();
    vi.advanceTimersByTime(wait - 2);
    expect(seen.values).toHaveLength(0);
    vi.advanceTimersByTime(1);
    expect(seen.values).toHaveLength(1);
    seen.unsubscribe();
    expect(vi.getTimerCount()).toBe(0);
  }

  it('waits 30 days', () => expectDue(month));

  it.each([-hour, hour])('is on time when the wall clock is set by %d ms', (shift) => {
    expectDue(100, () => vi.setSystemTime(Date.now() + shift));
  });
});

describe.each([-hour, hour])('with the wall clock set by %d ms', (shift) => {
  const setClock = () => vi.setSystemTime(Date.now() + shift);

  it('debounceTime counts from the newest value', () => {
    const source = new Subject<string>();
    const seen = record(source.pipe(w.debounceTime(100)));
    source.next('a');
    vi.advanceTimersByTime(50);
    source.next('b');
    setClock();
    vi.advanceTimersByTime(99);
    expect(seen.values).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(seen.values).toEqual(['b']);
  });

  it('timeInterval measures the time that passed, and timestamp reads the new date', () => {
    const start = Date.now();
    const seen = record(w.timer(100).pipe(w.timeInterval(), w.timestamp()));
    setClock();
    vi.advanceTimersByTime(100);
    expect(seen.values).toEqual([{ timestamp: start + shift + 100, value: { interval: 100, value: 0 } }]);
  });

  it.each([
    ['cache', cache({ ttl: 100 }), [1]],
    ['shareReplay', shareReplay(1, 100), []],
  ])('%s keeps a value as long as it was told to', (_, keep, afterwards) => {
    let runs = 0;
    const kept = w.defer(() => w.of(runs++)).pipe(keep);
    record(kept);
    setClock();
    vi.advanceTimersByTime(99);
    expect(record(kept).values).toEqual([0]);
    vi.advanceTimersByTime(1);
    expect(record(kept).values).toEqual(afterwards);
  });
});

describe('under fake timers that leave performance.now alone', () => {
  beforeEach(() => {
    vi.useRealTimers();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  });

  it.each(Object.entries(waiting))('%s goes by the timers', (_, make) => {
    const seen = record(make(hour));
    vi.advanceTimersByTime(hour / 2);
    expect(seen.values).toHaveLength(0);
    vi.advanceTimersByTime(hour / 2);
    expect(seen.values).toHaveLength(1);
    seen.unsubscribe();
  });

  it('rateLimit keeps its rate', () => {
    const seen = record(w.range(0, 6).pipe(w.rateLimit(2, hour)));
    const counts = [0.5, 1, 1].map((hours) => (vi.advanceTimersByTime(hours * hour), seen.values.length));
    expect([counts, seen.completed]).toEqual([[2, 4, 6], true]);
  });
});

it.each([
  ['an element', {}],
  ['a function', () => {}],
])('interval ticks on a page whose `schedule` is %s', (_, schedule) => {
  const page = { closed: false, schedule, window: {} };
  page.window = page;
  const scheduler = {
    now: () => Date.now(),
    schedule: (task, delay) => {
      const timer = setTimeout(() => task.call(page), delay);
      return { unsubscribe: () => clearTimeout(timer) };
    },
  };
  const seen = record(w.interval(5), { scheduler });
  vi.advanceTimersByTime(15);
  expect(seen).toMatchObject({ values: [0, 1, 2], error: undefined });
  seen.unsubscribe();
});

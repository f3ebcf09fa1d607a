import { defaultScheduler, interval, timer } from '@weirx/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { signalsOf } from '../fixtures/probes.js';

const day = 86_400_000;

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe('delays', () => {
  beforeEach(() => void vi.useFakeTimers());

  it.each([-day, day])('do not change when the wall clock is set by %i ms', (jump) => {
    const log = signalsOf(interval(100));
    vi.advanceTimersByTime(150);
    vi.setSystemTime(Date.now() + jump);
    vi.advanceTimersByTime(149);
    expect(log).toEqual([0, 1]);
    vi.advanceTimersByTime(1);
    expect(log).toEqual([0, 1, 2]);
  });

  it('beyond 2^31 ms wait as asked, and can be cancelled on the way', () => {
    const [task, cancelled] = [vi.fn(), vi.fn()];
    defaultScheduler.schedule(task, 60 * day);
    const other = defaultScheduler.schedule(cancelled, 60 * day);
    vi.advanceTimersByTime(60 * day - 1);
    other.unsubscribe();
    expect(task).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect([task.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0]);
  });

  it('of Infinity never end', () => {
    const log = signalsOf(timer(Infinity));
    vi.advanceTimersByTime(3650 * day);
    expect(log).toEqual([]);
  });

  it('to a date go by the wall clock', () => {
    vi.setSystemTime(new Date('2030-01-01T00:00:00Z'));
    const log = signalsOf(timer(new Date('2030-01-01T00:00:05Z')));
    vi.advanceTimersByTime(4999);
    expect(log).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(log).toEqual([0, 'complete']);
  });
});

describe('periodic work', () => {
  /** The times of an interval's ticks on a host whose timers fire `lateness(tick)` ms late. */
  function tickTimes(count, lateness) {
    let now = 0;
    let pending;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    vi.spyOn(globalThis, 'setTimeout').mockImplementation((task, delay) => void (pending = { task, delay }));
    const times = [];
    const subscription = interval(100).subscribe(() => times.push(now));
    while (times.length < count) {
      now += pending.delay + lateness(times.length);
      pending.task();
    }
    subscription.unsubscribe();
    vi.restoreAllMocks();
    return times;
  }

  it('does not drift', () => {
    expect(tickTimes(1000, () => 3).at(-1)).toBe(100_003);
  });

  it('does not burst after a stall, and finds its beat again', () => {
    expect(tickTimes(5, (tick) => (tick === 1 ? 1020 : 0))).toEqual([100, 1220, 1300, 1400, 1500]);
  });

  it.each([95, 1095])('keeps half a period between ticks after one that is %i ms late', (late) => {
    const [, stalled, next] = tickTimes(3, (tick) => (tick === 1 ? late : 0));
    expect(next - stalled).toBeGreaterThanOrEqual(50);
  });

  it('keeps its period under fake timers that leave the monotonic clock alone', () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    const log = signalsOf(interval(60_000));
    vi.advanceTimersByTime(180_000);
    expect(log).toEqual([0, 1, 2]);
  });
});

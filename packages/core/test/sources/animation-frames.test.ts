import { animationFrames, map, take } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record } from '../fixtures/record.js';

function fakeDisplay() {
  const requests = new Map();
  let serial = 0;
  vi.stubGlobal('requestAnimationFrame', (callback) => (requests.set(++serial, callback), serial));
  vi.stubGlobal('cancelAnimationFrame', (id) => requests.delete(id));
  const paint = (time) => {
    const callbacks = [...requests.values()];
    requests.clear();
    for (const callback of callbacks) callback(time);
  };
  return { requests, paint };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('animationFrames', () => {
  it("emits the host's frame times, and cancels its request on unsubscription", () => {
    const display = fakeDisplay();
    const seen = record(animationFrames());
    display.paint(100);
    display.paint(108);
    expect(seen.values.map((frame) => frame.timestamp)).toEqual([100, 108]);
    expect(display.requests.size).toBe(1);
    seen.unsubscribe();
    expect(display.requests.size).toBe(0);
  });

  it('asks for no frame after its last', () => {
    const display = fakeDisplay();
    record(animationFrames().pipe(take(1)));
    display.paint(0);
    expect(display.requests.size).toBe(0);
  });

  it('reads both times off a clock of its own', () => {
    const display = fakeDisplay();
    let now = 1000;
    const seen = record(animationFrames({ now: () => now }));
    now = 1020;
    display.paint(5);
    expect(seen.values).toEqual([{ timestamp: 1020, elapsed: 20 }]);
  });

  it("prefers the subscription's scheduler to the display", () => {
    const display = fakeDisplay();
    const scheduler = new VirtualTimeScheduler();
    scheduler.advanceBy(100);
    const seen = record(animationFrames(), { scheduler });
    scheduler.advanceBy(40);
    expect(display.requests.size).toBe(0);
    expect(seen.values).toEqual([
      { timestamp: 116, elapsed: 16 },
      { timestamp: 132, elapsed: 32 },
    ]);
  });

  it('falls back on timers where there is no display', () => {
    vi.useFakeTimers();
    const seen = record(animationFrames().pipe(map((frame) => frame.elapsed)));
    vi.advanceTimersByTime(50);
    seen.unsubscribe();
    expect([seen.values, vi.getTimerCount()]).toEqual([[16, 32, 48], 0]);
  });
});

import { getEventListeners } from 'node:events';
import { defer, NEVER, of, range, takeUntil, tap } from '@weirx/core';
import { describe, expect, it, vi } from 'vitest';
import { signalsOf } from '../fixtures/probes.js';
import { record } from '../fixtures/record.js';

describe('takeUntil with a signal', () => {
  it('completes at the abort, inside a delivery too', () => {
    const controller = new AbortController();
    const numbers = range(1, Infinity).pipe(tap((n) => n === 3 && controller.abort()));
    expect(signalsOf(numbers.pipe(takeUntil(controller.signal)))).toEqual([1, 2, 'complete']);
  });

  it('completes under a pause', () => {
    const controller = new AbortController();
    const seen = record(NEVER.pipe(takeUntil(controller.signal)), { demand: 0 });
    controller.abort();
    expect(seen.completed).toBe(true);
  });

  it('starts nothing if it has aborted by the time of the subscription', () => {
    const controller = new AbortController();
    const start = vi.fn(() => of(1));
    const stream = defer(start).pipe(takeUntil(controller.signal));
    controller.abort();
    expect([signalsOf(stream), start.mock.calls]).toEqual([['complete'], []]);
  });

  it('leaves no listener on a signal that outlives it', () => {
    const { signal } = new AbortController();
    expect(signalsOf(of(1).pipe(takeUntil(signal)))).toEqual([1, 'complete']);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

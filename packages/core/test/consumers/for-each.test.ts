import { getEventListeners } from 'node:events';
import { defer, finalize, NEVER, of, range, usingAsync } from '@weirx/core';
import { describe, expect, it, vi } from 'vitest';
import { settle } from '../fixtures/record.js';

const reason = new Error('enough');

describe('forEach with a signal', () => {
  it('unsubscribes at the abort, and rejects with its reason', async () => {
    const controller = new AbortController();
    const log = [];
    const done = range(1, Infinity)
      .pipe(finalize(() => log.push('left')))
      .forEach((n) => log.push(n) === 2 && controller.abort(reason), { signal: controller.signal });
    await expect(done).rejects.toBe(reason);
    expect(log).toEqual([1, 2, 'left']);
  });

  it('starts nothing if it has aborted already', async () => {
    const start = vi.fn(() => of(1));
    await expect(defer(start).forEach(() => {}, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    expect(start).not.toHaveBeenCalled();
  });

  it.each([
    ['is running', NEVER],
    ['has completed', of(1)],
  ])('does not wait for the release of a stream that %s', async (_, values) => {
    const controller = new AbortController();
    const stream = usingAsync(
      async () => {},
      () => values,
      () => new Promise(() => {}),
    );
    const done = stream.forEach(() => {}, { signal: controller.signal });
    await settle();
    controller.abort(reason);
    await expect(done).rejects.toBe(reason);
  });

  it('leaves no listener on a signal that outlives it', async () => {
    const { signal } = new AbortController();
    await of(1).forEach(() => {}, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('still takes the class of its promise instead', () => {
    class Own extends Promise {}
    expect(of(1).forEach(() => {}, Own)).toBeInstanceOf(Own);
  });
});

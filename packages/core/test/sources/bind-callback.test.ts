import { bindCallback, bindNodeCallback } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { describe, expect, it, vi } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

const boom = new Error('boom');

describe('bindCallback', () => {
  it.each([
    [[], undefined],
    [[1], 1],
    [
      [1, 2],
      [1, 2],
    ],
  ])('turns the results %j into %j', (results, value) => {
    expect(valuesOf(bindCallback((done) => done(...results))())).toEqual([value]);
  });

  it('calls the function once, at the first subscription, and gives its first result to all', () => {
    const action = vi.fn();
    const stream = bindCallback(action)('argument');
    expect(action).not.toHaveBeenCalled();
    const early = [record(stream), record(stream)];
    const [, callback] = action.mock.calls[0];
    callback('first');
    callback('second');
    for (const seen of [...early, record(stream)]) {
      expect(seen).toMatchObject({ values: ['first'], completed: true });
    }
    expect(action.mock.calls).toEqual([['argument', callback]]);
  });

  it('passes this on, and spreads the results into a selector', () => {
    const bound = bindCallback(
      function (n, done) {
        done(this.base, n);
      },
      (a, b) => a + b,
    );
    expect(valuesOf(bound.call({ base: 40 }, 2))).toEqual([42]);
  });

  it('fails if the function throws, even after it has called back', () => {
    const bound = bindCallback((done) => {
      done(1);
      throw boom;
    });
    expect(record(bound())).toMatchObject({ values: [], error: boom });
  });

  it('calls and emits in tasks of its own scheduler', () => {
    const scheduler = new VirtualTimeScheduler();
    const action = vi.fn((done) => done(1));
    const seen = record(bindCallback(action, scheduler)());
    expect(action).not.toHaveBeenCalled();
    scheduler.start();
    expect(seen).toMatchObject({ values: [1], completed: true });
  });
});

describe('bindNodeCallback', () => {
  it.each([null, undefined])('takes %s first for success', (noError) => {
    expect(valuesOf(bindNodeCallback((done) => done(noError, 1, 2))())).toEqual([[1, 2]]);
  });

  it('gives the error to early and late subscribers', () => {
    const action = vi.fn();
    const stream = bindNodeCallback(action)();
    const early = record(stream);
    action.mock.calls[0][0](boom);
    expect([early.error, record(stream).error, action.mock.calls.length]).toEqual([boom, boom, 1]);
  });
});

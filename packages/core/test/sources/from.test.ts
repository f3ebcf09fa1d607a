import { EventEmitter, on } from 'node:events';
import { filter, from, lastValueFrom, map, Observable, range, take, toArray } from '@weirx/core';
import * as rx from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { counting } from '../fixtures/counting.js';
import { record, settle, valuesOf } from '../fixtures/record.js';

const boom = new Error('boom');
const all = (input) => lastValueFrom(from(input).pipe(toArray()));

describe('from an array or an array-like', () => {
  it.each([
    ['an array', [1, 2], [1, 2]],
    ['an empty array', [], []],
    ['a typed array', Uint8Array.of(1, 2), [1, 2]],
    ['a string', 'ab', ['a', 'b']],
    ['an object with a length', { length: 2, 0: 'a' }, ['a', undefined]],
  ])('emits %s synchronously', (_, input, values) => {
    expect(valuesOf(from(input))).toEqual(values);
  });

  it('carries on where a pause left it, and completes with its last value', () => {
    const seen = record(from([1, 2, 3]), { demand: 1 });
    expect(seen).toMatchObject({ values: [1], completed: false });
    seen.request(2);
    expect(seen).toMatchObject({ values: [1, 2, 3], completed: true });
  });
});

describe('from an iterable', () => {
  it('iterates afresh for each subscriber', () => {
    const entries = from(new Map([['a', 1]]));
    expect([valuesOf(entries), valuesOf(entries)]).toEqual([[['a', 1]], [['a', 1]]]);
  });

  it('ends the iterator when the consumer has had enough', () => {
    const source = counting();
    expect(valuesOf(source.stream.pipe(take(2)))).toEqual([0, 1]);
    expect(source).toMatchObject({ pulled: 2, closed: true });
  });

  it('ends the iterator of a subscriber that leaves while paused', () => {
    const source = counting();
    const seen = record(source.stream, { demand: 2 });
    expect(source).toMatchObject({ pulled: 2, closed: false });
    seen.unsubscribe();
    expect(source).toMatchObject({ pulled: 2, closed: true });
  });

  it('ends a generator that unsubscribes from inside itself', () => {
    const log = [];
    function* leaving() {
      try {
        seen.unsubscribe();
        yield 1;
        log.push('resumed');
      } finally {
        log.push('closed');
      }
    }
    const seen = record(from(leaving()), { demand: 0 });
    seen.request();
    expect([log, seen.values, seen.error]).toEqual([['closed'], [], undefined]);
  });

  it.each([0, Infinity])('fails with what the iterator throws, starting with a demand of %d', (demand) => {
    function* failing() {
      yield 1;
      throw boom;
    }
    const seen = record(from(failing()), { demand });
    seen.request();
    expect(seen).toMatchObject({ values: [1], error: boom });
  });

  it.each([
    ['a generator', () => counting().stream],
    ['a range', () => range(0, Infinity)],
  ])('produces nothing of %s ahead of a for await loop', async (_, endless) => {
    let produced = -1;
    const evens = endless().pipe(
      map((n) => (produced = n)),
      filter((n) => n % 2 === 0),
    );
    for await (const n of evens) {
      await settle();
      expect(produced).toBe(n);
      if (n === 6) break;
    }
    expect(produced).toBe(6);
  });
});

describe('from a promise', () => {
  it('emits its value later, and completes', async () => {
    const seen = record(from(Promise.resolve(1)));
    expect(seen.values).toEqual([]);
    await settle();
    expect(seen).toMatchObject({ values: [1], completed: true });
  });

  it('fails with its reason', async () => {
    await expect(all(Promise.reject(boom))).rejects.toBe(boom);
  });

  it('takes a thenable that returns nothing', async () => {
    expect(await all({ then: (resolve) => void resolve(1) })).toEqual([1]);
  });

  it('is silent for a subscriber that has left', async () => {
    const seen = [record(from(Promise.resolve(1))), record(from(Promise.reject(boom)))];
    for (const each of seen) each.unsubscribe();
    await settle();
    for (const each of seen) expect(each).toMatchObject({ values: [], completed: false, error: undefined });
  });
});

describe('from an async iterable', () => {
  function endless() {
    const state = { pulled: 0, closed: false };
    async function* numbers() {
      try {
        for (;;) yield state.pulled++;
      } finally {
        state.closed = true;
      }
    }
    return [state, from(numbers())] as const;
  }

  it('reads only what is asked for, and ends the iterator while paused', async () => {
    const [state, stream] = endless();
    const seen = record(stream, { demand: 0 });
    await settle();
    expect(state.pulled).toBe(0);
    seen.request(3);
    await settle();
    expect([state.pulled, seen.values]).toEqual([3, [0, 1, 2]]);
    seen.unsubscribe();
    await settle();
    expect(state).toEqual({ pulled: 3, closed: true });
  });

  it('holds back the value of a read that was under way at the pause', async () => {
    const [state, stream] = endless();
    const seen = record(stream);
    seen.pause();
    await settle();
    expect([state.pulled, seen.values]).toEqual([1, []]);
    seen.request(1);
    expect(seen.values).toEqual([0]);
    seen.unsubscribe();
  });

  it('ends an iterator that is idle, at once', () => {
    const emitter = new EventEmitter();
    const seen = record(from(on(emitter, 'data')));
    expect(emitter.listenerCount('data')).toBe(1);
    seen.unsubscribe();
    expect(emitter.listenerCount('data')).toBe(0);
  });

  it.each([
    ['is done', async () => ({ done: true }), { completed: true }],
    ['rejects', () => Promise.reject(boom), { error: boom }],
    ['throws', () => JSON.parse('{'), { error: expect.any(SyntaxError) }],
  ])('does not call return on an iterator that %s', async (_, next, end) => {
    const iterator = { next, return: vi.fn() };
    const seen = record(from({ [Symbol.asyncIterator]: () => iterator }));
    await settle();
    expect(seen).toMatchObject(end);
    expect(iterator.return).not.toHaveBeenCalled();
  });
});

describe("from another library's observable", () => {
  it('returns one of its own as it is', () => {
    const stream = range(3);
    expect(from(stream)).toBe(stream);
  });

  it('passes on the values, the completion and the error of an RxJS stream', () => {
    expect(from(rx.of(1))).toBeInstanceOf(Observable);
    expect(valuesOf(from(rx.of(1, 2)))).toEqual([1, 2]);
    expect(record(from(rx.throwError(() => boom))).error).toBe(boom);
  });

  it('stops an endless synchronous RxJS source', () => {
    let produced = 0;
    const source = rx.range(0, 1e6).pipe(rx.tap(() => produced++));
    expect(valuesOf(from(source).pipe(take(2)))).toEqual([0, 1]);
    expect(produced).toBe(2);
  });

  it('unsubscribes from one that is idle', () => {
    const subject = new rx.Subject();
    const seen = record(from(subject));
    expect(subject.observed).toBe(true);
    seen.unsubscribe();
    expect(subject.observed).toBe(false);
  });

  it('takes a store that has the interop key', () => {
    const unsubscribe = vi.fn();
    const subscribe = (observer) => (observer.next('state'), { unsubscribe });
    const store = { subscribe: vi.fn(), [Symbol.observable ?? '@@observable']: () => ({ subscribe }) };
    expect(valuesOf(from(store).pipe(take(1)))).toEqual(['state']);
    expect(unsubscribe).toHaveBeenCalledOnce();
    expect(store.subscribe).not.toHaveBeenCalled();
  });

  it("ends one of the browser's kind by its signal", () => {
    const subscribe = vi.fn((observer, _options) => void observer.next(1));
    const seen = record(from({ subscribe }));
    const { signal } = subscribe.mock.calls[0][1];
    expect([seen.values, signal.aborted]).toEqual([[1], false]);
    seen.unsubscribe();
    expect(signal.aborted).toBe(true);
  });
});

import * as rx from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, vi } from 'vitest';
import { countingGenerator, nextTask } from '../kernel/probes.js';

const done = { done: true, value: undefined };
const result = (value) => ({ done: false, value });

describe('for await', () => {
  it.each([
    ['range', () => rx.range(0, Infinity)],
    ['generator', () => rx.from(countingGenerator())],
  ])('produces nothing ahead of the loop from an endless %s', async (_name, make) => {
    let newest;
    const evens = make().pipe(
      rx.map((n) => (newest = n)),
      rx.filter((n) => n % 2 === 0),
    );
    for await (const n of evens) {
      await nextTask();
      expect(newest).toBe(n);
      if (n === 6) break;
    }
    expect(newest).toBe(6);
  });

  it('subscribes at the first next, and unsubscribes on leaving', async () => {
    const subject = new Subject();
    const iterator = subject[Symbol.asyncIterator]();
    expect(subject.observed).toBe(false);
    const pending = iterator.next();
    expect(subject.observed).toBe(true);
    expect(await iterator.return()).toEqual(done);
    expect([await pending, await iterator.next(), subject.observed]).toEqual([done, done, false]);
  });

  it('answers overlapping calls in order', async () => {
    const iterator = rx.of(1, 2).pipe(rx.delay(1))[Symbol.asyncIterator]();
    expect(await Promise.all([1, 2, 3, 4].map(() => iterator.next()))).toEqual([
      result(1),
      result(2),
      done,
      done,
    ]);
  });

  it('delivers what arrived meanwhile before an error, and throws that once', async () => {
    const subject = new Subject();
    const iterator = subject[Symbol.asyncIterator]();
    const first = iterator.next();
    subject.next(1);
    subject.next(2);
    subject.error(undefined);
    expect([await first, await iterator.next()]).toEqual([result(1), result(2)]);
    await expect(iterator.next()).rejects.toBeUndefined();
    expect(await iterator.next()).toEqual(done);
  });
});

describe.each([
  ['firstValueFrom', 1],
  ['lastValueFrom', 3],
])('%s', (name, expected) => {
  const valueFrom = rx[name];

  it('gives the value, the default, or the error', async () => {
    expect(await valueFrom(rx.of(1, 2, 3))).toBe(expected);
    expect(await valueFrom(rx.EMPTY, { defaultValue: undefined })).toBeUndefined();
    await expect(valueFrom(rx.EMPTY)).rejects.toBeInstanceOf(rx.EmptyError);
    await expect(valueFrom(rx.throwError(() => 'x'))).rejects.toBe('x');
  });

  it("unsubscribes and rejects with the signal's reason", async () => {
    const controller = new AbortController();
    const teardown = vi.fn();
    const producer = vi.fn(() => teardown);
    const ask = () => valueFrom(new rx.Observable(producer), { signal: controller.signal });
    const pending = ask();
    controller.abort('enough');
    await expect(pending).rejects.toBe('enough');
    await expect(ask()).rejects.toBe('enough');
    expect([producer.mock.calls.length, teardown.mock.calls.length]).toEqual([1, 1]);
  });

  it('runs on the given scheduler', async () => {
    const scheduler = { now: () => 0, schedule: (task) => (task(), new rx.Subscription()) };
    expect(await valueFrom(rx.timer(1e9), { scheduler })).toBe(0);
  });
});

it('firstValueFrom stops an endless synchronous source', async () => {
  expect(await rx.firstValueFrom(rx.range(7, Infinity))).toBe(7);
});

it('forEach rejects and unsubscribes when its callback throws', async () => {
  const endless = countingGenerator();
  await expect(rx.from(endless).forEach((n) => expect(n).toBeLessThan(2))).rejects.toThrow();
  expect([endless.pulled, endless.closed]).toEqual([3, true]);
});

import * as rx from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, vi } from 'vitest';
import { countingGenerator, nextTask } from '../fixtures/probes.js';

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

  it('answers a call that the source itself makes, and the one that set it off', async () => {
    const inner = [];
    const iterator = rx
      .range(0, 5)
      .pipe(rx.tap((n) => n === 1 && inner.push(iterator.next())))
      [Symbol.asyncIterator]();
    const outer = [iterator.next(), iterator.next()];
    const results = await Promise.all([...outer, ...inner]);
    expect(results.map(({ value }) => value)).toEqual([0, 2, 1]);
  });

  it('loses no value of a source that cannot wait and calls next itself', async () => {
    let inner;
    const iterator = new rx.Observable((subscriber) => {
      subscriber.next('a');
      inner = iterator.next();
      subscriber.next('b');
    })[Symbol.asyncIterator]();
    const outer = iterator.next();
    expect([(await outer).value, (await inner).value]).toEqual(['a', 'b']);
  });

  it('keeps a value that had come before the source returned the iterator', async () => {
    const iterator = new rx.Observable((subscriber) => {
      subscriber.next('a');
      void iterator.return();
    })[Symbol.asyncIterator]();
    expect(await iterator.next()).toEqual({ value: 'a', done: false });
  });

  it('never subscribes once it has been returned', async () => {
    let subscriptions = 0;
    const iterator = rx.defer(() => rx.of(++subscriptions))[Symbol.asyncIterator]();
    await iterator.return();
    expect([await iterator.next(), subscriptions]).toEqual([{ value: undefined, done: true }, 0]);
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

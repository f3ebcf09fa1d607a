import * as w from '@weirx/core';
import { describe, expect, it } from 'vitest';
import { deferred, watch } from '../fixtures/jobs.js';
import { record, settle } from '../fixtures/record.js';
import { reportedErrors } from '../fixtures/probes.js';

/** An endless generator, whose `finally` ends when the test says. */
function generator() {
  const closing = deferred();
  async function* run() {
    try {
      for (;;) yield 1;
    } finally {
      await closing.promise;
    }
  }
  return { closing, stream: w.from(run()) };
}

const leavers = {
  break: async (stream) => {
    for await (const _ of stream) break;
  },
  'Symbol.asyncDispose, from inside a delivery': (stream) =>
    new Promise((resolve) => {
      const subscription = stream.subscribe(() => resolve(subscription[Symbol.asyncDispose]()));
    }),
};

describe.each(Object.entries(leavers))('%s', (_, leave) => {
  it('waits for each iterator that it closes', async () => {
    const [a, b] = [generator(), generator()];
    const state = watch(leave(w.zip([a.stream, b.stream], { prefetch: 1 })));
    a.closing.resolve();
    expect(await state()).toBe('pending');
    b.closing.resolve();
    expect(await state()).toEqual({ value: undefined });
  });

  it('rejects if closing does, and nothing is reported', async () => {
    const reported = reportedErrors();
    const { stream, closing } = generator();
    const state = watch(leave(stream));
    await settle();
    closing.reject('stuck');
    expect([await state(), reported]).toEqual([{ error: 'stuck' }, []]);
  });

  it('rejects with the very error of a return() that throws at once', async () => {
    const iterator = {
      next: async () => ({ value: 1 }),
      return() {
        throw 'stuck';
      },
    };
    await expect(leave(w.from({ [Symbol.asyncIterator]: () => iterator }))).rejects.toBe('stuck');
  });

  it('does not wait for one with a read in flight', async () => {
    const silent = (async function* () {
      yield await new Promise(w.noop);
    })();
    expect(await watch(leave(w.merge(silent, Promise.resolve(1))))()).toEqual({ value: undefined });
  });
});

it("the error of a loop's body wins, once the iterator has closed", async () => {
  const { stream, closing } = generator();
  const loop = async () => {
    for await (const _ of stream) throw 'body';
  };
  const state = watch(loop());
  expect(await state()).toBe('pending');
  closing.reject('stuck');
  expect(await state()).toEqual({ error: 'body' });
});

it('nothing else waits for an iterator, and its failure is then reported', async () => {
  const reported = reportedErrors();
  const [a, b] = [generator(), generator()];
  expect(await w.firstValueFrom(a.stream)).toBe(1);
  const seen = record(w.concat(b.stream.pipe(w.take(1)), [2]));
  a.closing.reject('stuck');
  await settle();
  expect([seen.values, reported]).toEqual([[1, 2], ['stuck']]);
});

it('a generator that delegates to a stream, and is thrown into, gets its own error after the cleanup', async () => {
  const { stream, closing } = generator();
  const outer = (async function* () {
    yield* stream;
  })();
  await outer.next();
  const state = watch(outer.throw('own'));
  expect(await state()).toBe('pending');
  closing.reject('stuck');
  expect(await state()).toEqual({ error: 'own' });
});

it('`await using` closes an iterator, and waits for it', async () => {
  const { stream, closing } = generator();
  const iterator = stream[Symbol.asyncIterator]();
  const readOne = async () => {
    await using held = iterator;
    return (await held.next()).value;
  };
  const state = watch(readOne());
  expect(await state()).toBe('pending');
  closing.resolve();
  expect([await state(), await iterator.next()]).toEqual([{ value: 1 }, { value: undefined, done: true }]);
});

it('an iterator that was thrown into is done, and never subscribes', async () => {
  const iterator = w.throwError(() => 'subscribed')[Symbol.asyncIterator]();
  await expect(iterator.throw('own')).rejects.toBe('own');
  expect(await iterator.next()).toEqual({ value: undefined, done: true });
});

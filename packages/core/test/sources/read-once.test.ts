import { EventEmitter, on } from 'node:events';
import { Readable } from 'node:stream';
import { defer, firstValueFrom, from, lastValueFrom, retry, take, timeout, toArray } from '@weirx/core';
import { describe, expect, it } from 'vitest';
import { record, settle } from '../fixtures/record.js';

const boom = new Error('boom');
const namesDefer = /can be read only once.*defer/;
const all = (stream) => lastValueFrom(stream.pipe(toArray()));

/** Each gives 1 and 2, and then ends, fails or waits as `last` does. */
const kinds = {
  'an async generator': async function* (last) {
    yield* [1, 2];
    await last();
  },
  'a web stream': (last) => ReadableStream.from(kinds['an async generator'](last)),
  'a Node stream': (last) => Readable.from(kinds['an async generator'](last), { highWaterMark: 0 }),
};

describe.each(Object.entries(kinds))('%s', (_, make) => {
  it('that a timeout has closed fails the retry', async () => {
    const stream = from(make(() => new Promise(() => {})));
    await expect(all(stream.pipe(timeout(5), retry(3)))).rejects.toThrow(namesDefer);
  });

  it('that has failed fails the retry, with the failure as the cause', async () => {
    const stream = from(make(() => Promise.reject(boom)));
    await expect(all(stream.pipe(retry(3)))).rejects.toMatchObject({
      message: expect.stringMatching(namesDefer),
      cause: boom,
    });
  });

  it('that was left fails a subscriber to another stream made of it', async () => {
    const source = make(() => {});
    await firstValueFrom(from(source));
    await expect(all(from(source))).rejects.toThrow(namesDefer);
  });

  it('that was read to its end has nothing more', async () => {
    const stream = from(make(() => {}));
    expect([await all(stream), await all(stream)]).toEqual([[1, 2], []]);
  });

  it('is made anew by defer', async () => {
    let attempts = 0;
    const stream = defer(() => make(() => ++attempts < 2 && Promise.reject(boom)));
    expect(await all(stream.pipe(retry(3)))).toEqual([1, 2, 1, 2]);
  });
});

it('a generator that one subscriber closes does not complete for the other', async () => {
  const stream = from(kinds['an async generator'](() => {}));
  const [, stayer] = [record(stream.pipe(take(1))), record(stream)];
  await settle();
  expect(stayer).toMatchObject({ completed: false, error: { message: expect.stringMatching(namesDefer) } });
});

describe('an iterator of another make', () => {
  it('fails its next subscriber if it has only its end to give', async () => {
    const stream = from(on(new EventEmitter(), 'event'));
    stream.subscribe().unsubscribe();
    await expect(all(stream)).rejects.toThrow(namesDefer);
  });

  it.each([
    ['ignores being closed', { return: async () => ({ done: true }) }, 3, [2, 3]],
    ['cannot be closed', {}, 1, []],
  ])('is read on if it %s', async (_, members, length, rest) => {
    let count = 0;
    const iterator = {
      ...members,
      next: async () => ({ value: ++count, done: count > length }),
      [Symbol.asyncIterator]: () => iterator,
    };
    expect([await firstValueFrom(from(iterator)), await all(from(iterator))]).toEqual([1, rest]);
  });
});

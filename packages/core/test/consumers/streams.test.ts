import * as rx from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { Subject } from '@weirx/subjects';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { describe, expect, it } from 'vitest';
import { countingGenerator, nextTask } from '../fixtures/probes.js';

async function drain(stream) {
  const log = [];
  try {
    for await (const value of stream) {
      log.push(value);
      await nextTask();
    }
  } catch (error) {
    log.push(`error: ${error.message}`);
  }
  return log;
}

const burstThenError = new rx.Observable((subscriber) => {
  for (const value of 'abc') subscriber.next(value);
  subscriber.error(new Error('x'));
});

describe.each([
  ['toReadableStream', rx.toReadableStream],
  ['toNodeStream', toNodeStream],
])('%s', (_name, convert) => {
  it('gives the values and the end', async () => {
    expect(await drain(convert(rx.of(1, undefined, 3)))).toEqual([1, undefined, 3]);
    expect(await drain(convert(rx.EMPTY))).toEqual([]);
  });

  it('gives waiting values before an error', async () => {
    expect(await drain(convert(burstThenError))).toEqual(['a', 'b', 'c', 'error: x']);
  });

  it('does not subscribe until it is read', async () => {
    const subject = new Subject();
    convert(subject);
    await nextTask();
    expect(subject.observed).toBe(false);
  });
});

describe('toReadableStream', () => {
  it('pulls one value for each read, and unsubscribes on cancel', async () => {
    const endless = countingGenerator();
    const reader = rx.toReadableStream(rx.from(endless)).getReader();
    await Promise.all([reader.read(), reader.read()]);
    await nextTask();
    expect(endless.pulled).toBe(2);
    await reader.cancel();
    expect(endless.closed).toBe(true);
  });
});

describe('toNodeStream', () => {
  it('stops at the high-water marks for a writer that is stuck, and unsubscribes when that fails', async () => {
    const endless = countingGenerator();
    const stuck = new Writable({ objectMode: true, highWaterMark: 2, write() {} });
    const piping = pipeline(toNodeStream(rx.from(endless), { highWaterMark: 4 }), stuck);
    await nextTask();
    expect(endless.pulled).toBe(6);
    stuck.destroy(new Error('disk full'));
    await expect(piping).rejects.toThrow('disk full');
    expect(endless.closed).toBe(true);
  });

  it('lets a flowing reader end an endless source', async () => {
    const endless = countingGenerator();
    const stream = toNodeStream(rx.from(endless));
    await new Promise((resolve) =>
      stream.on('data', (n) => n === 100 && stream.destroy()).on('close', resolve),
    );
    expect(endless.closed).toBe(true);
  });

  it('writes text out of object mode, empty strings too', async () => {
    expect(await text(toNodeStream(rx.of('a', '', 'é'), { objectMode: false }))).toBe('aé');
  });

  it('pipes waiting values before an error', async () => {
    const written = [];
    const writer = new Writable({
      objectMode: true,
      write: (value, _encoding, done) => done(void written.push(value)),
    });
    await expect(pipeline(toNodeStream(burstThenError), writer)).rejects.toThrow('x');
    expect(written).toEqual(['a', 'b', 'c']);
  });

  it('fails clearly on null, which would end the stream early', async () => {
    expect(await drain(toNodeStream(rx.of(1, null, 2)))).toEqual([
      1,
      expect.stringMatching(/toNodeStream: .* got null/),
    ]);
  });

  it('fails even when the error is falsy', async () => {
    expect(await drain(toNodeStream(rx.throwError(() => 0)))).toEqual([
      'error: toNodeStream: the source failed with 0',
    ]);
  });
});

it('toNodeStream takes an undefined objectMode for the default', async () => {
  expect(await toNodeStream(rx.of(1, 2), { objectMode: undefined }).toArray()).toEqual([1, 2]);
});

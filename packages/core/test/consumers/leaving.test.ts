import { EventEmitter, on, once } from 'node:events';
import { PassThrough } from 'node:stream';
import * as rx from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { share } from '@weirx/multicast';
import { describe, expect, it, vi } from 'vitest';
import { onDemand, reportedErrors } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

const boom = new Error('boom');
const aborted = AbortSignal.abort();

/** Ways to give a stream up before reading it. */
const droppers = {
  toReadableStream: (stream) => rx.toReadableStream(stream).cancel(),
  toNodeStream: (stream) => once(toNodeStream(stream).destroy(), 'close'),
  toPublisher: (stream) => rx.toPublisher(stream).subscribe({ onSubscribe: ({ cancel }) => cancel() }),
  'an iterator': (stream) => stream[Symbol.asyncIterator]().return(),
  subscribe: (stream) => stream.subscribe({}, { signal: aborted }),
  forEach: (stream) => stream.forEach(rx.noop, { signal: aborted }).catch(rx.noop),
  lastValueFrom: (stream) => rx.lastValueFrom(stream, { signal: aborted }).catch(rx.noop),
  takeUntil: (stream) => stream.pipe(rx.takeUntil(aborted)).subscribe(),
};

describe.each(Object.entries(droppers))('%s, dropped before it reads,', (_, drop) => {
  it('closes all that is open', async () => {
    const [file, cancel, emitter] = [new PassThrough(), vi.fn(), new EventEmitter()];
    const others = rx.concat(new ReadableStream({ cancel }), on(emitter, 'event'));
    await drop(rx.merge(rx.from(file).pipe(rx.lines()), others));
    expect([file.destroyed, cancel.mock.calls.length, emitter.listenerCount('event')]).toEqual([true, 1, 0]);
  });

  it('starts no work', async () => {
    const start = vi.fn(() => rx.NEVER);
    const cold = [rx.defer(start), new rx.Observable(start), rx.usingAsync(start, start, start)];
    await drop(rx.merge(...cold, { [Symbol.asyncIterator]: start }, new PassThrough()));
    expect(start).not.toHaveBeenCalled();
  });

  it('leaves alone what another reads, or may read through a share', async () => {
    const [read, shared, web] = [new PassThrough(), new PassThrough(), new ReadableStream()];
    const readers = [record(rx.from(read)), record(rx.from(web))];
    await drop(rx.merge(read, web, rx.from(shared).pipe(share())));
    await settle();
    expect([read.destroyed, shared.destroyed]).toEqual([false, false]);
    expect(readers).toMatchObject([{ error: undefined }, { error: undefined, completed: false }]);
  });

  it('has the next subscriber told', async () => {
    const stream = rx.from(new ReadableStream());
    await drop(stream);
    await expect(rx.lastValueFrom(stream)).rejects.toThrow('defer');
  });
});

/** Each gives a function that reads, and one that leaves, both of which settle when the consumer has its answer. */
const readers = {
  toReadableStream(stream) {
    const reader = rx.toReadableStream(stream).getReader();
    return { read: () => reader.read(), leave: () => reader.cancel() };
  },
  toNodeStream(stream) {
    const output = toNodeStream(stream, { highWaterMark: 0 });
    const iterator = output[Symbol.asyncIterator]();
    return { read: () => iterator.next(), leave: () => once(output.destroy(), 'close') };
  },
  'for await'(stream) {
    const iterator = stream[Symbol.asyncIterator]();
    return { read: () => iterator.next(), leave: () => iterator.return() };
  },
};

/** A stream whose release lasts until the test settles it. */
function resource(values) {
  const release = {};
  const released = new Promise((resolve, reject) => Object.assign(release, { resolve, reject }));
  return {
    release,
    stream: rx.usingAsync(
      async () => 'connection',
      () => values,
      () => released,
    ),
  };
}

async function outcomeOf(promise, release, how) {
  let outcome = 'waiting';
  promise.then(
    () => (outcome = 'resolved'),
    (error) => (outcome = error),
  );
  await settle();
  expect(outcome).toBe('waiting');
  release[how](boom);
  await settle();
  return outcome;
}

describe.each(Object.entries(readers))('%s', (_, open) => {
  it('closes a file that it was left before reaching', async () => {
    const file = new PassThrough();
    const { read, leave } = open(rx.from(file).pipe(rx.startWith('a', 'b', 'c', 'd')));
    await read();
    await leave();
    expect(file.destroyed).toBe(true);
  });

  describe.each([
    ['resolve', 'resolved'],
    ['reject', boom],
  ])('waits for a release to %s', (how, outcome) => {
    it('when it is left', async () => {
      const reported = reportedErrors();
      const { stream, release } = resource(rx.range(0, Infinity));
      const { read, leave } = open(stream);
      await read();
      expect([await outcomeOf(leave(), release, how), reported]).toEqual([outcome, []]);
    });

    it('when an operator has ended the stream', async () => {
      const reported = reportedErrors();
      const { stream, release } = resource(rx.range(0, Infinity));
      const { read } = open(stream.pipe(rx.take(1)));
      await read();
      expect([await outcomeOf(read(), release, how), reported]).toEqual([outcome, []]);
    });
  });

  it('rejects when it is left after a release has failed unseen', async () => {
    const reported = reportedErrors();
    const { stream, release } = resource(rx.range(0, Infinity));
    const { read, leave } = open(rx.merge(stream.pipe(rx.take(1)), rx.NEVER));
    await read();
    release.reject(boom);
    await settle();
    await expect(leave()).rejects.toBe(boom);
    expect(reported).toEqual([]);
  });

  it('waits for the generator that it closes', async () => {
    const release = {};
    async function* rows() {
      try {
        for (;;) yield 'row';
      } finally {
        await new Promise((resolve, reject) => Object.assign(release, { resolve, reject }));
      }
    }
    const { read, leave } = open(rx.from(rows()));
    await read();
    await settle();
    expect(await outcomeOf(leave(), release, 'reject')).toBe(boom);
  });
});

it("toNodeStream does not drop a release's error with its buffer", async () => {
  const { stream, release } = resource(rx.of(1, 2, 3));
  const output = toNodeStream(stream);
  output.read();
  await settle();
  release.reject(boom);
  await settle();
  await expect(once(output.destroy(), 'close')).rejects.toBe(boom);
});

describe('toPublisher', () => {
  it('ends only after a release, and with its failure', async () => {
    const { stream, release } = resource(rx.range(0, Infinity));
    const { log, request } = onDemand(stream.pipe(rx.take(1)));
    request(1);
    await settle();
    expect(log).toEqual([0]);
    release.reject(boom);
    await settle();
    expect(log).toEqual([0, 'error: boom']);
  });

  it('reports a release that fails after a cancel, which has no way to wait', async () => {
    const reported = reportedErrors();
    const { stream, release } = resource(rx.NEVER);
    const { request, cancel } = onDemand(stream);
    request(1);
    await settle();
    cancel();
    release.reject(boom);
    await settle();
    expect(reported).toEqual([boom]);
  });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createSocketServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import {
  concat,
  concatMap,
  from,
  lastValueFrom,
  lines,
  map,
  mergeMap,
  take,
  takeUntil,
  timer,
  toArray,
} from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, onTestFinished } from 'vitest';
import { upTo } from '../fixtures/counting.js';
import { record, settle } from '../fixtures/record.js';

const boom = new Error('boom');

/** A stream of each kind with no buffer of its own. It counts from 0 up to `length`, and then is idle. */
const kinds = {
  'a Node stream'(length: number) {
    let produced = 0;
    const stream = new Readable({
      objectMode: true,
      highWaterMark: 0,
      read() {
        if (produced < length) setImmediate(() => this.push(produced++));
      },
    });
    return {
      stream,
      produced: () => produced,
      cancelled: () => stream.destroyed,
      end: () => stream.push(null),
      fail: (error) => stream.destroy(error),
    };
  },
  'a web stream'(length: number) {
    let produced = 0;
    let cancelled = false;
    let controller;
    const stream = new ReadableStream(
      {
        start: (given) => void (controller = given),
        pull: () => void (produced < length && controller.enqueue(produced++)),
        cancel: () => void (cancelled = true),
      },
      { highWaterMark: 0 },
    );
    return {
      stream,
      produced: () => produced,
      cancelled: () => cancelled,
      end: () => controller.close(),
      fail: (error) => controller.error(error),
    };
  },
};

describe.each(Object.entries(kinds))('from %s', (_, make) => {
  it('emits its chunks, and completes at its end', async () => {
    const source = make(2);
    const seen = record(from(source.stream));
    await settle();
    source.end();
    await settle();
    expect(seen).toMatchObject({ values: [0, 1], completed: true });
  });

  it('reads nothing while paused', async () => {
    const source = make(Infinity);
    const seen = record(from(source.stream), { demand: 0 });
    await settle();
    expect(source.produced()).toBe(0);
    seen.request(2);
    await settle();
    expect([source.produced(), seen.values]).toEqual([2, [0, 1]]);
    seen.unsubscribe();
  });

  it.each([
    ['idle', Infinity],
    ['paused', 1],
    ['paused from the start', 0],
  ])('cancels it while %s', async (_state, demand) => {
    const source = make(1);
    const seen = record(from(source.stream), { demand });
    await settle();
    expect(source.cancelled()).toBe(false);
    seen.unsubscribe();
    expect(source.cancelled()).toBe(true);
    await settle();
    expect(seen).toMatchObject({ completed: false, error: undefined });
  });

  it('cancels it from inside a delivery', async () => {
    const source = make(Infinity);
    expect(await lastValueFrom(from(source.stream).pipe(take(3), toArray()))).toEqual([0, 1, 2]);
    expect([source.cancelled(), source.produced()]).toEqual([true, 3]);
  });

  it.each([
    ['idle', Infinity, [0]],
    ['paused', 1, [0]],
    ['paused from the start', 0, []],
  ])('fails with its error while %s', async (_state, demand, values) => {
    const source = make(1);
    const seen = record(from(source.stream), { demand });
    await settle();
    source.fail(boom);
    await settle();
    expect(seen).toMatchObject({ values, error: boom });
  });

  it.each([
    [4, 256],
    [{ concurrency: 4, prefetch: 2 }, 2],
  ])('is never read more than the prefetch ahead of mergeMap(slow, %j)', async (options, prefetch) => {
    const source = make(Infinity);
    const jobs = [];
    const slow = () => (jobs.push(new Subject()), jobs.at(-1));
    const seen = record(from(source.stream).pipe(mergeMap(slow, options)));
    for (let finished = 0; finished < 10; finished++) {
      while (source.produced() < finished + 4 + prefetch) await settle();
      await settle();
      expect([jobs.length, source.produced()]).toEqual([finished + 4, finished + 4 + prefetch]);
      jobs[finished].complete();
    }
    seen.unsubscribe();
  });
});

describe('from a Node stream', () => {
  it('fails if the stream is destroyed before its end', async () => {
    const stream = new PassThrough();
    const seen = record(from(stream));
    stream.destroy();
    await settle();
    expect(seen.error).toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
  });

  it('fails for a file that does not exist', async () => {
    const stream = createReadStream(join(import.meta.dirname, 'absent'));
    await expect(lastValueFrom(from(stream))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('keeps an error that comes before the subscription for it, with one listener', async () => {
    const stream = createReadStream(join(import.meta.dirname, 'absent'));
    const closed = new Promise((resolve) => stream.on('close', resolve));
    from(stream);
    const later = concat(closed, from(stream));
    expect(stream.listenerCount('error')).toBe(1);
    await expect(lastValueFrom(later)).rejects.toMatchObject({ code: 'ENOENT' });
    expect(record(from(stream), { demand: 0 }).error.cause).toMatchObject({ code: 'ENOENT' });
  });

  it('leaves the stream to others until it is subscribed', async () => {
    const stream = Readable.from([1, 2]);
    from(stream);
    expect(await stream.toArray()).toEqual([1, 2]);
  });

  it.each([
    ['emits an error', (stream) => stream.emit('error', boom)],
    ['is destroyed with one', (stream) => stream.destroy(boom)],
  ])('delivers what is buffered when the stream %s, as it is asked for', async (_, fail) => {
    for (const demand of [0, 1]) {
      const stream = new Readable({ objectMode: true, read() {} });
      for (const value of 'abc') stream.push(value);
      const seen = record(from(stream), { demand });
      await settle();
      fail(stream);
      await settle();
      expect([seen.values.length, seen.error, stream.destroyed]).toEqual([demand, undefined, true]);
      seen.request(3 - demand);
      await settle();
      expect(seen).toMatchObject({ values: ['a', 'b', 'c'], error: boom });
    }
  });

  it('keeps the output of a child that ends during a pause', async () => {
    const child = spawn(process.execPath, ['-p', '"a\\nb"']);
    const seen = record(from(child.stdout).pipe(lines()), { demand: 0 });
    await once(child, 'exit');
    await settle();
    seen.request();
    await expect.poll(() => seen).toMatchObject({ values: ['a', 'b'], completed: true });
  });

  it.each([
    ['fails', () => map(() => JSON.parse('bad'))],
    ['leaves during a read', () => takeUntil(timer(20))],
  ])('lets a server answer after its reading of the request %s', async (_, stop) => {
    const server = createServer(async (request, response) => {
      await lastValueFrom(from(request).pipe(lines(), stop())).catch(() => {});
      response.writeHead(400, { connection: 'close' }).end(request.socket.localAddress);
    });
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('a line\n')) });
    const url = `http://127.0.0.1:${server.address().port}`;
    const response = await fetch(url, { method: 'POST', body, duplex: 'half' });
    expect([response.status, await response.text()]).toEqual([400, '127.0.0.1']);
  });

  it('leaves the writing side of a half-open socket alone, and it closes when that ends too', async () => {
    const server = createSocketServer({ allowHalfOpen: true });
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = connect(server.address().port, '127.0.0.1').end(upTo(10).join('\n'));
    const [socket] = await once(server, 'connection');
    const closed = once(socket, 'close');
    const allRead = once(socket, 'end').then(settle);
    const answers = from(socket).pipe(
      lines(),
      concatMap((line) => allRead.then(() => `${line}!`)),
    );
    toNodeStream(answers).pipe(socket);
    expect(await text(client)).toBe('0!1!2!3!4!5!6!7!8!9!');
    await closed;
  });

  it('reads no further into a file than a loop over its lines, and closes it on a break', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'weirx-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'numbers'), upTo(100_000).join('\n'));
    const file = createReadStream(join(folder, 'numbers'), { highWaterMark: 1024 });
    for await (const line of from(file).pipe(lines())) {
      await settle();
      if (line === '50') break;
    }
    expect(file.bytesRead).toBeLessThanOrEqual(3 * 1024);
    expect(file.destroyed).toBe(true);
  });
});

describe('from a web stream', () => {
  it.each(['end', 'fail', 'unsubscribe'])('releases the lock on %s', async (how) => {
    const source = kinds['a web stream'](0);
    const seen = record(from(source.stream));
    expect(source.stream.locked).toBe(true);
    ({ ...source, ...seen })[how](boom);
    await settle();
    expect(source.stream.locked).toBe(false);
  });

  it('fails a second subscriber, and leaves the first alone', async () => {
    const stream = from(kinds['a web stream'](2).stream);
    const [first, second] = [record(stream), record(stream)];
    await settle();
    expect([first.values, second.error]).toEqual([[0, 1], expect.any(TypeError)]);
  });
});

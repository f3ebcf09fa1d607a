import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as w from '@weirx/core';
import { toNodeStream } from '@weirx/core/node';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, onTestFinished } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { onDemand } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

const evicting = (options?) => w.backpressure({ capacity: 3, overflow: 'evict', ...options });

it('fails a stalled consumer at once, drops what waits and leaves the source', () => {
  const source = new Subject<number>();
  const dropped = [];
  const seen = record(source.pipe(evicting({ onDrop: (n) => dropped.push(n) })), { demand: 1 });
  flood(source, 4);
  expect([seen.error, source.observed]).toEqual([undefined, true]);
  source.next(4);
  expect([seen.error, source.observed, dropped]).toEqual([expect.any(w.OverflowError), false, [1, 2, 3, 4]]);
  seen.request();
  expect(seen.values).toEqual([0]);
});

it('leaves alone a consumer that catches up, and the other subscribers', () => {
  const source = new Subject<number>();
  const [stalled, slow] = upTo(2).map(() => record(source.pipe(evicting()), { demand: 0 }));
  for (const start of [0, 3]) {
    flood(source, 3, start);
    slow.request(3);
  }
  expect([slow.values, slow.error, stalled.error.name]).toEqual([upTo(6), undefined, 'OverflowError']);
});

it('never evicts over a source that can wait', () => {
  const seen = record(counting(100).stream.pipe(evicting()), { demand: 1 });
  seen.request();
  expect([seen.values, seen.completed]).toEqual([upTo(100), true]);
});

describe('an eviction does not wait behind the values of', () => {
  it.each([
    ['backpressure', w.backpressure()],
    ['readAhead', w.readAhead(2)],
    ['rateLimit', w.rateLimit(1, 1e6, { prefetch: 2 })],
    ['valve', w.valve(w.of(true), { prefetch: 2 })],
    ['batch', w.batch(2)],
    ['mapAsync', w.mapAsync(w.identity, 2)],
    ['through', w.through(() => new PassThrough({ objectMode: true, highWaterMark: 1 }))],
    ['concatMap', w.concatMap((n) => [n, n], { prefetch: 2 })],
    ['mergeMapOrdered', w.mergeMapOrdered((n) => [n, n], { concurrency: 2, prefetch: 2 })],
    ['observeOn', w.observeOn(w.defaultScheduler, 0, { prefetch: 2 })],
    [
      'lines',
      w.pipe(
        w.map((n) => `${n}\n${n}\n${n}\n`),
        w.lines(),
      ),
    ],
    ['reorder', w.reorder(w.identity, { lateness: 2 })],
    ['mergeSorted', (source) => w.mergeSorted([source, w.of(0, 1, 2)], w.identity)],
    ['concatEager', (source) => w.concatEager(w.of('a', 'b', 'c'), source)],
    ['a consumer with demand', w.mergeMap((n) => new w.Observable((subscriber) => flood(subscriber, 3, n)))],
  ])('%s', async (_, between) => {
    const source = new Subject<number>();
    const { log, request } = onDemand(source.pipe(evicting(), between));
    request(1);
    flood(source, 1000);
    await settle();
    await expect
      .poll(() => log.at(-1), { timeout: 5000 })
      .toMatch(/^error: backpressure: 3 values are waiting/);
    expect(source.observed).toBe(false);
  });
});

it.each([
  ['toNodeStream', toNodeStream],
  ['toReadableStream', (stream) => Readable.fromWeb(w.toReadableStream(stream))],
])("closes a stalled client's socket through %s", async (_, bridge) => {
  const source = new Subject<Buffer>();
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = connect(server.address().port, '127.0.0.1').pause();
  onTestFinished(() => void [client.destroy(), server.close()]);
  client.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
  const [{ socket }, response] = await once(server, 'request');
  const served = pipeline(bridge(source.pipe(evicting())), response).catch(w.identity);
  await settle();
  for (const chunk = Buffer.alloc(100_000); source.observed; await settle()) source.next(chunk);
  expect([await served, socket.destroyed]).toEqual([expect.any(w.OverflowError), true]);
});

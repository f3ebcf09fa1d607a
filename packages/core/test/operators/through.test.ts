import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Duplex, PassThrough, Transform } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';
import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counting, flood, upTo } from '../fixtures/counting.js';
import { throwing } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

const all = (stream) => w.lastValueFrom(stream.pipe(w.toArray()));

/** Takes all that a stream gives, a task apart, and then its error. */
async function slowly(stream) {
  const seen = [];
  try {
    for await (const value of stream)
      await new Promise((resolve) => setTimeout(resolve, 2, seen.push(value)));
  } catch (error) {
    seen.push({ error });
  }
  return seen;
}

// Each makes a transform of a function from a value to any number of them, with `last` for its flush.
const kinds = {
  'a Node Transform': (each, last = []) =>
    new Transform({
      objectMode: true,
      transform(value, _, done) {
        try {
          for (const result of each(value)) this.push(result);
        } catch (error) {
          return done(error);
        }
        done();
      },
      flush(done) {
        for (const result of last) this.push(result);
        done();
      },
    }),
  'a web TransformStream': (each, last = []) =>
    new TransformStream({
      transform: (value, controller) => each(value).forEach((result) => controller.enqueue(result)),
      flush: (controller) => last.forEach((result) => controller.enqueue(result)),
    }),
};

describe.each(Object.entries(kinds))('through %s', (_, make) => {
  const twice = w.through(() => make((n) => [n, n], ['flushed']));

  it('emits its output and its flush, anew for each subscription', async () => {
    const stream = w.of(1, 2).pipe(twice);
    for (const read of [all, slowly]) expect(await read(stream)).toEqual([1, 1, 2, 2, 'flushed']);
  });

  it('holds the source back for a paused consumer, and leaves it with the consumer', async () => {
    const source = counting();
    const seen = record(source.stream.pipe(twice), { demand: 3 });
    await settle();
    expect(seen.values).toEqual([0, 0, 1]);
    expect(source.pulled).toBeLessThan(50);
    seen.unsubscribe();
    expect(source.closed).toBe(true);
  });

  it('loses nothing of a hot source', async () => {
    const source = new Subject<number>();
    const seen = record(source.pipe(w.through(() => make((n) => [n]))), { demand: 1 });
    flood(source, 500);
    source.complete();
    await settle();
    seen.request();
    await vi.waitUntil(() => seen.completed, 10_000);
    expect(seen.values).toEqual(upTo(500));
  });

  it.each(['broken', undefined])(
    "gives what it has made before the source's error %s, and does not flush",
    async (error) => {
      const stream = w
        .concat(
          w.of(1, 2, 3),
          w.throwError(() => error),
        )
        .pipe(twice);
      expect(await slowly(stream)).toEqual([1, 1, 2, 2, 3, 3, { error }]);
    },
  );

  it('fails with its error after what came before, and leaves the source', async () => {
    const source = counting();
    const picky = w.through(() => make((n) => (n < 2 ? [n] : throwing('bad row')())));
    expect([await slowly(source.stream.pipe(picky)), source.closed]).toEqual([
      [0, 1, { error: new Error('bad row') }],
      true,
    ]);
  });

  it('is read while it drops all that an endless source gives', async () => {
    const first = w.through(() => make((n) => (n === 3 ? [n] : [])));
    expect(await w.firstValueFrom(counting().stream.pipe(first))).toBe(3);
  });

  it('refuses one that was used before', async () => {
    const transform = make((n) => [n]);
    const stream = w.of(1).pipe(w.through(() => transform));
    await all(stream);
    await expect(all(stream)).rejects.toThrow(
      "through: the factory's result must be new for each subscription",
    );
  });
});

describe.each([
  ['createGunzip', () => createGunzip()],
  ['DecompressionStream', () => new DecompressionStream('gzip')],
])('%s', (_, create) => {
  const rows = upTo(5000).map((n) => `row ${n}`);
  const zipped = gzipSync(rows.join('\n'));
  const read = (bytes) =>
    all(w.of(bytes.subarray(0, 100), bytes.subarray(100)).pipe(w.through(create), w.lines()));

  it('unpacks a file', async () => {
    expect(await read(zipped)).toEqual(rows);
  });

  it.each([4, 5000])('fails over a file that lacks its last %d bytes', async (missing) => {
    await expect(read(zipped.subarray(0, -missing))).rejects.toBeInstanceOf(Error);
  });
});

it('destroys a Duplex, and cancels and aborts web streams, when the consumer leaves', async () => {
  const duplex = new PassThrough();
  const [cancel, abort] = [vi.fn(), vi.fn()];
  const pair = { readable: new ReadableStream({ cancel }), writable: new WritableStream({ abort }) };
  for (const transform of [duplex, pair]) record(w.NEVER.pipe(w.through(() => transform))).unsubscribe();
  await settle();
  expect([duplex.destroyed, cancel.mock.calls.length, abort.mock.calls.length]).toEqual([true, 1, 1]);
});

it('completes, and leaves the source, when a transform ends its output early', async () => {
  const source = counting();
  const transform = (n, controller) => (n < 2 ? controller.enqueue(n) : controller.terminate());
  expect([
    await slowly(source.stream.pipe(w.through(() => new TransformStream({ transform })))),
    source.closed,
  ]).toEqual([[0, 1], true]);
});

it.each([
  [
    'a Duplex that is destroyed',
    () =>
      new Transform({
        transform() {
          this.destroy();
        },
      }),
    /Premature close/,
  ],
  [
    'a Duplex that cannot take the value',
    () => new Duplex({ read() {}, write: (_, __, done) => done(new Error('refused')) }),
    /refused/,
  ],
  [
    'a pair whose writable alone fails',
    () => ({ readable: new ReadableStream(), writable: new WritableStream({ write: throwing('refused') }) }),
    /refused/,
  ],
  ['a factory that throws', throwing('no parser'), /no parser/],
])('fails over %s', async (_, create, message) => {
  await expect(all(w.of('a').pipe(w.through(create)))).rejects.toThrow(message);
});

it('talks through a socket', async () => {
  const server = createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const echo = w.through(() => connect(server.address().port, '127.0.0.1'));
  expect(
    await all(
      w.range(0, 1000).pipe(
        w.map((n) => `${n}\n`),
        echo,
        w.lines(),
        w.map(Number),
      ),
    ),
  ).toEqual(upTo(1000));
});

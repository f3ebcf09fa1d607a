import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { concat, NEVER, of, range, retry, take } from '@weirx/core';
import { DisconnectedError, expose, release, transfer, wrap } from '@weirx/remote';
import { Subject } from '@weirx/subjects';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { duplexPair, linked, links } from './fixtures/links.js';
import { all, until, upTo, watch } from './fixtures/probes.js';

const folder = mkdtempSync(join(tmpdir(), 'weirx-remote-'));
const script = join(folder, 'peer.cjs');

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, 'fixtures/peer.ts')];
  const tsconfig = join(import.meta.dirname, '../../../tsconfig.json');
  await build({ entryPoints, tsconfig, outfile: script, bundle: true, platform: 'node' });
});
afterAll(() => rmSync(folder, { recursive: true }));

const starters = {
  worker: () => new Worker(script, { execArgv: [] }),
  child: () => fork(script, { execArgv: [], stdio: 'ignore' }),
};

function owned(endpoint, options) {
  const api = wrap(endpoint, options);
  onTestFinished(() => release(api));
  return api;
}

function ports() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return [port1, port2];
}

describe.each(Object.keys(starters))('a %s', (kind) => {
  test('answers with clones, fails its streams when it dies, is started again, and is ended by release', async () => {
    const started = [];
    const api = owned(() => (started.push(starters[kind]()), started.at(-1)));
    expect(started).toEqual([]);
    const value = { map: new Map([[1n, new Date(0)]]), list: [undefined, NaN], bytes: Uint8Array.of(1) };
    expect(await api.echo(value).once()).toEqual(value);
    expect(await all(api.count(1000))).toEqual(upTo(1000));
    await expect(api.echo(() => {}).once()).rejects.toMatchObject({ code: 'UNSENDABLE' });

    await expect(api.exit().once()).rejects.toBeInstanceOf(DisconnectedError);
    await expect(wrap(started[0]).echo().once()).rejects.toBeInstanceOf(DisconnectedError);
    expect(await api.echo('again').once()).toBe('again');
    expect(started).toHaveLength(2);
    release(api);
    await once(started[1], 'exit');
  });
});

test('a worker moves buffers, holds no lone value back, outlives an API that was given it, and tells of its crash', async () => {
  const worker = starters.worker();
  onTestFinished(() => worker.terminate());
  const first = wrap(worker);
  const bytes = Uint8Array.of(4, 5);
  expect(await first.echo(transfer(bytes, [bytes.buffer])).once()).toEqual(Uint8Array.of(4, 5));
  expect(await first.buffer().once()).toEqual({ bytes: Uint8Array.of(1, 2, 3) });
  expect([bytes.length, await first.keptSize().once()]).toEqual([0, 0]);

  const seen = new Int32Array(new SharedArrayBuffer(8));
  await first.lockstep(seen).forEach((step) => {
    Atomics.store(seen, 0, step + 1);
    Atomics.notify(seen, 0);
  });
  expect(seen[0]).toBe(4);

  release(first);
  expect(worker.listenerCount('message')).toBe(0);
  await expect(wrap(worker).crash().once()).rejects.toMatchObject({
    name: 'DisconnectedError',
    cause: { message: 'crashed' },
  });
});

describe('a port', () => {
  test("carries several clients, calls in both directions, and its owner's messages", async () => {
    const [near, far] = ports();
    expose({ who: () => 'far' }, far);
    expose({ who: () => 'near' }, near);
    for (const message of [null, 'text', { weirx: 'other' }]) near.postMessage(message);
    const answers = [near, near, far].map((port) => all(owned(port).who()));
    expect(await Promise.all(answers)).toEqual([['far'], ['far'], ['near']]);
  });

  test.each([
    ['a synchronous source', () => range(0, 2560)],
    [
      'an async generator',
      async function* () {
        yield* upTo(2560);
      },
    ],
  ])('sends many values of %s in a message', async (_, rows) => {
    // The clock stands still, since a busy machine would end batches early.
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    onTestFinished(() => now.mockRestore());
    const [near, far] = ports();
    const posts = vi.spyOn(far, 'postMessage');
    expose({ rows }, far);
    expect(await all(owned(near).rows())).toEqual(upTo(2560));
    expect(posts.mock.calls.length).toBeLessThan(60);
  });

  test('sends a buffer that is filled again as it was each time', async () => {
    const buffer = new Uint8Array(2);
    const { api } = await linked('port', {
      *chunks() {
        for (const n of upTo(4)) yield buffer.fill(n).subarray(0, 1);
      },
    });
    expect((await all(api.chunks())).map(([n]) => n)).toEqual(upTo(4));
  });

  test('explains a peer that never calls expose', async () => {
    await expect(owned(ports()[0], { keepalive: 30 }).any().once()).rejects.toThrow('has it called expose');
  });

  test('closes only the connection on which nonsense comes', async () => {
    const [near, far] = ports();
    expose({ echo: (value) => value }, far);
    const said = [];
    near.on('message', ({ client, signal }) => client === 'stranger' && signal && said.push(signal));
    for (const part of [
      { signal: 'hello' },
      { items: [{ kind: 'request', id: 1, route: 'echo', credit: NaN }] },
    ])
      near.postMessage({ weirx: 'to server', client: 'stranger', ...part });
    expect(await owned(near).echo(1).once()).toBe(1);
    expect(said).toEqual(['welcome', 'goodbye']);
  });
});

describe.each(['tcp', 'websocket'])('over %s', (kind) => {
  test('retry connects again, once for all the streams', async () => {
    let connections = 0;
    const { dial, cut } = await links[kind]((socket) => {
      const number = ++connections;
      expose({ number: () => concat(of(number), NEVER) }, socket);
    });
    const api = owned(dial);
    const calls = upTo(2).map(() => watch(api.number().pipe(retry(), take(2))));
    await until(() => calls.every(({ values }) => values.length === 1));
    cut();
    for (const { ended, values } of calls) expect([await ended, values]).toEqual(['complete', [1, 2]]);
  });

  test('a socket that fails, or has closed already, fails its calls', async () => {
    const { dial } = await links[kind]((socket) => (socket.terminate ?? socket.destroy).call(socket));
    const socket = dial();
    await expect(wrap(socket).any().once()).rejects.toBeInstanceOf(DisconnectedError);
    await expect(wrap(socket).any().once()).rejects.toBeInstanceOf(DisconnectedError);
  });

  test('release closes a socket that is still connecting', async () => {
    const socket = (await links[kind](() => {})).dial();
    const closed = new Promise((resolve) => socket.on('close', resolve));
    const api = wrap(socket);
    const answer = api.any().once();
    release(api);
    await expect(answer).rejects.toThrow('released');
    await closed;
  });

  test('JSON is refused a value of which it would keep nothing', async () => {
    const { api } = await linked(kind, { echo: (value) => value, late: async () => of(1) });
    const loop = [];
    loop.push(loop);
    for (const value of [new Map([[1, 2]]), { deep: [new Set([1])] }, new ArrayBuffer(1), 1n, loop])
      await expect(api.echo(value).once()).rejects.toMatchObject({ code: 'UNSENDABLE' });
    await expect(api.late().once()).rejects.toThrow(
      'late: a value cannot be sent: JSON would turn this stream into {}',
    );
    expect(await api.echo({ empty: {}, text: '{}', date: new Date(0) }).once()).toEqual({
      empty: {},
      text: '{}',
      date: '1970-01-01T00:00:00.000Z',
    });
  });
});

test('keepalive holds an idle connection open', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { api, served, settle } = await linked('duplex', { wait: () => NEVER });
  const { subscription } = watch(api.wait());
  await settle();
  await vi.advanceTimersByTimeAsync(200_000);
  expect([subscription.closed, served[0].closed]).toEqual([false, false]);
  release(api);
  await until(() => served[0].closed && vi.getTimerCount() === 0);
});

test("a stream's overflow comes after its values", async () => {
  const subject = new Subject();
  const { api, settle } = await linked('port', { feed: () => subject }, { client: { credit: 2 ** 16 } });
  let count = 0;
  const ended = api.feed().forEach(() => count++);
  await settle();
  let pushed = 0;
  while (subject.observed) subject.next(pushed++);
  await expect(ended).rejects.toMatchObject({
    name: 'OverflowError',
    message: expect.stringMatching(/^feed: 1048576/),
  });
  expect(count).toBe(pushed - 1);
});

describe('bad arguments', () => {
  test.each([
    [
      () => wrap({}),
      'wrap: endpoint must be a worker, a port, a forked process, a socket or a WebSocket, got an object',
    ],
    [() => expose({}, null), 'expose: endpoint must be'],
    [() => expose(null, ports()[0]), 'expose: service must be an object of functions, got null'],
    [
      () =>
        expose(
          new (class {
            rows() {}
          })(),
          ports()[0],
        ),
      'inherits all',
    ],
    [() => wrap(ports()[0], { credit: 0 }), 'wrap: credit must be a positive integer, got 0'],
    [() => wrap(ports()[0], { credit: Infinity }), 'wrap: credit must be at most 1048576'],
    [() => wrap(ports()[0], { keepalive: -1 }), 'wrap: keepalive must be a positive number'],
    [() => wrap(ports()[0], 5), 'wrap: options must be an object'],
    [() => release({}), 'release: api must be what wrap returned'],
    [() => transfer(1, []), 'transfer: value must be an object'],
    [() => owned(ports()[0]).add(1, 2), 'add: the second argument must be a stream'],
    [() => owned(ports()[0]).add(1, 'text'), 'add: the second argument must be a stream'],
    [
      () => owned(ports()[0]).add(1, NEVER, 3),
      'add: a remote method takes at most one value, and then one stream',
    ],
    [() => owned(ports()[0]).add(NEVER, NEVER), 'add: a remote method takes at most one value'],
  ])('%# is refused', (call, message) => {
    expect(call).toThrow(message);
  });

  test('an endpoint has one service at a time, and a socket one connection', () => {
    const [[port], [socket]] = [ports(), duplexPair()];
    const first = expose({}, port);
    expect(() => expose({}, port)).toThrow('has a service already');
    first.unsubscribe();
    expose({}, port);
    owned(socket);
    expect(() => expose({}, socket)).toThrow('this socket is in use');
  });

  test('a child that was not forked is refused', async () => {
    const child = spawn(process.execPath, ['--version']);
    expect(() => wrap(child)).toThrow('start it with fork');
    await once(child, 'close');
  });

  test('an API can be awaited, and what its function throws is the error of the call', async () => {
    const api = await Promise.resolve(
      owned(() => {
        throw new Error('no way');
      }),
    );
    await expect(api.any().once()).rejects.toThrow('no way');
  });
});

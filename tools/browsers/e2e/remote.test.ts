import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { finalize, map, range, tap } from '@weirx/core';
import { expose } from '@weirx/remote';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { open } from './browser.js';
import { staticSite } from './static-site.js';

const manual = readFileSync(new URL('../../../docs/remote.md', import.meta.url), 'utf8');
const example = (name) => manual.split(`// ${name}\n`)[1].split('```')[0];
const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

const site = staticSite(
  {
    '/': '<input type="file"><pre></pre><script type="module" src="page.js"></script>',
    '/page.js': bundle(example('page.js')),
    '/worker.js': bundle(example('worker.js')),
    '/bare': '<script type="module" src="library.js"></script>',
    '/library.js': bundle(`
      import * as core from '@weirx/core';
      import * as remote from '@weirx/remote';
      Object.assign(globalThis, { weirx: { ...core, ...remote } });`),
    '/late.js': bundle(`
      import { NEVER, range, tap } from '@weirx/core';
      import { expose } from '@weirx/remote';
      await new Promise((resolve) => setTimeout(resolve, 50));
      let made = 0;
      expose({
        count: () => range(0, Infinity).pipe(tap(() => made++)),
        made: () => made,
        echo: (value) => value,
        wait: () => NEVER,
      }, self);`),
    '/broken.js': 'throw new Error("no service here");',
  },
  "default-src 'self'; connect-src ws://127.0.0.1:*",
);

test("the manual's page shows a file's rows", async () => {
  const page = await open(site());
  await page.$eval('input', (input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File(['one\ntwo\nthree\n'], 'rows.txt'));
    input.files = chosen.files;
    input.dispatchEvent(new Event('change'));
  });
  await expect.poll(() => page.$eval('pre', (pre) => pre.textContent)).toBe('one\ntwo\nthree\n');
});

test('a worker that starts late is held to its credit, takes buffers, and fails its streams when it is terminated', async () => {
  const page = await open(`${site()}bare`);
  const seen = await page.evaluate(async () => {
    const { lastValueFrom, take, transfer, wrap } = globalThis.weirx;
    const worker = new Worker('late.js', { type: 'module' });
    const api = wrap(worker);
    const bytes = Uint8Array.of(1, 2);
    const echo = await api.echo(transfer(bytes, [bytes.buffer])).once();
    await api.count()[Symbol.asyncIterator]().next();
    const made = await api.made().once();
    const last = await lastValueFrom(api.count().pipe(take(5000)));
    const unsendable = await api
      .echo(document.body)
      .once()
      .catch(({ code }) => code);
    const waiting = api.wait().once().catch(String);
    worker.terminate();
    return { echo: [...echo], left: bytes.length, made, last, unsendable, end: await waiting };
  });
  expect(seen).toEqual({
    echo: [1, 2],
    left: 0,
    made: 256,
    last: 4999,
    unsendable: 'UNSENDABLE',
    end: 'DisconnectedError: the worker or page at the other end has gone',
  });
});

test('a port that is closed is found by keepalive', async () => {
  const page = await open(`${site()}bare`);
  const end = await page.evaluate(async () => {
    const { expose, wrap } = globalThis.weirx;
    const timers = [];
    globalThis.setTimeout = (task) => timers.push(task);
    const { port1, port2 } = new MessageChannel();
    expose({ ping() {} }, port1);
    const api = wrap(port2);
    await api.ping().once();
    port1.close();
    const answer = api
      .ping()
      .once()
      .catch(({ name }) => name);
    for (const task of timers) task();
    return answer;
  });
  expect(end).toBe('DisconnectedError');
});

test('a worker that cannot start fails its calls, and a window is refused', async () => {
  const page = await open(`${site()}bare`);
  const errors = await page.evaluate(() => {
    const { wrap } = globalThis.weirx;
    const start = (script) =>
      Object.assign(new Worker(script), { onerror: (event) => event.preventDefault() });
    const endpoints = [() => start('missing.js'), () => start('broken.js'), () => window];
    return Promise.all(endpoints.map((endpoint) => wrap(endpoint).any().once().catch(String)));
  });
  expect(errors).toEqual([
    expect.stringContaining('DisconnectedError: the worker has failed to start'),
    expect.stringContaining('no service here'),
    expect.stringContaining('a window is no endpoint'),
  ]);
});

test("a page's WebSocket holds a server back, sends it a stream, and connects again", async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  let [connections, made, tornDown] = [0, 0, 0];
  server.on('connection', (socket) => {
    connections++;
    const service = {
      count: () =>
        range(0, Infinity).pipe(
          tap(() => made++),
          finalize(() => tornDown++),
        ),
      sizes: (texts) => texts.pipe(map(({ length }) => length)),
      cutFirst: () => (connections === 1 ? socket.terminate() : connections),
    };
    expose(service, socket);
  });

  const page = await open(`${site()}bare`);
  const seen = await page.evaluate(async (url) => {
    const { lastValueFrom, map, range, retry, sum, wrap } = globalThis.weirx;
    const api = wrap(() => new WebSocket(url));
    await api.count()[Symbol.asyncIterator]().next();
    const texts = range(0, 20).pipe(map(() => 'x'.repeat(100_000)));
    return [
      await lastValueFrom(api.sizes(texts).pipe(sum())),
      await lastValueFrom(api.cutFirst().pipe(retry(1))),
    ];
  }, `ws://127.0.0.1:${server.address().port}`);
  expect([seen, made, tornDown]).toEqual([[2_000_000, 2], 256, 1]);
});

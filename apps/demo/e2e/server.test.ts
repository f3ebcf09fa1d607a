import { once } from 'node:events';
import { get } from 'node:http';
import { expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { launch, serving } from './running-demo.js';

async function statusOf(url, headers = {}) {
  const [response] = await once(get(url, { headers }), 'response');
  return response.resume().statusCode;
}

function socketTo(url, headers) {
  const socket = new WebSocket(url, { headers });
  return once(socket, 'open').then(
    () => (socket.terminate(), 'open'),
    ({ message }) => message,
  );
}

it('listens on loopback, and serves only its own page, to its own origin', async () => {
  const { url, interrupt } = await serving();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect([await statusOf(url), await statusOf(`${url}main.js`)]).toEqual([200, 404]);
  expect(await socketTo(url, { origin: url.slice(0, -1) })).toBe('open');
  for (const headers of [{ origin: 'http://other.example' }, { host: 'other.example' }]) {
    expect(await statusOf(url, headers)).toBe(403);
    expect(await socketTo(url, headers)).toBe('Unexpected server response: 403');
  }
  expect(await interrupt()).toMatchObject({ out: expect.stringContaining('Top paths'), code: 0 });
});

it('says so when the port is in use', async () => {
  const { port } = new URL((await serving()).url);
  expect(await launch('--serve', port).ended).toMatchObject({
    err: `Cannot listen on 127.0.0.1 port ${port}: the port is in use; give --serve another, or 0 for any that is free.\n`,
    code: 1,
  });
});

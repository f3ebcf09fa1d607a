import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { firstValueFrom, lastValueFrom, of, switchMap, take, toArray } from '@weirx/rxjs';
import { ajax, AjaxError, AjaxTimeoutError } from '@weirx/rxjs/ajax';
import { fromFetch } from '@weirx/rxjs/fetch';
import { webSocket } from '@weirx/rxjs/webSocket';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import XMLHttpRequest from 'xhr2';

const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  if (url === '/hang') return void server.emit('hanging', response);
  const body = await text(request);
  response.writeHead(url === '/missing' ? 404 : 200, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ method, url, type: headers['content-type'], body }));
});
const sockets = new WebSocketServer({ server });
let address;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `127.0.0.1:${server.address().port}`;
});

afterAll(async () => {
  for (const client of sockets.clients) client.terminate();
  server.closeAllConnections();
  await once(server.close(), 'close');
});

/** Resolves with whether the server had answered when the client that left `stream` hung up. */
async function leave(stream) {
  const subscription = stream.subscribe();
  const [response] = await once(server, 'hanging');
  subscription.unsubscribe();
  await once(response, 'close');
  return response.writableEnded;
}

describe('ajax', () => {
  const request = (path, config) =>
    ajax({ url: `http://${address}${path}`, createXHR: () => new XMLHttpRequest(), ...config });

  test('sends JSON and a query, and reads JSON', async () => {
    const sent = request('/echo', { method: 'POST', body: { a: 1 }, queryParams: { b: 2 } });
    expect(await lastValueFrom(sent)).toMatchObject({
      status: 200,
      response: { method: 'POST', url: '/echo?b=2', type: 'application/json;charset=utf-8', body: '{"a":1}' },
    });
  });

  test('reports download progress', async () => {
    const events = await lastValueFrom(request('/echo', { includeDownloadProgress: true }).pipe(toArray()));
    expect(events.map(({ type }) => type)).toEqual([
      'download_loadstart',
      'download_progress',
      'download_load',
    ]);
  });

  test('fails on a status of 404, with the body', async () => {
    const error = await lastValueFrom(request('/missing')).catch((reason) => reason);
    expect(error).toBeInstanceOf(AjaxError);
    expect(error).toMatchObject({ message: 'ajax error 404', status: 404, response: { url: '/missing' } });
  });

  test('aborts when its subscriber leaves', async () => {
    expect(await leave(request('/hang'))).toBe(false);
  });

  test('times out', async () => {
    await expect(lastValueFrom(request('/hang', { timeout: 20 }))).rejects.toBeInstanceOf(AjaxTimeoutError);
  });
});

describe('fromFetch', () => {
  test('leaves the body readable after the stream has ended', async () => {
    const response = await firstValueFrom(
      fromFetch(`http://${address}/echo`, { method: 'PUT', body: 'sent' }),
    );
    expect(await response.json()).toMatchObject({ method: 'PUT', body: 'sent' });
  });

  test("emits the selector's result, whatever the status", async () => {
    const stream = fromFetch(`http://${address}/missing`, { selector: (response) => response.json() });
    expect(await lastValueFrom(stream)).toMatchObject({ url: '/missing' });
  });

  test('aborts when its subscriber leaves', async () => {
    expect(await leave(fromFetch(`http://${address}/hang`))).toBe(false);
  });
});

describe('webSocket', () => {
  const connect = () => webSocket({ url: `ws://${address}`, WebSocketCtor: WebSocket });

  test('sends what was waiting, receives, and closes with its last subscriber', async () => {
    const subject = connect();
    subject.next({ n: 1 });
    subject.next({ n: 2 });
    const replies = lastValueFrom(subject.pipe(take(2), toArray()));
    const [peer] = await once(sockets, 'connection');
    peer.on('message', (data) => peer.send(`{"echo":${data}}`));
    await once(peer, 'close');
    expect(await replies).toEqual([{ echo: { n: 1 } }, { echo: { n: 2 } }]);
  });

  test('gives the messages of a topic that it was switched to while connecting', async () => {
    const subject = connect();
    sockets.once('connection', (peer) => peer.on('message', (data) => peer.send(String(data))));
    const topic = (name) =>
      subject.multiplex(
        () => `join ${name}`,
        () => `leave ${name}`,
        (message) => message.endsWith(name),
      );
    expect(await firstValueFrom(of('a', 'b', 'c').pipe(switchMap(topic)))).toBe('join c');
  });

  test('closes with the code of an error', async () => {
    const subject = connect();
    const ended = lastValueFrom(subject, { defaultValue: 'completed' });
    subject.error({ code: 4000, reason: 'enough' });
    const [peer] = await once(sockets, 'connection');
    expect((await once(peer, 'close')).map(String)).toEqual(['4000', 'enough']);
    expect(await ended).toBe('completed');
  });

  test('fails when the connection is cut', async () => {
    const subject = connect();
    subject.next('hello');
    sockets.once('connection', (peer) => peer.on('message', () => peer.terminate()));
    await expect(lastValueFrom(subject)).rejects.toMatchObject({ wasClean: false, code: 1006 });
  });
});

import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { firstValueFrom, fromFetch, lastValueFrom, lines, retry, take, toArray } from '@weirx/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { record, settle } from '../fixtures/record.js';

const server = createServer();
let url;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}/`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

/** The server's end of the next request. */
const nextReply = async () => (await once(server, 'request'))[1];

describe('fromFetch', () => {
  it('makes a request for each subscriber, and takes an error status for a response', async () => {
    const stream = fromFetch(url, { method: 'PUT' });
    for (const status of [200, 404]) {
      const result = lastValueFrom(stream);
      const reply = await nextReply();
      reply.writeHead(status).end(reply.req.method);
      const response = await result;
      expect([response.status, await response.text()]).toEqual([status, 'PUT']);
    }
  });

  it('aborts a request that has no response yet, silently', async () => {
    const seen = record(fromFetch(url));
    const reply = await nextReply();
    seen.unsubscribe();
    await once(reply, 'close');
    expect([reply.writableEnded, seen.error]).toEqual([false, undefined]);
  });

  it('leaves the body readable for a subscriber that takes the response and goes', async () => {
    const result = firstValueFrom(fromFetch(url));
    const reply = await nextReply();
    reply.write('early ');
    const response = await result;
    reply.end('late');
    expect(await response.text()).toBe('early late');
  });

  it('emits what the selector makes of the response', async () => {
    const result = lastValueFrom(fromFetch(url, { selector: (response) => response.json() }));
    (await nextReply()).end('{"ok":true}');
    expect(await result).toEqual({ ok: true });
  });

  it('streams a body through the selector, and drops the connection when the subscriber leaves', async () => {
    const body = fromFetch(url, { selector: (response) => response.body });
    const result = lastValueFrom(body.pipe(lines(), take(2), toArray()));
    const reply = await nextReply();
    const closed = once(reply, 'close');
    reply.write('a\nb\nc');
    expect(await result).toEqual(['a', 'b']);
    await closed;
  });

  it('drops the connection when the selector throws, since nobody will read the body', async () => {
    let response;
    const selector = (given) => ((response = given), JSON.parse('{'));
    const result = lastValueFrom(fromFetch(url, { selector }));
    const reply = await nextReply();
    reply.write('unread');
    await expect(result).rejects.toThrow(SyntaxError);
    reply.end();
    await expect(response.text()).rejects.toThrow();
  });

  it.each([
    ['init', (signal) => fromFetch(url, { signal })],
    ['a Request', (signal) => fromFetch(new Request(url, { signal }))],
  ])('fails with the reason of a signal given in %s', async (_, fetching) => {
    const controller = new AbortController();
    const reason = new Error('enough');
    const result = lastValueFrom(fetching(controller.signal));
    await nextReply();
    controller.abort(reason);
    await expect(result).rejects.toBe(reason);
    await expect(lastValueFrom(fetching(controller.signal))).rejects.toBe(reason);
  });

  it('leaves no listener on a signal that outlives it', async () => {
    const { signal } = new AbortController();
    const result = lastValueFrom(fromFetch(url, { signal }));
    (await nextReply()).end();
    await result;
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  const chunks = async function* () {
    yield Buffer.from('payload');
  };
  const refuse = (response) => Promise.reject(new Error(`status ${response.status}`));
  async function bodyOfRefused() {
    const reply = await nextReply();
    const body = await text(reply.req);
    globalThis.gc();
    await settle();
    reply.writeHead(503).end();
    return body;
  }

  it.each([
    ['text', () => 'payload'],
    ['a stream', () => ReadableStream.from(chunks())],
  ])("sends a Request's body of %s at each attempt", async (_, makeBody) => {
    const request = new Request(url, { method: 'PUT', body: makeBody(), duplex: 'half' });
    for (const count of [2, 0]) {
      const result = lastValueFrom(fromFetch(request, { selector: refuse }).pipe(retry(count)));
      for (let attempt = 0; attempt <= count; attempt++) expect(await bodyOfRefused()).toBe('payload');
      await expect(result).rejects.toThrow('status 503');
    }
  });

  it.each([
    ['a web stream', () => ReadableStream.from(chunks())],
    ['a Node stream', () => Readable.from(chunks())],
    ['a generator', chunks],
  ])('does not send %s, given as the body, a second time', async (_, makeBody) => {
    const put = fromFetch(url, { method: 'PUT', body: makeBody(), duplex: 'half', selector: refuse });
    const result = lastValueFrom(put.pipe(retry(1)));
    expect(await bodyOfRefused()).toBe('payload');
    await expect(result).rejects.toThrow(/^fromFetch: the body can be read only once.*defer/);
  });

  it('fails when the connection breaks', async () => {
    const result = lastValueFrom(fromFetch(url, { method: 'POST' }));
    (await nextReply()).destroy();
    await expect(result).rejects.toThrow(TypeError);
  });
});

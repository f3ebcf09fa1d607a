// rsocket-js is the other end, as a black box.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { concat, EMPTY, EmptyError, map, of, range, take, throwError } from '@weirx/core';
import { DisconnectedError, expose, release, wrap } from '@weirx/remote';
import {
  decodeCompositeMetadata,
  decodeRoutes,
  encodeCompositeMetadata,
  encodeRoute,
  WellKnownMimeType,
} from 'rsocket-composite-metadata';
import { RSocketConnector, RSocketServer } from 'rsocket-core';
import { TcpClientTransport } from 'rsocket-tcp-client';
import { TcpServerTransport } from 'rsocket-tcp-server';
import { WebsocketClientTransport } from 'rsocket-websocket-client';
import { WebsocketServerTransport } from 'rsocket-websocket-server';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { dialers, host, links } from './fixtures/links.js';
import { all, counter, pausedGate, until, upTo, watch } from './fixtures/probes.js';

const { MESSAGE_RSOCKET_COMPOSITE_METADATA: composite, MESSAGE_RSOCKET_ROUTING: routing } = WellKnownMimeType;

const payloadOf = (value) => ({ data: Buffer.from(JSON.stringify(value)) });
const valueOf = ({ data }) => (data?.length ? JSON.parse(data) : undefined);
const request = (route, value = null) => ({
  ...payloadOf(value),
  metadata: encodeCompositeMetadata([
    ['text/x.trace', Buffer.from('passed over')],
    [routing, encodeRoute(route)],
  ]),
});

/** One of rsocket-js's subscribers, which keeps what it is told. */
function recorder(overrides) {
  const seen = { values: [], credit: 0, cancelled: false, end: undefined };
  return Object.assign(seen, {
    onNext(payload, last) {
      seen.values.push(valueOf(payload));
      if (last) seen.end = 'complete';
    },
    onComplete: () => (seen.end = 'complete'),
    onError: (error) => (seen.end = error),
    request: (count) => (seen.credit += count),
    cancel: () => (seen.cancelled = true),
    onExtension() {},
    ...overrides,
  });
}

// It warns whenever both ends close.
beforeAll(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => setTimeout(50).then(() => warn.mockRestore());
});

describe.each(['tcp', 'websocket'])('over %s', (kind) => {
  describe('as the client of our server', () => {
    async function clientOf(service, { setup, ...config } = {}) {
      const { dial } = await links[kind]((socket) => expose(service, socket));
      const transport =
        kind === 'tcp'
          ? new TcpClientTransport({ connectionOptions: {}, socketCreator: dial })
          : new WebsocketClientTransport({ url: '', wsCreator: dial });
      const client = await new RSocketConnector({
        setup: { dataMimeType: 'application/json', metadataMimeType: composite.string, ...setup },
        transport,
        ...config,
      }).connect();
      onTestFinished(() => client.close());
      const ask = async (payload) => {
        const answer = recorder();
        client.requestResponse(payload, answer);
        await until(() => answer.end);
        return answer;
      };
      return { client, ask };
    }

    test('gets one answer, none, or an error with its plain message', async () => {
      const { ask } = await clientOf({
        double: async (n) => n * 2,
        none: () => EMPTY,
        fail: () => Promise.reject(Object.assign(new TypeError('boom'), { code: 'X' })),
      });
      expect(await ask(request('double', 21))).toMatchObject({ values: [42], end: 'complete' });
      expect(await ask(request('none'))).toMatchObject({ values: [], end: 'complete' });
      expect((await ask(request('fail'))).end).toMatchObject({ code: 0x201, message: 'boom' });
      expect((await ask(request('constructor'))).end).toMatchObject({ code: 0x204 });
    });

    test('gets no more of a stream than it asks for, and cancels it', async () => {
      const source = counter();
      const { client, ask } = await clientOf({ count: () => source.stream, ping() {} });
      const seen = recorder();
      const stream = client.requestStream(request('count'), 2, seen);
      stream.request(3);
      await ask(request('ping'));
      expect([seen.values, source.made]).toEqual([upTo(5), 5]);
      stream.cancel();
      await until(() => source.open === 0);
    });

    test('gets the values before an error', async () => {
      const { client } = await clientOf({
        rows: () =>
          concat(
            of(1, 2),
            throwError(() => new Error('late')),
          ),
      });
      const seen = recorder();
      client.requestStream(request('rows'), 2, seen);
      await until(() => seen.end);
      expect(seen).toMatchObject({ values: [1, 2], end: { message: 'late' } });
    });

    test('sends a stream on a channel', async () => {
      const { client } = await clientOf({ scale: (factor, numbers) => numbers.pipe(map((n) => n * factor)) });
      const seen = recorder();
      const channel = client.requestChannel(request('scale', 10), 100, false, seen);
      await until(() => seen.credit > 0);
      channel.onNext(payloadOf(1), false);
      channel.onNext(payloadOf(2), true);
      await until(() => seen.end);
      expect(seen).toMatchObject({ values: [10, 20], end: 'complete' });

      const empty = recorder();
      client.requestChannel(request('scale', 10), 1, true, empty);
      await until(() => empty.end);
      expect(empty).toMatchObject({ values: [], end: 'complete' });
    });

    test('is told when the method has read enough of a channel', async () => {
      const { client } = await clientOf({ first: (_, numbers) => concat(numbers.pipe(take(1)), of('done')) });
      const seen = recorder();
      const channel = client.requestChannel(request('first'), 100, false, seen);
      await until(() => seen.credit > 0);
      channel.onNext(payloadOf(1), false);
      await until(() => seen.end);
      expect(seen).toMatchObject({ values: [1, 'done'], end: 'complete', cancelled: true });
    });

    test('fires and forgets, with a route as its only metadata', async () => {
      const notes = [];
      const { client } = await clientOf(
        { note: (text) => notes.push(text) },
        { setup: { metadataMimeType: routing.string } },
      );
      client.fireAndForget({ ...payloadOf('hi'), metadata: encodeRoute('note') }, recorder());
      await until(() => notes.length > 0);
      expect(notes).toEqual(['hi']);
    });

    test('sends fragments, and joins ours', async () => {
      const { ask } = await clientOf(
        { repeat: (text) => text.repeat(3000) },
        { fragmentation: { maxOutboundFragmentSize: 64 } },
      );
      const text = 'é'.repeat(500);
      expect((await ask(request('repeat', text))).values[0] === text.repeat(3000)).toBe(true);
    });

    test.each([
      ['leases', { lease: {} }, 2],
      ['CBOR', { setup: { dataMimeType: 'application/cbor' } }, 2],
    ])('is refused %s', async (_, config, code) => {
      const { client } = await clientOf({}, config);
      expect(await new Promise((resolve) => client.onClose(resolve))).toMatchObject({ code });
    });
  });

  describe('as the server of our client', () => {
    async function apiOf(responder, config) {
      const listener = kind === 'tcp' ? createServer() : new WebSocketServer({ host, port: 0 });
      const transport =
        kind === 'tcp'
          ? new TcpServerTransport({ listenOptions: { host, port: 0 }, socketCreator: () => listener })
          : new WebsocketServerTransport({ wsCreator: () => listener });
      const accepted = {};
      const accept = async (setup, peer) => (Object.assign(accepted, { setup, peer }), responder);
      const [server] = await Promise.all([
        new RSocketServer({ transport, acceptor: { accept }, ...config }).bind(),
        once(listener, 'listening'),
      ]);
      const api = wrap(dialers[kind](listener.address().port));
      onTestFinished(() => {
        release(api);
        server.close();
      });
      return { api, accepted };
    }

    const routeOf = ({ metadata }) => [...decodeRoutes([...decodeCompositeMetadata(metadata)][0].content)][0];

    test('answers once with a value, nothing, or an error', async () => {
      const { api, accepted } = await apiOf({
        requestResponse(payload, out) {
          const route = routeOf(payload);
          if (route === 'none') out.onComplete();
          else if (route === 'fail') out.onError(new Error('boom'));
          else out.onNext(payloadOf([route, valueOf(payload)]), true);
          return recorder();
        },
      });
      expect(await api['orders.find']({ id: 7 }).once()).toEqual(['orders.find', { id: 7 }]);
      await expect(api.none().once()).rejects.toBeInstanceOf(EmptyError);
      await expect(api.fail().once()).rejects.toThrow(new Error('boom'));
      expect(accepted.setup).toMatchObject({
        dataMimeType: 'application/json',
        metadataMimeType: composite.string,
      });
    });

    test('streams as far as our credit, and sees our cancel', async () => {
      let sent = 0;
      let stream;
      const { api } = await apiOf({
        requestStream(_, credit, out) {
          stream = recorder({
            request: (count) => upTo(count).forEach(() => out.onNext(payloadOf(sent++), false)),
          });
          stream.request(credit);
          return stream;
        },
      });
      const gate = pausedGate();
      const { values, ended } = watch(api.count().pipe(take(1000)), { gate });
      await until(() => stream);
      expect(sent).toBe(256);
      gate.resume();
      expect([await ended, values]).toEqual(['complete', upTo(1000)]);
      await until(() => stream.cancelled);
    });

    test('reads our stream on a channel at its own pace, after it has answered too', async () => {
      const upload = recorder();
      let channel;
      const { api } = await apiOf({
        requestChannel(payload, _credit, _isCompleted, out) {
          channel = out;
          out.request(3);
          out.onNext(payload, true);
          return upload;
        },
      });
      const { values, ended } = watch(api.store('name', range(0, 10)));
      await until(() => values.length > 0 && upload.values.length >= 3);
      expect([values, upload.values]).toEqual([['name'], upTo(3)]);
      channel.request(7);
      expect(await ended).toBe('complete');
      await until(() => upload.end);
      expect(upload).toMatchObject({ values: upTo(10), end: 'complete' });
    });

    test('sends fragments, and joins ours', async () => {
      const { api } = await apiOf(
        {
          requestStream(payload, _credit, out) {
            out.onNext(payloadOf(valueOf(payload).slice(-500)), false);
            out.onNext(payloadOf(valueOf(payload).length), true);
            return recorder();
          },
        },
        { fragmentation: { maxOutboundFragmentSize: 64 } },
      );
      expect(await all(api.tail('é'.repeat(1_200_000)))).toEqual(['é'.repeat(500), 1_200_000]);
    });

    test('is refused a call of its own, and fails our streams when it closes', async () => {
      const { api, accepted } = await apiOf({ requestStream: () => recorder() });
      const { ended } = watch(api.wait());
      await until(() => accepted.peer);
      const answer = recorder();
      accepted.peer.requestResponse(request('anything'), answer);
      await until(() => answer.end);
      expect(answer.end).toMatchObject({ code: 0x202 });
      accepted.peer.close();
      expect(await ended).toBeInstanceOf(DisconnectedError);
    });
  });
});

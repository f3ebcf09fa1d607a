import { connect, type Server } from 'node:net';
import { expose, wrap } from '@weirx/remote';
import { type Payload, type RSocket, RSocketConnector, RSocketServer } from 'rsocket-core';
import { TcpClientTransport } from 'rsocket-tcp-client';
import { TcpServerTransport } from 'rsocket-tcp-server';
import { service } from './service.js';
import { rowAt, type Way } from './way.js';

/** The client has the port. `serve` must have the server listen. */
type TcpWay = Way<number, Server>;

const loopback = { host: '127.0.0.1', port: 0 };
const credit = 256;

const payloadOf = (value: unknown): Payload => ({ data: Buffer.from(JSON.stringify(value)) });
const valueOf = ({ data }: Payload): any => JSON.parse(data!.toString());
const ignore = (): void => {};

const serveWeirx = (server: Server): unknown =>
  server.on('connection', (socket) => expose(service, socket)).listen(loopback);
const weirxAt = (port: number) => wrap<typeof service>(connect({ ...loopback, port }));

// It is spared the routes, and like weirx it sends with no delay.
const responder: Partial<RSocket> = {
  requestResponse(payload, out) {
    out.onNext(payloadOf(rowAt(valueOf(payload))), true);
    return { cancel: ignore, onExtension: ignore };
  },
  requestStream(payload, first, out) {
    const count = valueOf(payload);
    let id = 0;
    const request = (more: number): void => {
      while (more-- > 0 && id < count) out.onNext(payloadOf(rowAt(id++)), id === count);
    };
    request(first);
    return { request, cancel: ignore, onExtension: ignore };
  },
};

function serveRSocket(server: Server): unknown {
  server.on('connection', (socket) => socket.setNoDelay(true));
  return new RSocketServer({
    transport: new TcpServerTransport({ listenOptions: loopback, socketCreator: () => server }),
    acceptor: { accept: async () => responder },
  }).bind();
}

function rsocketAt(port: number): Promise<RSocket> {
  const transport = new TcpClientTransport({ connectionOptions: { ...loopback, port, noDelay: true } });
  return new RSocketConnector({ transport }).connect();
}

export const tcpStreams: Record<string, TcpWay> = {
  'rsocket-js': {
    count: 100_000,
    serve: serveRSocket,
    async connect(port) {
      const client = await rsocketAt(port);
      return (count, take) =>
        new Promise((resolve, reject) => {
          let taken = 0;
          const stream = client.requestStream(payloadOf(count), credit, {
            onNext(payload, last) {
              take(valueOf(payload));
              if (last) resolve(null);
              else if (++taken % (credit / 2) === 0) stream.request(credit / 2);
            },
            onComplete: () => resolve(null),
            onError: reject,
            onExtension: ignore,
          });
        });
    },
  },
  weirx: {
    count: 500_000,
    serve: serveWeirx,
    connect(port) {
      const api = weirxAt(port);
      return (count, take) => api.rows(count).forEach(take);
    },
  },
};

export const tcpCalls: Record<string, TcpWay> = {
  'rsocket-js': {
    count: 10_000,
    serve: serveRSocket,
    async connect(port) {
      const client = await rsocketAt(port);
      const ask = (id: number): Promise<Payload> =>
        new Promise((onNext, onError) =>
          client.requestResponse(payloadOf(id), { onNext, onError, onComplete: ignore, onExtension: ignore }),
        );
      return async (count, take) => {
        for (let id = 0; id < count; id++) take(valueOf(await ask(id)));
      };
    },
  },
  weirx: {
    count: 10_000,
    serve: serveWeirx,
    connect(port) {
      const api = weirxAt(port);
      return async (count, take) => {
        for (let id = 0; id < count; id++) take(await api.row(id).once());
      };
    },
  },
};

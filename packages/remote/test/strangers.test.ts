import { Duplex } from 'node:stream';
import { concatMap, NEVER, range, repeat, tap } from '@weirx/core';
import { DisconnectedError, expose, release, wrap } from '@weirx/remote';
import { Subject } from '@weirx/subjects';
import { describe, expect, onTestFinished, test } from 'vitest';
import { duplexPair, links } from './fixtures/links.js';
import { counter, pausedGate, until, upTo, watch } from './fixtures/probes.js';
import {
  ask,
  C,
  CANCEL,
  channel,
  CHANNEL,
  ERROR,
  F,
  FNF,
  frame,
  I,
  keepalive,
  KEEPALIVE,
  LEASE,
  M,
  N,
  PAYLOAD,
  PUSH,
  rawPeer,
  REQUEST_N,
  RESPONSE,
  RESUME,
  route,
  setup,
  SETUP,
  sized,
  stream,
  STREAM,
  uint,
} from './fixtures/raw-peer.js';

const methods = {
  echo: (value) => value,
  wait: () => NEVER,
  stall: (_, input) => input.pipe(concatMap(() => NEVER, { prefetch: 1 })),
};

describe.each(['tcp', 'websocket'])('a server on %s', (kind) => {
  /** A stranger, and an honest client of the same server. */
  async function visit(options, service) {
    const sockets = [];
    const { dial } = await links[kind]((socket) => {
      sockets.push(socket);
      expose({ ...methods, ...service }, socket, sockets.length === 1 ? options : undefined);
    });
    const stranger = rawPeer(dial());
    await until(() => sockets.length > 0);
    const api = wrap(dial);
    onTestFinished(() => release(api));
    const expectOthersServed = async () => expect(await api.echo('fine').once()).toBe('fine');
    return { stranger, socket: sockets[0], expectOthersServed };
  }

  test.each([
    ['a request', ask(1, 'echo'), 1],
    ['a keepalive', keepalive(), 1],
    ['a SETUP on a stream', frame(1, SETUP, 0, setup().subarray(6)), 1],
    ['half a SETUP', setup().subarray(0, 20), 1],
    ['a lifetime of 0', setup({ lifetime: 0 }), 1],
    ['another version', setup({ major: 2 }), 2],
    ['leases', setup({ flags: 0x40 }), 2],
    ['other data', setup({ dataType: 'application/cbor' }), 2],
    ['other metadata', setup({ metadataType: 'text/plain' }), 2],
    ['resumption', setup({ flags: 0x80 }), 3],
    ['a RESUME', frame(0, RESUME, 0, Buffer.alloc(30)), 4],
  ])('refuses %s as the first frame, and runs nothing after it', async (_, first, code) => {
    let ran = false;
    const { stranger } = await visit({}, { run: () => (ran = true) });
    await stranger.send(first, setup(), ask(1, 'run'));
    expect([(await stranger.refusal()).code, ran]).toEqual([code, false]);
  });

  test.each([
    ['a frame with no header', Buffer.from([0, 0, 0])],
    ['an unknown type', frame(1, 40)],
    ['metadata that does not fit', frame(1, RESPONSE, M, uint(3, 100), 'x')],
    ['an entry that does not fit', frame(1, RESPONSE, M, sized(3, [0xfe], uint(3, 100)))],
    ['a request on the id 0', ask(0, 'echo')],
    ["a server's id", ask(2, 'echo')],
    ['an id of 32 bits', ask(2 ** 31 + 1, 'echo')],
    ['no credit', stream(1, 'wait', 0)],
    ['a negative credit', frame(7, REQUEST_N, 0, uint(4, 2 ** 32 - 1))],
    ['half a credit', frame(7, REQUEST_N, 0, uint(2, 1))],
  ])('closes at %s, and tears down what was open', async (_, nonsense) => {
    const source = counter();
    const { stranger, expectOthersServed } = await visit({}, { count: () => source.stream });
    await stranger.send(setup(), stream(7, 'count', 1), nonsense);
    expect((await stranger.refusal()).code).toBe(0x101);
    expect(source).toMatchObject({ made: 1, open: 0 });
    await expectOthersServed();
  });

  test('drops the frames that the specification says to drop', async () => {
    const { stranger } = await visit();
    await stranger.send(
      setup(),
      stream(1, 'wait', 1),
      ask(1, 'echo', '"in use"'),
      setup({ major: 2 }),
      frame(9, CANCEL),
      frame(9, ERROR, 0, uint(4, 0x201)),
      frame(9, PAYLOAD, N | F, 'not JSON'),
      frame(9, REQUEST_N, 0, uint(4, 1)),
      frame(0, 63, I, 'ignorable'),
      frame(0, PUSH, M, 'pushed'),
      frame(0, LEASE, 0, Buffer.alloc(8)),
      frame(11, FNF, M, route('missing')),
      frame(13, FNF, M, route('echo'), '1'),
    );
    await stranger.settle();
    expect(stranger.frames).toMatchObject([{ type: KEEPALIVE, flags: 0 }]);
  });

  test('fails only the request whose data or route is wrong', async () => {
    const { stranger } = await visit();
    await stranger.send(
      setup(),
      ask(1, 'echo', '{'),
      frame(3, RESPONSE, 0, '1'),
      ask(5, 'echo', [0x22, 0xff, 0x22]),
    );
    await stranger.settle();
    expect(stranger.frames.slice(0, 3)).toMatchObject([1, 3, 5].map((id) => ({ id, code: 0x204 })));
  });

  test('closes when no first frame comes', async () => {
    const { stranger } = await visit({ setupTimeout: 20 });
    expect(await stranger.refusal()).toMatchObject({
      code: 1,
      text: expect.stringContaining('setupTimeout'),
    });
  });

  test.each([
    ['the client', {}, 40],
    ['the server', { keepalive: 40 }, 2 ** 31 - 1],
  ])('closes after the silence that %s allows', async (_, options, lifetime) => {
    const source = counter();
    const { stranger } = await visit(options, { count: () => source.stream });
    await stranger.send(setup({ lifetime }), stream(1, 'count', 1));
    expect((await stranger.refusal()).text).toBe('the peer has been silent for 40 ms');
    expect(source.open).toBe(0);
  });

  test('refuses a message past the limit, whole or in fragments that never end', async () => {
    const { stranger } = await visit({ maxMessageSize: 1000 });
    const fragments = upTo(20).map(() => frame(3, PAYLOAD, N | F, 'x'.repeat(100)));
    await stranger.send(
      setup(),
      ask(1, 'echo', `"${'x'.repeat(1000)}"`),
      ask(3, 'echo', '"', F),
      ...fragments,
    );
    await stranger.send(ask(5, 'echo', '"a', F), frame(5, PAYLOAD, N | F | C, 'b"'));
    await stranger.settle();
    const refusal = { code: 0x202, text: 'a message has more than 1000 bytes (maxMessageSize)' };
    expect(stranger.frames.slice(0, 3)).toMatchObject([
      { id: 1, ...refusal },
      { id: 3, ...refusal },
      { id: 5, text: '"ab"' },
    ]);
  });

  test('limits the unfinished requests, in number and in size, and forgets those that are cancelled', async () => {
    const { stranger } = await visit({ maxMessageSize: 1000, maxStreams: 3 });
    const begin = (id, size) => ask(id, 'echo', ' '.repeat(size), F);
    await stranger.send(setup(), begin(1, 900), begin(3, 900), begin(5, 900), begin(7, 1), begin(9, 1));
    await stranger.send(frame(1, CANCEL), begin(11, 900), frame(11, PAYLOAD, N, '11'));
    await stranger.settle();
    expect(stranger.frames.slice(0, 3)).toMatchObject([
      { id: 5, code: 0x202, text: expect.stringContaining('maxMessageSize') },
      { id: 9, code: 0x202, text: expect.stringContaining('maxStreams') },
      { id: 11, text: '11' },
    ]);
  });

  test('closes on a peer that sends beyond its credit', async () => {
    const { stranger, expectOthersServed } = await visit({ credit: 4 });
    await stranger.send(setup(), channel(1, 'stall'), ...upTo(4).map(() => frame(1, PAYLOAD, N, '1')));
    await stranger.settle();
    await stranger.send(frame(1, PAYLOAD, N, '1'));
    expect((await stranger.refusal()).text).toBe('stall: a value was sent without credit');
    await expectOthersServed();
  });

  test('limits the bytes that wait within the credit, and counts them no more once their call has ended', async () => {
    const { stranger } = await visit({ maxWaitingBytes: 1000 });
    const values = (id, count) => upTo(count).map(() => frame(id, PAYLOAD, N, `"${'x'.repeat(298)}"`));
    // The method takes two.
    await stranger.send(setup(), channel(1, 'stall'), ...values(1, 6), channel(3, 'stall'), ...values(3, 5));
    await stranger.settle();
    expect(stranger.frames.filter(({ type }) => type === ERROR)).toMatchObject([
      { id: 1, text: expect.stringContaining('maxWaitingBytes') },
    ]);
  });

  test('stops its producer for a peer that grants huge credit and never reads, and goes on when it does', async () => {
    let made = 0;
    const row = 'x'.repeat(20_000);
    const rows = () =>
      range(0, 1500).pipe(
        concatMap(() => [row]),
        tap(() => made++),
      );
    const { stranger, socket, expectOthersServed } = await visit({}, { rows });
    await stranger.send(setup());
    stranger.socket.pause();
    await stranger.send(stream(1, 'rows', 2 ** 31 - 1));
    for (let before; made === 0 || made !== before; await expectOthersServed()) before = made;
    expect(made).toBeLessThan(1500);
    expect(socket.bufferedAmount ?? socket.writableLength).toBeLessThan(500_000);
    stranger.socket.resume();
    await until(() => stranger.frames.length === 1501);
  });
});

/** A peer that takes all that is written, or nothing. */
function sink(reads) {
  const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => reads && done() });
  onTestFinished(() => void socket.destroy());
  return { socket, send: (...frames) => socket.push(Buffer.concat(frames.map((each) => sized(3, each)))) };
}

describe('a server on a byte stream', () => {
  test('refuses HTTP at its first bytes', async () => {
    const [near, far] = duplexPair();
    expose(methods, far);
    near.write('GET / HTTP/1.1\r\n');
    expect((await rawPeer(near).refusal()).code).toBe(1);
  });

  test('refuses a large frame at its header', async () => {
    const [near, far] = duplexPair();
    expose(methods, far, { maxMessageSize: 1000 });
    const stranger = rawPeer(near);
    await stranger.send(setup());
    near.write(Buffer.concat([uint(3, 10_000_000), frame(1, RESPONSE)]));
    expect((await stranger.got(1, ERROR)).code).toBe(0x202);
  });

  test('runs no more calls for a peer that does not read, and soon stops reading from it', async () => {
    let ran = 0;
    const { socket, send } = sink(false);
    const serving = expose({ echo: (value) => (ran++, value) }, socket);
    send(setup());
    for (const index of upTo(40)) send(ask(index * 2 + 1, 'echo', `"${'x'.repeat(100_000)}"`));
    await until(() => socket.isPaused());
    expect(ran).toBe(1);
    expect(socket.readableLength).toBeGreaterThan(2_500_000);
    serving.unsubscribe();
  });

  test('leaves the thread to others, however great the credit and quick the reader', async () => {
    const source = counter();
    const { socket, send } = sink(true);
    expose({ count: () => source.stream }, socket);
    send(setup(), stream(1, 'count', 2 ** 31 - 1));
    await until(() => source.made > 2000);
    send(frame(1, CANCEL));
    await until(() => source.open === 0);
  });

  test('gives each stream its turn', async () => {
    const sources = [counter(), counter()];
    const { socket, send } = sink(true);
    const serving = expose({ count: (index) => sources[index].stream }, socket);
    send(setup(), stream(1, 'count', 2 ** 31 - 1, '0'), stream(3, 'count', 2 ** 31 - 1, '1'));
    await until(() => sources.every(({ made }) => made > 2000));
    serving.unsubscribe();
  });

  test('limits what a hot source may queue for all the streams of one connection', async () => {
    const subject = new Subject();
    const { socket, send } = sink(false);
    const serving = expose({ feed: () => subject }, socket);
    send(setup(), ...upTo(64).map((index) => stream(index * 2 + 1, 'feed', 1)));
    await until(() => subject.observed);
    let pushed = 0;
    while (subject.observed && pushed < 70_000) subject.next(pushed++);
    expect(pushed).toBe((4 * 2 ** 20) / 64 + 2);
    serving.unsubscribe();
  });
});

test('a text message closes a WebSocket', async () => {
  const { dial } = await links.websocket((socket) => expose(methods, socket));
  const stranger = rawPeer(dial());
  await stranger.send(setup(), 'some text');
  expect((await stranger.refusal()).text).toContain('binary');
});

describe('a client', () => {
  function dialled(options) {
    const servers = [];
    const api = wrap(() => {
      const [near, far] = duplexPair();
      servers.push(rawPeer(far));
      return near;
    }, options);
    onTestFinished(() => release(api));
    return { api, servers };
  }

  test('writes a request as the specification does', async () => {
    const { api, servers } = dialled({ credit: 2 });
    watch(api.rows(5));
    const { bytes } = await servers[0].got(1, STREAM);
    expect(bytes.toString('hex')).toBe(
      '00000001 1900 00000002 000009 fe 000005 04 726f7773 35'.replaceAll(' ', ''),
    );
  });

  test('takes one payload for the answer, even without its flag for the end', async () => {
    const { api, servers } = dialled();
    const answer = api.get().once();
    await servers[0].send(frame(1, PAYLOAD, N, '1'));
    expect(await answer).toBe(1);
    await servers[0].settle();
    expect(servers[0].frames.map(({ type }) => type)).toEqual([SETUP, RESPONSE, KEEPALIVE]);
  });

  test('sends nothing on a channel before it has credit', async () => {
    const { api, servers } = dialled();
    watch(api.store(0, range(0, 10)));
    await servers[0].settle();
    await servers[0].send(frame(1, REQUEST_N, 0, uint(4, 2)));
    await until(() => servers[0].frames.length >= 5);
    await servers[0].settle();
    expect(servers[0].frames.map(({ type }) => type)).toEqual([
      SETUP,
      CHANNEL,
      KEEPALIVE,
      PAYLOAD,
      PAYLOAD,
      KEEPALIVE,
    ]);
  });

  test('closes on a server that sends beyond its credit', async () => {
    const { api, servers } = dialled({ credit: 2 });
    const gate = pausedGate();
    const { values, ended } = watch(api.rows(), { gate });
    await servers[0].send(...upTo(3).map((n) => frame(1, PAYLOAD, N, `${n}`)));
    await servers[0].refusal();
    gate.resume();
    expect(await ended).toBeInstanceOf(DisconnectedError);
    expect(values).toEqual([0, 1]);
  });

  test('fails only the stream whose value is too large or no JSON', async () => {
    const { api, servers } = dialled({ maxMessageSize: 100 });
    const calls = upTo(3).map(() => watch(api.rows()));
    await servers[0].send(
      frame(1, PAYLOAD, N, '1'.repeat(101)),
      frame(3, PAYLOAD, N, '{'),
      frame(5, PAYLOAD, N | C, '1'),
    );
    expect(await Promise.all(calls.map(({ ended }) => ended))).toMatchObject([
      { code: 'REJECTED' },
      { code: 'INVALID' },
      'complete',
    ]);
    await Promise.all([servers[0].got(1, CANCEL), servers[0].got(3, CANCEL)]);
  });

  test('lets its streams end when the server asks to close, and makes new calls elsewhere', async () => {
    const { api, servers } = dialled();
    const { values } = watch(api.rows().pipe(repeat(2)));
    await servers[0].send(frame(0, ERROR, 0, uint(4, 0x102)), frame(1, PAYLOAD, N, '1'));
    await servers[0].settle();
    await servers[0].send(frame(1, PAYLOAD, N | C, '2'));
    await until(() => servers[0].closed);
    await servers[1].got(1, STREAM);
    expect(values).toEqual([1, 2]);
  });

  test('says why the server refused it', async () => {
    const { api, servers } = dialled();
    const answer = api.get().once();
    await servers[0].send(frame(0, ERROR, 0, uint(4, 3), 'no token'));
    await expect(answer).rejects.toThrow(new DisconnectedError('the peer closed the connection: no token'));
  });

  test('cuts off a server that asks for answers and never reads them', async () => {
    const { socket, send } = sink(false);
    const { ended } = watch(wrap(socket).rows());
    send(...upTo(20).map(() => keepalive(Buffer.alloc(1_000_000))));
    expect(await ended).toEqual(new DisconnectedError('the peer does not read what it asks for'));
  });

  test('finds a silent link by keepalive', async () => {
    const { api, servers } = dialled({ keepalive: 40 });
    const { ended } = watch(api.rows());
    await servers[0].send(frame(1, PAYLOAD, N, '1'));
    expect(await ended).toEqual(new DisconnectedError('the peer has been silent for 40 ms'));
    expect((await servers[0].got(0, KEEPALIVE)).flags).toBe(0x80);
  });
});

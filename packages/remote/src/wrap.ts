import { firstValueFrom, Observable } from '@weirx/core';
import { expected, toStream } from '@weirx/core/engine';
import { Client } from './calls/client.js';
import { isStream } from './calls/is-stream.js';
import type { Invocation } from './calls/outgoing-call.js';
import { claim, type Endpoint, isSocket, kindOf } from './endpoints.js';
import { DisconnectedError } from './errors.js';
import { ErrorCode } from './links/frames.js';
import { type Settings, settingsFrom, type WrapOptions } from './options.js';
import { connectTo } from './ports/handshake.js';
import { portOf } from './ports/port.js';
import type { Call, Remote } from './remote-types.js';
import { socketLinkOn } from './rsocket/socket-link.js';

const releases = /* @__PURE__ */ new WeakMap<object, () => void>();

const released = 'the API has been released';

/**
 * Gives the methods of the service that is exposed at the other end of `endpoint`.
 *
 * Given a function, it calls that for an endpoint at the first call, and again at the first after a loss, so `retry`
 * reconnects. It then owns what the function returns, and ends a worker or a child that it has done with.
 */
export function wrap<Service = Record<string, (...parameters: any[]) => any>>(
  endpoint: Endpoint | (() => Endpoint),
  options?: WrapOptions,
): Remote<Service> {
  const settings = settingsFrom('wrap', options);
  // More than one while a server lets the calls of an older connection end.
  const clients = new Set<Client>();
  let current: Client | undefined;
  let isReleased = false;

  const connect = (target: Endpoint): Client => {
    const client = clientOn(target, settings, target !== endpoint);
    clients.add(client);
    client.lifetime.add(() => clients.delete(client));
    return client;
  };
  const connected = (): Client => {
    if (isReleased) throw new DisconnectedError(released);
    if (!current?.takesCalls && typeof endpoint === 'function') current = connect(endpoint());
    if (current!.takesCalls) return current!;
    throw current!.failure ?? new DisconnectedError('the peer is closing the connection');
  };
  if (typeof endpoint !== 'function') current = connect(endpoint);

  const api = proxyFor((route, parameters) => callOf(connected, invocationOf(route, parameters)));
  releases.set(api, () => {
    isReleased = true;
    for (const client of clients) client.close(released, ErrorCode.ConnectionClose);
  });
  return api as Remote<Service>;
}

/**
 * Ends what `wrap` returned: open and later calls fail with a `DisconnectedError`, and a socket closes. A worker, a port or a
 * child that was given to `wrap` itself stays as it is.
 */
export function release(api: object): void {
  const end = releases.get(api);
  if (!end) throw expected('release', 'api', 'what wrap returned', api);
  end();
}

function clientOn(endpoint: any, settings: Settings, owned: boolean): Client {
  const kind = kindOf('wrap', endpoint);
  if (isSocket(kind)) {
    const unclaim = claim('wrap', endpoint, kind);
    const client = new Client(socketLinkOn(kind, endpoint, 'client', settings), settings);
    client.lifetime.add(unclaim);
    return client;
  }
  const client = new Client(connectTo(portOf(kind, endpoint)), settings);
  if (owned)
    client.lifetime.add(() => void (endpoint.terminate ?? endpoint.close ?? endProcess).call(endpoint));
  return client;
}

/** A child is told to end. Our own process is only cut off from its parent. */
function endProcess(this: any): void {
  if (this !== globalThis.process) this.kill?.();
  else if (this.connected) this.disconnect();
}

function proxyFor(call: (route: string, parameters: unknown[]) => Call<unknown>): object {
  const methods = new Map<string, unknown>();
  return new Proxy(
    {},
    {
      get(target, name) {
        // `await` and `JSON.stringify` look for these on any object.
        if (typeof name === 'symbol' || name === 'then' || name === 'toJSON')
          return Reflect.get(target, name);
        if (!methods.has(name)) {
          // Stacks and the inspector show a function by its name.
          const method = (...parameters: unknown[]): unknown => call(name, parameters);
          methods.set(name, Object.defineProperty(method, 'name', { value: name }));
        }
        return methods.get(name);
      },
    },
  );
}

function invocationOf(route: string, [value, stream, ...rest]: any[]): Invocation {
  const streamOnly = isStream(value);
  if (rest.length > 0 || (streamOnly && stream !== undefined))
    throw new TypeError(`${route}: a remote method takes at most one value, and then one stream`);
  if (streamOnly) return { route, value: undefined, input: toStream(value, route), streamOnly };
  if (stream === undefined) return { route, value };
  // A string is iterable, but here it is surely meant as a second value.
  if (!isStream(stream) && !(typeof stream === 'object' && Symbol.iterator in Object(stream)))
    throw expected(route, 'the second argument', 'a stream (put several values in one object)', stream);
  return { route, value, input: toStream(stream, route) };
}

function callOf(connected: () => Client, invocation: Invocation): Call<unknown> {
  const stream = (once: boolean): Observable<unknown> =>
    new Observable((consumer) => {
      if (!consumer.closed) connected().call(invocation, once, consumer);
    });
  return Object.assign(stream(false), {
    once: (options?: { signal?: AbortSignal }) => firstValueFrom(stream(true), options),
  });
}

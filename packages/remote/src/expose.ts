import { Subscription } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import { guarded } from './calls/guarded.js';
import { Server } from './calls/server.js';
import { claim, type Endpoint, isSocket, kindOf } from './endpoints.js';
import type { Link } from './links/link.js';
import { type ExposeOptions, settingsFrom } from './options.js';
import { acceptOn } from './ports/handshake.js';
import { portOf } from './ports/port.js';
import { socketLinkOn } from './rsocket/socket-link.js';

/**
 * Lets the other end of `endpoint` call the service's own functions. Each takes at most one value, and after it optionally an
 * `Observable` of the caller's.
 *
 * Unsubscribing tears down the open calls, and closes a socket. The subscription also closes when the endpoint does.
 *
 * `endpoint` may be `null` only so that `parentPort` needs no `!`. It throws then.
 */
export function expose(service: object, endpoint: Endpoint | null, options?: ExposeOptions): Subscription {
  checkService(service);
  const kind = kindOf('expose', endpoint);
  const settings = settingsFrom('expose', options, isSocket(kind));
  const serve = (link: Link): Subscription => {
    const server = new Server(link, settings, service as Record<string, unknown>);
    const serving = new Subscription(() => server.close('the service has been closed'));
    server.lifetime.add(() => guarded(() => serving.unsubscribe()));
    return serving;
  };
  const unclaim = claim('expose', endpoint!, kind);
  const exposure = isSocket(kind)
    ? serve(socketLinkOn(kind, endpoint, 'server', settings))
    : acceptOn(portOf(kind, endpoint), serve);
  exposure.add(unclaim);
  return exposure;
}

function checkService(service: object): void {
  if (Object(service) !== service) throw expected('expose', 'service', 'an object of functions', service);
  const hasFunction = (holder: object): boolean =>
    Object.entries(Object.getOwnPropertyDescriptors(holder)).some(
      ([name, { value, get }]) =>
        name !== 'constructor' && (typeof value === 'function' || (holder === service && get)),
    );
  const parent = Object.getPrototypeOf(service);
  if (
    !hasFunction(service) &&
    parent !== null &&
    Object.getPrototypeOf(parent) !== null &&
    hasFunction(parent)
  )
    throw new TypeError(
      "expose: only a service's own functions can be called, and this one inherits all of its; " +
        'list them in an object, as in { rows: (path) => store.rows(path) }',
    );
}

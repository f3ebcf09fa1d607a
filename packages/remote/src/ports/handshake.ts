// How clients and a server find each other on a port, whichever starts first.
import { Subscription } from '@weirx/core';
import type { Link } from '../links/link.js';
import type { Port } from './port.js';
import { type Envelope, PortLink } from './port-link.js';

export function connectTo(port: Port): Link {
  const client = Math.random().toString(36).slice(2);
  const link = new PortLink(port, { weirx: 'to server', client }, () => stop());
  const stop = port.listen(
    (envelope?: Envelope) => {
      if (envelope?.weirx !== 'to client') return;
      if (envelope.client === client) link.deliver(envelope);
      else if (envelope.client === undefined) link.greet();
    },
    (reason, cause) => link.owner.lost(reason, cause),
  );
  return link;
}

/** Calls `serve` for each client. Unsubscribing the result ends what that returned, and so does the loss of the port. */
export function acceptOn(port: Port, serve: (link: Link) => Subscription): Subscription {
  const links = new Map<string, PortLink>();
  const listening = new Subscription();
  const stop = port.listen(
    (envelope?: Envelope) => {
      if (envelope?.weirx !== 'to server' || typeof envelope.client !== 'string') return;
      const { client } = envelope;
      if (envelope.signal === 'hello' && !links.has(client)) {
        const link = new PortLink(port, { weirx: 'to client', client }, () => links.delete(client));
        links.set(client, link);
        listening.add(serve(link));
      }
      links.get(client)?.deliver(envelope);
    },
    (reason, cause) => {
      for (const link of links.values()) link.owner.lost(reason, cause);
      listening.unsubscribe();
    },
  );
  listening.add(stop);
  port.post({ weirx: 'to client' } satisfies Envelope, []);
  return listening;
}

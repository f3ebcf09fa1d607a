import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expose } from '@weirx/remote';
import { WebSocketServer } from 'ws';
import { explain, Failure } from '../failure.js';
import { isWelcome } from './access.js';
import type { Service } from './service.js';

const files: Record<string, [type: string, url: string]> = {
  '/': ['text/html', import.meta.resolve('../../src/page/index.html')],
  '/page.css': ['text/css', import.meta.resolve('../../src/page/page.css')],
  '/icon.svg': ['image/svg+xml', import.meta.resolve('../../src/page/icon.svg')],
  '/page.js': ['text/javascript', import.meta.resolve('../page.js')],
  '/uplot.css': ['text/css', import.meta.resolve('uplot/dist/uPlot.min.css')],
};

const headers = {
  'cache-control': 'no-cache',
  'content-security-policy': "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

/** Serves the page, and gives each tab the service over a WebSocket. */
export async function serve(
  service: Service,
  host: string,
  port: number,
): Promise<{ url: string; close(): void }> {
  const pages = new Map(
    Object.entries(files).map(([path, [type, url]]) => [
      path,
      { type, body: readFileSync(fileURLToPath(url)) },
    ]),
  );
  const server = createServer((request, response) => {
    const answer = (status: number, type: string, body: string | Buffer): void => {
      response.writeHead(status, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
    };
    const page = pages.get(request.url!.split('?')[0]);
    if (!isWelcome(request.headers, host))
      answer(403, 'text/plain', 'The Host or the Origin is not allowed.\n');
    else if (!page) answer(404, 'text/plain', 'There is no such page.\n');
    else answer(200, page.type, page.body);
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = inUse
      ? 'the port is in use; give --serve another, or 0 for any that is free'
      : explain(error as Error);
    throw new Failure(`Cannot listen on ${host} port ${port}: ${reason}.`);
  }

  const tabs = new WebSocketServer({
    server,
    maxPayload: 65_536,
    verifyClient: ({ req }, decide) => decide(isWelcome(req.headers, host), 403),
  });
  tabs.on('connection', (socket) => expose(service, socket, { maxStreams: 32 }));

  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${shown}:${(server.address() as AddressInfo).port}/`,
    close: () => {
      for (const socket of tabs.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}

import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const kilometres = { Danube: 2850, Dart: 75, Nile: 6650 };

/** The minified bytes that RxJS, or the drop-in and its peers, contribute to a build of the application. */
export function bytesOfRx(build) {
  const { outputs } = JSON.parse(readFileSync(join(build, 'stats.json'), 'utf8'));
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([file]) => /node_modules\/(rxjs|@weirx)\//.test(file))
    .reduce((total, [, { bytesInOutput }]) => total + bytesInOutput, 0);
}

/** Serves a build and its API on loopback. A search for `slow` is never answered, and one for `broken` fails. */
export async function serve(build) {
  const searches = [];
  const abandoned = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (status, type, body) => response.writeHead(status, { 'content-type': type }).end(body);
    const sendJson = (status, body) => send(status, 'application/json', JSON.stringify(body));
    const file = join(build, 'browser', pathname);

    if (pathname === '/api/search') {
      const query = searchParams.get('query');
      const names = Object.keys(kilometres).filter((name) => name.startsWith(query));
      searches.push(query);
      if (query === 'slow') response.on('close', () => abandoned.push(query));
      else sendJson(query === 'broken' ? 500 : 200, names);
    } else if (pathname.startsWith('/api/rivers/')) {
      const length = kilometres[pathname.split('/').at(-1)];
      sendJson(length ? 200 : 404, { kilometres: length });
    } else if (pathname.endsWith('.js') && existsSync(file)) {
      send(200, 'text/javascript', readFileSync(file));
    } else {
      send(200, 'text/html', readFileSync(join(build, 'browser/index.html')));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}`,
    searches,
    abandoned,
    close: () => server.close().closeAllConnections(),
  };
}

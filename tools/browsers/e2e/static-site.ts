import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

const types = { js: 'text/javascript', css: 'text/css' };

/**
 * Serves `files` under a Content Security Policy while a file's tests run, and the built packages under `/weirx/`.
 * The result gives the address.
 */
export function staticSite(files, policy) {
  const server = createServer(({ url }, response) => {
    const body = /^\/weirx\/[\w/-]+(\.bundled)?\.js$/.test(url)
      ? readFileSync(new URL(url.replace('/weirx', '../node_modules/@weirx'), import.meta.url))
      : files[url];
    const type = types[url.split('.').at(-1)] ?? 'text/html';
    response
      .writeHead(body ? 200 : 404, {
        'content-type': `${type}; charset=utf-8`,
        'content-security-policy': policy,
      })
      .end(body);
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening').then(() => {}));
  afterAll(() => void server.close());
  return () => `http://127.0.0.1:${server.address().port}/`;
}

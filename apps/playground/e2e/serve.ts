import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

/** Builds the playground, and serves it on loopback while the tests run. */
export default async function serve({ provide }) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  await build({ root, logLevel: 'warn' });
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
  provide('playground', server.resolvedUrls.local[0]);
  return () => server.close();
}

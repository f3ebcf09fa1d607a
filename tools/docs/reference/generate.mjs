// Writes docs/api from the doc comments. With --check it writes nothing, and fails if docs/api is stale.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format } from 'oxfmt';
import { Application } from 'typedoc';
import { renderDialects } from './dialects.mjs';
import { entryPoints, renderPages } from './pages.mjs';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = join(root, 'docs/api');
const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

const typedoc = await Application.bootstrap({
  entryPoints: entryPoints.map((path) => join(root, 'packages', `${path}.ts`)),
  tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
  basePath: root,
  disableGit: true,
  sourceLinkTemplate: '../../packages/{path}',
  readme: 'none',
  excludeExternals: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeProtected: true,
  skipErrorChecking: true,
  sort: ['source-order'],
  // It warns of each brace in a marble.
  logLevel: 'Error',
});
const project = await typedoc.convert();
if (!project) process.exit(1);

const style = JSON.parse(read(root, '.oxfmtrc.json'));
const pages = new Map();
for (const [name, text] of renderPages(project, renderDialects(root)))
  pages.set(name, (await format(name, text, style)).code);

if (process.argv.includes('--check')) {
  const present = new Map(readdirSync(folder).map((name) => [name, read(folder, name)]));
  const stale = [...new Set([...pages.keys(), ...present.keys()])].filter(
    (name) => pages.get(name) !== present.get(name),
  );
  if (stale.length > 0) {
    console.error(`docs/api is stale (${stale.join(', ')}); run "npm run docs"`);
    process.exitCode = 1;
  }
} else {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of pages) writeFileSync(join(folder, name), text);
}

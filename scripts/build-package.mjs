// Builds the package in the current folder: an ES module for each source file, which bundlers can tree-shake, and from
// those the CommonJS that Node loads.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { bundleLibraries } from './bundled-libraries.mjs';
import { buildCommonJs } from './commonjs.mjs';
import { deepSources, writeDeepPaths } from './deep-paths.mjs';
import { publishedPackages } from './published-packages.mjs';
import { writeDeepPathStubs, writeSubpathStub } from './subpath-stubs.mjs';

const { folder, entries } = publishedPackages().find((each) => each.folder === basename(process.cwd()));
const builtAs = ({ module }) => posix.relative(`${folder}/src`, module);
const isDropIn = folder === 'rxjs';

rmSync('dist', { recursive: true, force: true });
execFileSync('tsc', ['-p', 'tsconfig.build.json', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
await bundleLibraries('dist/esm');
await buildCommonJs([...entries.map(builtAs), ...(isDropIn ? deepSources : [])]);

for (const entry of entries) if (entry.subpath !== '.') writeSubpathStub(entry.subpath, builtAs(entry));
if (isDropIn) {
  rmSync('internal', { recursive: true, force: true });
  writeDeepPaths({ built: '.', target: 'internal' });
  writeDeepPathStubs('internal', 'internal');
}

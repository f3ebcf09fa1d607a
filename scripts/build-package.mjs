// Builds the package in the current folder: an ES module for each source file, which bundlers can tree-shake, and from
// those the CommonJS that Node loads.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { buildCommonJs } from './commonjs.mjs';
import { publishedPackages } from './published-packages.mjs';

const { folder, entries } = publishedPackages().find((each) => each.folder === basename(process.cwd()));

rmSync('dist', { recursive: true, force: true });
execFileSync('tsc', ['-p', 'tsconfig.build.json', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
await buildCommonJs(entries.map(({ module }) => posix.relative(`${folder}/src`, module)));

// Builds the package in the current folder twice. Node always loads the CommonJS build, so that `import`
// and `require` share one instance; bundlers take the ES modules, which they can tree-shake.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { withConstantExports } from './constant-exports.mjs';
import { shortenPrivateNames } from './short-private-names.mjs';

rmSync('dist', { recursive: true, force: true });
for (const [folder, module] of [
  ['esm', 'esnext'],
  ['cjs', 'commonjs'],
]) {
  execFileSync('tsc', ['-p', 'tsconfig.build.json', '--module', module, '--outDir', `dist/${folder}`], {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
}
shortenPrivateNames(basename(process.cwd()), 'dist/esm');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
for (const name of readdirSync('dist/cjs', { recursive: true }).filter((name) => name.endsWith('.js'))) {
  writeFileSync(`dist/cjs/${name}`, withConstantExports(readFileSync(`dist/cjs/${name}`, 'utf8')));
}

// A git URL installs the root package, so that is every package in one: `weirx/core`, `weirx/subjects` and so
// on. It is built in one go, since npm cannot install the workspace.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { bundleLibraries } from './bundled-libraries.mjs';
import { buildCommonJs } from './commonjs.mjs';
import { deepSources, writeDeepPaths } from './deep-paths.mjs';
import { publishedPackages } from './published-packages.mjs';
import { writeDeepPathStubs, writeSubpathStub } from './subpath-stubs.mjs';

// pnpm runs `prepare` at every install of the workspace, which has no use for this. For a git URL it runs `prepack` too.
if (process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/.modules.yaml')) process.exit();

const output = 'dist/esm';
const entries = publishedPackages().flatMap(({ entries }) => entries);
const modules = new Map(entries.map(({ specifier, module }) => [specifier, module]));
const siblingImport = /(?<=\b(?:from |import ?\(?|module )['"])@weirx\/[\w/]+/g;

/** Relative imports hold under whatever name the umbrella is installed. */
const pathTo = (specifier, file) =>
  `./${relative(dirname(file), join(output, modules.get(specifier))).replaceAll(sep, '/')}.js`;
const entryFor = (specifier) => specifier.replace('@weirx/', 'entries/');

rmSync('dist', { recursive: true, force: true });
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.packages.json'];
execFileSync(process.execPath, [...tsc, '--outDir', output], { stdio: 'inherit' });
await bundleLibraries(output);

for (const name of readdirSync(output, { recursive: true }).filter((name) => /\.(js|ts)$/.test(name))) {
  const file = join(output, name);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(siblingImport, (specifier) => pathTo(specifier, file)),
  );
}

for (const { specifier } of entries) {
  const file = join(output, entryFor(specifier));
  mkdirSync(dirname(file), { recursive: true });
  for (const extension of ['.js', '.d.ts'])
    writeFileSync(file + extension, `export * from '${pathTo(specifier, file)}';\n`);
}

await buildCommonJs([
  ...entries.map(({ specifier }) => entryFor(specifier)),
  ...deepSources.map((source) => `rxjs/src/${source}`),
]);

for (const { specifier } of entries) writeSubpathStub(specifier.replace('@weirx/', ''), entryFor(specifier));
writeDeepPaths({ built: 'rxjs/src', target: 'entries/rxjs/internal' });
writeDeepPathStubs('rxjs/internal', 'entries/rxjs/internal');

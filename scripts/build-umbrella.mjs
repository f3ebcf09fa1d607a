// A git URL installs the root package, so that is every package in one: `weirx/core`, `weirx/subjects` and so
// on. It is built with tsc alone, since npm cannot install the workspace.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { withConstantExports } from './constant-exports.mjs';
import { publishedPackages } from './published-packages.mjs';
import { shortenPrivateNames } from './short-private-names.mjs';

// pnpm runs `prepare` at every install of the workspace, which has no use for this. For a git URL it runs `prepack` too.
if (process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/.modules.yaml')) process.exit();

const entries = publishedPackages().flatMap(({ entries }) => entries);
const modules = new Map(entries.map(({ specifier, module }) => [specifier, module]));
const siblingImport = /(?<=\b(?:from |import ?\(?|require\(|module )['"])@weirx\/[\w/]+/g;

rmSync('dist', { recursive: true, force: true });
for (const [format, module] of Object.entries({ esm: 'esnext', cjs: 'commonjs' })) {
  const output = join('dist', format);
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.packages.json'];
  execFileSync(process.execPath, [...tsc, '--module', module, '--outDir', output], { stdio: 'inherit' });

  // Relative imports hold under whatever name the umbrella is installed.
  const pathTo = (specifier, file) =>
    `./${relative(dirname(file), join(output, modules.get(specifier))).replaceAll(sep, '/')}.js`;

  for (const name of readdirSync(output, { recursive: true }).filter((name) => /\.(js|ts)$/.test(name))) {
    const file = join(output, name);
    const code = withConstantExports(readFileSync(file, 'utf8'));
    writeFileSync(
      file,
      code.replace(siblingImport, (specifier) => pathTo(specifier, file)),
    );
  }

  for (const { specifier } of entries) {
    const file = join(output, 'entries', specifier.replace('@weirx/', ''));
    const reexport = `export * from '${pathTo(specifier, file)}';\n`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.d.ts`, reexport);
    writeFileSync(
      `${file}.js`,
      format === 'esm' ? reexport : `module.exports = require('${pathTo(specifier, file)}');\n`,
    );
  }
}
for (const { folder } of publishedPackages()) shortenPrivateNames(folder, join('dist/esm', folder, 'src'));
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const require = createRequire(import.meta.url);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const real = (name) => readFileSync(here(`typings/${name}.ts`), 'utf8');
const ours = (name) => real(name).replaceAll("from 'rxjs", "from '@weirx/rxjs");

/** The names of the types that a module's typings export and that are no values. */
function typesOf(entry) {
  const typings = join(dirname(require.resolve('rxjs/package.json')), 'dist/types');
  const index = readFileSync(join(typings, entry, 'index.d.ts'), 'utf8');
  const listed = [...index.matchAll(/^export \{(.*)\}/gm)].flatMap(([, names]) => names.match(/\w+/g));
  const shared = index.includes('export *') ? readFileSync(join(typings, 'internal/types.d.ts'), 'utf8') : '';
  const declared = [...shared.matchAll(/^export (?:declare type|interface) (\w+)/gm)].map(([, name]) => name);
  return [...listed, ...declared].filter((name) => name !== 'as' && !(name in require(`rxjs${entry}`)));
}

test('every type is exported, and types infer as in RxJS', () => {
  // Where both libraries resolve, and where no linter that runs meanwhile looks.
  const folder = mkdtempSync(here('../node_modules/.inference-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entries = ['', '/operators', '/testing', '/ajax', '/fetch', '/webSocket'];
  const files = {
    'real.ts': real('inference'),
    'ours.ts': ours('inference'),
    'real-uses.ts': real('assignability'),
    'our-uses.ts': ours('assignability'),
    'released.ts': real('released'),
    'names.ts': entries
      .map(
        (entry, index) =>
          `export type { ${typesOf(entry).map((name) => `${name} as ${name}${index}`)} } from '@weirx/rxjs${entry}';`,
      )
      .join('\n'),
    'tsconfig.json': JSON.stringify({
      extends: here('../../../tsconfig.json'),
      compilerOptions: {
        noEmit: false,
        emitDeclarationOnly: true,
        declarationMap: false,
        rootDir: '../../..',
        outDir: 'out',
      },
      include: [],
      files: ['real.ts', 'ours.ts', 'real-uses.ts', 'our-uses.ts', 'released.ts', 'names.ts'],
    }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);

  const declarations = (name) =>
    readFileSync(join(folder, 'out/rxjs/node_modules', basename(folder), name), 'utf8')
      .replace(/^import .*\n|import\("[^"]+"\)\.|\b(rx|op)\./gm, '')
      .replaceAll(', ', ',\n');
  expect(typesOf('')).toHaveLength(55);
  expect(declarations('ours.d.ts')).toBe(declarations('real.d.ts'));
});

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { apiReports } from '../src/api-report.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
let scratch;
beforeAll(() => void (scratch = mkdtempSync(join(tmpdir(), 'weirx-api-'))));
afterAll(() => rmSync(scratch, { recursive: true }));

describe('the checked-in report', () => {
  let reports;
  beforeAll(() => {
    const output = join(scratch, 'packages');
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.packages.json'];
    execFileSync(process.execPath, [...tsc, '--emitDeclarationOnly', '--outDir', output], { cwd: root });
    reports = apiReports(output, publishedPackages());
  }, 120_000);

  test.each(publishedPackages().map(({ folder }) => folder))('matches %s', async (folder) => {
    await expect(reports.get(folder)).toMatchFileSnapshot(
      join(root, 'api', `${folder}.txt`),
      'The public API has changed. If that is meant, run `npm run api` and add a changeset',
    );
  });
});

describe('a report', () => {
  const original = `
    interface Options { size: number }
    /** A box. */
    declare class Box { private secret;
      open(options: Options): void;
    }
    declare function make(a: string): Box;
    declare function make(a: number): Box;
    export { Box, make };`;

  function reportOf(declarations) {
    mkdirSync(join(scratch, 'sample'), { recursive: true });
    writeFileSync(join(scratch, 'sample/index.d.ts'), declarations);
    const entries = [{ specifier: 'sample', module: 'sample/index' }];
    return apiReports(scratch, [{ folder: 'sample', entries }]).get('sample');
  }

  test.each([
    ['a name is removed', 'Box, make }', 'Box }'],
    ['a name is changed', 'Box, make }', 'Box, make as create }'],
    ['a class is exported only as a type', '{ Box,', '{ type Box,'],
    ['an overload is removed', 'declare function make(a: number): Box;', ''],
    ['a method changes', ': void', ': number'],
    ['a type changes that only a signature mentions', 'size: number', 'size: string'],
  ])('differs when %s', (_, before, after) => {
    expect(reportOf(original.replace(before, after))).not.toBe(reportOf(original));
  });

  test('is the same when a comment or a private member changes', () => {
    expect(reportOf(original.replace('A box', 'A crate').replace('secret', 'hidden'))).toBe(
      reportOf(original),
    );
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { attempt } from '../../release/e2e/scratch.js';
import { copyOf, install, node, runSwitch } from './projects.js';

const project = copyOf('tooling');
const compile = (typescript, options) =>
  node(project, `node_modules/${typescript}/bin/tsc`, '--strict', '--types', ' ', ...options.split(' '));

async function lintReports() {
  const { out } = await attempt(project, ['npx', 'eslint', '--format', 'json', 'linted/mistakes.ts']);
  return JSON.parse(out)[0].messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);
}

let onRxjs;
beforeAll(async () => {
  await install.npm(project);
  onRxjs = { reports: await lintReports(), stores: await node(project, 'state-libraries.mjs') };
  await runSwitch(project);
  await install.npm(project);
  expect(await node(project, '--print', "require('rxjs/package.json').name")).toBe('@weirx/rxjs');
});

test('ESLint reports what it does on RxJS, deprecations included', async () => {
  for (const rule of [
    'no-subclass',
    'no-create',
    'ban-operators',
    'no-ignored-default-value',
    'no-deprecated',
  ])
    expect(onRxjs.reports.join()).toContain(rule);
  expect(await lintReports()).toEqual(onRxjs.reports);
});

test("a library's declarations name only rxjs", async () => {
  await compile(
    'typescript',
    '--declaration --emitDeclarationOnly --target es2022 --module preserve --outDir declared library/index.ts',
  );
  const folder = join(project, 'declared');
  const declarations = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  const named = declarations.flatMap((text) => [...text.matchAll(/(?:import\(|from )["']([^"'./]+)/g)]);
  expect(new Set(named.map(([, name]) => name))).toEqual(new Set(['rxjs']));
});

test.each(['typescript-4.5', 'typescript-5.0', 'typescript'])(
  '%s checks the declarations with lib es2017',
  async (typescript) => {
    const options = '--noEmit --target es2017 --lib es2017,dom --module commonjs library/index.ts';
    expect(await compile(typescript, options)).toBe('');
  },
);

test("the guide's remedies for the types work", async () => {
  expect(
    await compile('typescript', '--noEmit --skipLibCheck --target es2022 --module preserve remedies.ts'),
  ).toBe('');
});

test("NgRx freezes nothing inside a stream, and Vue's proxies work", async () => {
  expect(onRxjs.stores).toBe('frozen: false,false,true\nthrough proxies: 2,4 false');
  expect(await node(project, 'state-libraries.mjs')).toBe(onRxjs.stores);
});

test('Jest 27 finds every entry point', async () => {
  const config = JSON.stringify({
    testRegex: 'spec.cjs$',
    moduleFileExtensions: ['js', 'cjs', 'json'],
    transform: {},
  });
  const report = await node(
    project,
    'node_modules/jest/bin/jest.js',
    '--json',
    '--no-watchman',
    '--config',
    config,
  );
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});

test('a library that imports a deep path loads', async () => {
  const program = `const { default: Link } = await import('apollo-upload-client/UploadHttpLink.mjs');
    const { Observable } = await import('rxjs');
    console.log(new Link().request({ getContext: () => ({}), query: (await import('graphql')).parse('{ a }'), client: {} }) instanceof Observable);`;
  expect(await node(project, '--input-type=module', '--eval', program)).toBe('true');
});

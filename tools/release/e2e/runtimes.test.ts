import { readdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pipelines, tsc } from './pipelines.js';
import { attempt, project, root, run, scratch, userEnvironment } from './scratch.js';
import { packAllThirdParty } from './third-party.js';

/** Installs a program from the npm package of that name, and gives its path. */
async function fromNpm(name, major) {
  const folder = project(`${name}-${major}`, { allowScripts: { [name]: true } });
  await run(folder, ['npm', 'install', '--no-audit', `${name}@${major}`]);
  return join(folder, 'node_modules/.bin', name);
}

/** Node's makers do not publish it on npm, so conda-forge's build comes first where it can be had. */
async function node(major) {
  const { code } = await attempt(scratch, ['sh', '-c', 'command -v micromamba']);
  if (code !== 0) return fromNpm('node', major);
  const folder = join(scratch, `node-${major}`);
  await run(scratch, ['micromamba', 'create', '-y', '-p', folder, '-c', 'conda-forge', `nodejs=${major}`]);
  return join(folder, 'bin/node');
}

let app;
beforeAll(async () => {
  await run(root, [process.execPath, 'scripts/pack.mjs', scratch]);
  const tarballs = readdirSync(scratch).filter((file) => file.endsWith('.tgz'));
  app = project('app');
  await run(app, [
    'npm',
    'install',
    '--offline',
    '--no-audit',
    ...tarballs.map((file) => join(scratch, file)),
    ...(await packAllThirdParty()),
  ]);
  const sources = Object.entries(pipelines).flatMap(([name, [code]]) =>
    [`${name}.mts`, `${name}.cts`].map((file) => (writeFileSync(join(app, file), code), file)),
  );
  await run(app, [...tsc, '--module', 'node16', ...sources]);
});

function runsEachPackage(command) {
  test.each(Object.entries(pipelines))('runs %s by import and by require', async (name, [, printed]) => {
    const plain = { ...userEnvironment, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    for (const file of [`${name}.mjs`, `${name}.cjs`])
      expect(await run(app, [...command(), file], plain), file).toBe(printed);
  });
}

describe.each([22, 24])('Node %d', (major) => {
  let program;
  beforeAll(async () => {
    program = await node(major);
    expect(await run(scratch, [program, '--version'])).toMatch(`v${major}.`);
  });

  runsEachPackage(() => [program]);

  test("passes the packages' tests on their builds", async () => {
    const env = { ...userEnvironment, NO_COLOR: '1', PATH: dirname(program) + delimiter + process.env.PATH };
    const vitest = [program, 'node_modules/vitest/vitest.mjs', 'run', '--mode', 'built', 'packages'];
    expect(await run(root, vitest, env)).toMatch(/Tests +\d+ passed/);
  });
});

describe.each([
  ['bun', 1, ['--no-install']],
  ['deno', 2, ['run', '--allow-read', '--allow-env=NODE_ENV', '--no-remote']],
])('%s', (name, major, flags) => {
  let program;
  beforeAll(async () => void (program = await fromNpm(name, major)));

  runsEachPackage(() => [program, ...flags]);
});

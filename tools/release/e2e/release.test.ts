import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { freePort } from '../../../scripts/free-port.mjs';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { expectToRun, pipelines } from './pipelines.js';
import { attempt, installedIn, project, root, run, scratch, userEnvironment } from './scratch.js';

// The tests are one story, told in order, about a clone of the last commit.
const clone = join(scratch, 'clone');
const names = publishedPackages().map(({ manifest }) => manifest.name);
let server, registry, env;

const git = (...args) => run(clone, ['git', ...args]);
const read = (file) => readFileSync(join(clone, file), 'utf8');
const release = () => attempt(clone, ['npm', 'run', 'release'], env);

async function commit(files) {
  for (const [file, content] of Object.entries(files)) writeFileSync(join(clone, file), content);
  await git('add', '--all');
  await git('commit', '--allow-empty', '--message', 'Change the clone');
}

/** `npm test` has a run of its own, so in the clone its unit tests are one command. */
function withUnitTests(command) {
  const manifest = JSON.parse(read('package.json'));
  manifest.scripts.unit = command;
  return { 'package.json': `${JSON.stringify(manifest, null, 2)}\n` };
}

async function published() {
  const versions = await Promise.all(
    names.map(async (name) => {
      const response = await fetch(`${registry}${name}`);
      if (response.status === 404) return [];
      return Object.keys((await response.json()).versions).map((version) => `${name}@${version}`);
    }),
  );
  return versions.flat();
}

async function startRegistry() {
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: './storage',
    auth: { htpasswd: { file: './htpasswd' } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$authenticated' } },
    web: { enable: false },
  };
  writeFileSync(join(scratch, 'verdaccio.yaml'), JSON.stringify(config));
  const bin = join(
    dirname(createRequire(import.meta.url).resolve('verdaccio/package.json')),
    'bin/verdaccio',
  );
  server = spawn(process.execPath, [bin, '--config', 'verdaccio.yaml', '--listen', address], {
    cwd: scratch,
    stdio: 'ignore',
  });
  registry = `http://${address}/`;
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 200 });

  const signUp = await fetch(`${registry}-/user/org.couchdb.user:publisher`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'publisher', password: crypto.randomUUID() }),
  });
  const userconfig = join(scratch, 'npmrc');
  writeFileSync(
    userconfig,
    `@weirx:registry=${registry}\n//${address}/:_authToken=${(await signUp.json()).token}\n`,
  );
  // None of the user's own settings or credentials reach a command that publishes.
  env = {
    ...Object.fromEntries(Object.entries(userEnvironment).filter(([name]) => !/^p?npm_/i.test(name))),
    npm_config_userconfig: userconfig,
    npm_config_registry: registry,
    npm_config_cache: join(scratch, 'npm-cache'),
    npm_config_update_notifier: 'false',
  };
}

beforeAll(async () => {
  await run(scratch, ['git', 'clone', root, clone]);
  await git('checkout', '-B', 'main');
  await git('config', 'user.name', 'Release test');
  await git('config', 'user.email', 'release@example.invalid');
  await git('rm', '--ignore-unmatch', '.changeset/*.md');
  await run(clone, ['npm', 'run', 'build']);
  await startRegistry();
  for (const setting of ['registry', '@weirx:registry']) {
    for (const manager of ['npm', 'pnpm']) {
      expect(await run(clone, [manager, 'config', 'get', setting], env)).toBe(registry);
    }
  }
  for (const { manifest } of publishedPackages())
    expect(manifest.publishConfig).toEqual({ access: 'public' });
});

afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
});

test('uncommitted changes publish nothing', async () => {
  writeFileSync(join(clone, 'notes.txt'), '');
  expect(await release()).toMatchObject({ code: 1, errors: expect.stringContaining('notes.txt') });
  expect(await published()).toEqual([]);
});

test('a failing test publishes nothing', async () => {
  await commit(withUnitTests('vitest run no-such-test'));
  const { code, out, errors } = await release();
  expect(code).not.toBe(0);
  expect(out + errors).toContain('No test files found');
  expect(await published()).toEqual([]);
});

test('--no-publish publishes nothing', async () => {
  await commit(withUnitTests('vitest run packages/subjects'));
  await run(clone, ['npm', 'run', 'release', '--', '--no-publish'], env);
  expect(await published()).toEqual([]);
  expect(await git('tag', '--points-at', 'HEAD')).toBe('');
});

test('the first release builds and publishes every package', async () => {
  await git(
    'clean',
    '-xdf',
    '--',
    '.turbo',
    ...publishedPackages().map(({ folder }) => `packages/${folder}/dist`),
  );
  await run(clone, ['npm', 'run', 'release'], env);
  expect(await published()).toEqual(
    publishedPackages().map(({ manifest }) => `${manifest.name}@${manifest.version}`),
  );
});

// Every other package has core as a peer, and must not be dragged along by it.
test.each([
  ['subjects', 'patch', (major, minor, patch) => [major, minor, patch + 1]],
  ['core', 'minor', (major, minor) => [major, minor + 1, 0]],
])('a changeset for %s bumps and publishes it alone', async (folder, bump, next) => {
  const version = next(
    ...JSON.parse(read(`packages/${folder}/package.json`))
      .version.split('.')
      .map(Number),
  ).join('.');
  const before = await published();
  await commit({ '.changeset/sample.md': `---\n'@weirx/${folder}': ${bump}\n---\n\nA sample change.\n` });
  await run(clone, ['npm', 'run', 'release'], env);

  expect((await published()).filter((each) => !before.includes(each))).toEqual([
    `@weirx/${folder}@${version}`,
  ]);
  expect(await git('tag', '--points-at', 'HEAD')).toBe(`@weirx/${folder}@${version}`);
  expect(await git('status', '--porcelain')).toBe('');
  expect((await git('show', '--name-only', '--format=')).split('\n')).toEqual([
    '.changeset/sample.md',
    'package.json',
    `packages/${folder}/CHANGELOG.md`,
    `packages/${folder}/package.json`,
  ]);
  const headings = read(`packages/${folder}/CHANGELOG.md`).match(/^## .*|A sample change/gm);
  expect(headings.slice(0, 2)).toEqual([`## ${version}`, 'A sample change']);
  expect(headings.at(-1)).toBe('## 1.0.0');
});

test('a package installs from the registry, with its peer, at their new versions', async () => {
  const app = project('app');
  await run(app, ['npm', 'install', '--no-audit', '@weirx/subjects'], env);
  expect(installedIn(app)).toEqual(['@weirx/core', '@weirx/subjects']);
  for (const folder of ['core', 'subjects']) {
    const installed = JSON.parse(
      readFileSync(join(app, 'node_modules/@weirx', folder, 'package.json'), 'utf8'),
    );
    expect(installed.version).toBe(JSON.parse(read(`packages/${folder}/package.json`)).version);
  }
  await expectToRun(app, pipelines.subjects);
});

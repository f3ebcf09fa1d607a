import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { planVersions, setVersions } from '../../../scripts/versions.mjs';

const root = fileURLToPath(new URL('../../..', import.meta.url));

const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));

function workspace(version, bumps, range = 'workspace:^') {
  const folder = mkdtempSync(join(tmpdir(), 'weirx-versions-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = JSON.parse(readFileSync(join(root, '.changeset/config.json'), 'utf8'));
  const files = {
    'package.json': JSON.stringify({ version: '1.0.0' }),
    'pnpm-workspace.yaml': 'packages: [packages/*]',
    '.changeset/config.json': JSON.stringify({
      ...config,
      changelog: join(root, '.changeset', config.changelog),
    }),
    '.changeset/sample.md': `---\n${bumps}\n---\n\nA sample change.\n`,
    'packages/core/package.json': JSON.stringify({ name: '@weirx/core', version: '1.0.0' }),
    'packages/rxjs/package.json': JSON.stringify({
      name: '@weirx/rxjs',
      version,
      peerDependencies: { '@weirx/core': range },
    }),
    'packages/new/package.json': JSON.stringify({ name: '@weirx/new', version: '0.0.0' }),
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

test('the drop-in and the pending changesets stay within 7.8.x', async () => {
  await expect(planVersions(root)).resolves.toHaveProperty('releases');
});

test('each new package is to come out as 1.0.0', async () => {
  const { releases } = await planVersions(root);
  for (const { name, version } of publishedPackages().map(({ manifest }) => manifest))
    if (version === '0.0.0')
      expect(releases.find((each) => each.name === name)?.newVersion, name).toBe('1.0.0');
});

test.each([
  ["'@weirx/rxjs': patch", '1.0.0', '7.8.10'],
  ["'@weirx/core': minor", '1.1.0', '7.8.9'],
  ["'@weirx/core': major", '2.0.0', '7.8.10'],
])('%s makes core %s and the drop-in %s', async (bumps, ...versions) => {
  const folder = workspace('7.8.9', bumps);
  await setVersions(folder);
  const versionOf = (name) => manifestIn(folder, 'packages', name).version;
  expect(['core', 'rxjs'].map(versionOf)).toEqual(versions);
});

test.each([
  ['workspace:^', 'workspace:^1.1.0'],
  ['workspace:^1.0.0', 'workspace:^1.0.0'],
])('beside a new core, the peer range %s is released as %s', async (before, after) => {
  const folder = workspace('7.8.9', "'@weirx/core': minor\n'@weirx/rxjs': patch", before);
  await setVersions(folder);
  expect(manifestIn(folder, 'packages/rxjs').peerDependencies).toEqual({ '@weirx/core': after });
});

test.each([
  ["'@weirx/rxjs': patch", '1.0.1'],
  ["'@weirx/rxjs': patch\n'@weirx/core': minor", '1.1.0'],
  ["'@weirx/new': major", '1.1.0'],
  ["'@weirx/core': major", '2.0.0'],
])('%j makes the umbrella %s', async (bumps, version) => {
  const folder = workspace('7.8.9', bumps);
  await setVersions(folder);
  expect(manifestIn(folder).version).toBe(version);
});

test("a changelog holds its changesets' words, and no more", async () => {
  const folder = workspace('7.8.9', "'@weirx/new': major");
  await setVersions(folder);
  const changelog = readFileSync(join(folder, 'packages/new/CHANGELOG.md'), 'utf8');
  expect(changelog.trim().split(/\n+/)).toEqual([
    '# @weirx/new',
    '## 1.0.0',
    '### Major Changes',
    '- A sample change.',
  ]);
});

test.each(['minor', 'major'])('a %s changeset for the drop-in is refused', async (type) => {
  await expect(setVersions(workspace('7.8.2', `'@weirx/rxjs': ${type}`))).rejects.toThrow(
    `in .changeset/sample.md, change its ${type} to patch`,
  );
});

test.each(['1.0.0', '7.8.1', '7.9.0', '8.0.0', '7.8.3-next.0'])(
  'a drop-in at %s is refused',
  async (version) => {
    await expect(planVersions(workspace(version, "'@weirx/core': patch"))).rejects.toThrow(`says ${version}`);
  },
);

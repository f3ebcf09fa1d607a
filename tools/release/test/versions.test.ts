import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { planVersions, setVersions } from '../../../scripts/versions.mjs';

const root = fileURLToPath(new URL('../../..', import.meta.url));

function workspace(version, bumps) {
  const folder = mkdtempSync(join(tmpdir(), 'weirx-versions-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = JSON.parse(readFileSync(join(root, '.changeset/config.json'), 'utf8'));
  const files = {
    'package.json': '{}',
    'pnpm-workspace.yaml': 'packages: [packages/*]',
    '.changeset/config.json': JSON.stringify({ ...config, changelog: false }),
    '.changeset/sample.md': `---\n${bumps}\n---\n\nA sample change.\n`,
    'packages/core/package.json': JSON.stringify({ name: '@weirx/core', version: '1.0.0' }),
    'packages/rxjs/package.json': JSON.stringify({
      name: '@weirx/rxjs',
      version,
      peerDependencies: { '@weirx/core': 'workspace:^' },
    }),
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

test.each([
  ["'@weirx/rxjs': patch", '1.0.0', '7.8.10'],
  ["'@weirx/core': minor", '1.1.0', '7.8.9'],
  ["'@weirx/core': major", '2.0.0', '7.8.10'],
])('%s makes core %s and the drop-in %s', async (bumps, ...versions) => {
  const folder = workspace('7.8.9', bumps);
  await setVersions(folder);
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(folder, 'packages', name, 'package.json'))).version;
  expect(['core', 'rxjs'].map(versionOf)).toEqual(versions);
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

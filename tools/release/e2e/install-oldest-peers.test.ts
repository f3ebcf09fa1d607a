import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { beforeAll, expect, test } from 'vitest';
import { expectToRun, pipelines } from './pipelines.js';
import { project, root, run, scratch } from './scratch.js';
import { byName, npmInstall, packages, tarballIn, withPeers } from './tarballs.js';
import { companions, packThirdParty, thirdPartyNeeds } from './third-party.js';

const packedCommits = new Set();

/** A package as it was when it got that version. Today's source may have gained names under the same number. */
async function released(name, version) {
  const folder = `packages/${byName.get(name).folder}`;
  const search = [
    'log',
    '--reverse',
    '--format=%H',
    `-S"version": "${version}"`,
    '--',
    `${folder}/package.json`,
  ];
  const [commit] = (await run(root, ['git', ...search])).split('\n');
  if (!commit) throw new Error(`No commit has ${name} at ${version}.`);
  const isUnchanged = (await run(root, ['git', 'diff', '--name-only', commit, '--', folder])) === '';
  if (isUnchanged) return tarballIn(scratch, name, version);

  const clone = join(scratch, commit);
  if (!packedCommits.has(commit)) {
    await run(scratch, ['git', 'clone', '--no-checkout', root, clone]);
    await run(clone, ['git', 'checkout', commit]);
    await run(clone, [process.execPath, 'scripts/pack.mjs']);
    packedCommits.add(commit);
  }
  return tarballIn(join(clone, 'tarballs'), name, version);
}

/** The oldest `peer` that all of `names` admit. A range with no version yet asks for today's. */
function oldest(peer, names) {
  const floors = names
    .flatMap((name) => byName.get(name).manifest.peerDependencies?.[peer] ?? [])
    .map((range) => range.replace('workspace:^', ''));
  if (floors.includes('')) return tarballIn(scratch, peer);
  return released(peer, floors.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1));
}

async function installWithOldestPeers(appName, { folder, manifest }) {
  const names = withPeers(manifest.name, { optional: true });
  const tarballs = await packThirdParty(folder, [
    ...thirdPartyNeeds(manifest),
    ...(companions[folder] ?? []),
  ]);
  for (const name of names)
    tarballs.push(name === manifest.name ? tarballIn(scratch, name) : await oldest(name, names));
  const app = project(appName);
  await run(app, [...npmInstall, ...tarballs]);
  return app;
}

/** Fails on any name that is imported and not exported. Node would not notice until it was called. */
async function link(app, { entries }) {
  const input = join(app, 'entries.mjs');
  writeFileSync(
    input,
    entries.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`).join('\n'),
  );
  const bundle = await rolldown({ input, cwd: app, external: /^node:/, treeshake: false, tsconfig: false });
  await bundle.generate().finally(() => bundle.close());
}

beforeAll(() => run(root, [process.execPath, 'scripts/pack.mjs', scratch]));

test.each(packages.filter(({ manifest }) => manifest.peerDependencies))(
  '$folder links and runs with the oldest peers that it admits',
  async (each) => {
    const app = await installWithOldestPeers(each.folder, each);
    await link(app, each);
    await expectToRun(app, pipelines[each.folder]);
  },
);

test('a peer that lacks an imported name is noticed', async () => {
  const subjects = byName.get('@weirx/subjects');
  const app = await installWithOldestPeers('lacking', subjects);
  const engine = join(app, 'node_modules/@weirx/core/dist/esm/engine.js');
  writeFileSync(engine, readFileSync(engine, 'utf8').replace(/^export .*\bFanOutGate\b.*$/m, ''));
  await expect(link(app, subjects)).rejects.toThrow(/"FanOutGate" is not exported/);
});

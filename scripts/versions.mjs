// Does what `changeset version` does, and what it cannot know: the drop-in stays within 7.8.x, since libraries' peer ranges
// and `ng add` read its version as RxJS's; new peer ranges get their first version; and the umbrella moves with its packages.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import applyReleasePlan from '@changesets/apply-release-plan';
import { read as readConfig } from '@changesets/config';
import getReleasePlan from '@changesets/get-release-plan';
import { getPackages } from '@manypkg/get-packages';

const dropIn = '@weirx/rxjs';

/** The releases that the changesets in a workspace call for. Throws if they, or a manifest, leave 7.8.x. */
export async function planVersions(root) {
  const { packages } = await getPackages(root);
  const { version } = packages.find(({ packageJson }) => packageJson.name === dropIn).packageJson;
  const patch = Number(/^7\.8\.(\d+)$/.exec(version)?.[1]);
  if (!(patch >= 2))
    throw new Error(`${dropIn} must be 7.8.x, from 7.8.2 on, and its package.json says ${version}`);

  const plan = await getReleasePlan(root);
  for (const { id, releases } of plan.changesets) {
    const type = releases.find(({ name }) => name === dropIn)?.type;
    if (type === 'minor' || type === 'major') {
      throw new Error(`${dropIn} stays within 7.8.x: in .changeset/${id}.md, change its ${type} to patch`);
    }
  }

  // Changesets makes it a major release when a peer has one.
  const release = plan.releases.find(({ name, type }) => name === dropIn && type !== 'none');
  if (release) Object.assign(release, { type: 'patch', newVersion: `7.8.${patch + 1}` });
  return plan;
}

function editManifest(folder, edit) {
  const file = join(folder, 'package.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  edit(manifest);
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** `workspace:^` asks for the peer as it is now. Left so, the range would rise with each release of the package. */
async function pinNewPeerRanges(root, releases) {
  const { packages } = await getPackages(root);
  const versions = new Map(packages.map(({ packageJson }) => [packageJson.name, packageJson.version]));
  for (const { dir, packageJson } of packages) {
    if (!releases.some(({ name }) => name === packageJson.name)) continue;
    editManifest(dir, ({ peerDependencies = {} }) => {
      for (const [peer, range] of Object.entries(peerDependencies))
        if (range === 'workspace:^') peerDependencies[peer] += versions.get(peer);
    });
  }
}

/** The umbrella holds every package, so it takes the largest step of any. To it a new package is an addition. */
function nextUmbrellaVersion(version, releases) {
  const steps = releases.map(({ type, oldVersion }) => (oldVersion === '0.0.0' ? 'minor' : type));
  const [major, minor, patch] = version.split('.').map(Number);
  if (steps.includes('major')) return `${major + 1}.0.0`;
  return steps.includes('minor') ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}

/** Writes the versions, peer ranges and changelogs, and removes the changesets. */
export async function setVersions(root) {
  const packages = await getPackages(root);
  const plan = await planVersions(root);
  await applyReleasePlan(plan, packages, await readConfig(root, packages));

  const releases = plan.releases.filter(({ type }) => type !== 'none');
  if (releases.length === 0) return;
  await pinNewPeerRanges(root, releases);
  editManifest(root, (umbrella) => (umbrella.version = nextUmbrellaVersion(umbrella.version, releases)));
}

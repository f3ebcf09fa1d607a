// Does what `changeset version` does, but keeps the drop-in within 7.8.x: libraries' peer ranges and `ng add` read its
// version as RxJS's.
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

/** Writes the versions and changelogs, and removes the changesets. */
export async function setVersions(root) {
  const packages = await getPackages(root);
  await applyReleasePlan(await planVersions(root), packages, await readConfig(root, packages));
}

import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { root, run, scratch } from './scratch.js';

/** What a package needs from others than weirx: its dependencies and its peers. */
export function thirdPartyNeeds({ dependencies, peerDependencies }) {
  return Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !name.startsWith('@weirx/'));
}

/** What a package's sample program needs beyond that. */
export const companions = { react: ['react-dom'] };

/** Packs the copies of `names` that a package has in the workspace, and their dependencies, for an offline install. */
export function packThirdParty(folder, names) {
  return packFrom(join(root, 'packages', folder, 'node_modules'), names);
}

/** Packs all that the packages and their sample programs need. */
export async function packAllThirdParty() {
  const tarballs = [];
  for (const { folder, manifest } of publishedPackages())
    tarballs.push(
      ...(await packThirdParty(folder, [...thirdPartyNeeds(manifest), ...(companions[folder] ?? [])])),
    );
  return tarballs;
}

async function packFrom(modules, names) {
  const tarballs = [];
  for (const name of names) {
    const source = realpathSync(join(modules, name));
    const tarball = join(scratch, `${name.replace('@', '').replace('/', '-')}.tar.gz`);
    await run(scratch, ['tar', '-czf', tarball, '-C', dirname(source), basename(source)]);
    const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    // pnpm puts a package's dependencies beside it.
    tarballs.push(tarball, ...(await packFrom(source.slice(0, -name.length), Object.keys(dependencies))));
  }
  return tarballs;
}

import { join } from 'node:path';
import { publishedPackages } from '../../../scripts/published-packages.mjs';
import { scratch } from './scratch.js';

export const packages = publishedPackages();
export const byName = new Map(packages.map((each) => [each.manifest.name, each]));

export function tarballIn(folder, name, version = byName.get(name).manifest.version) {
  return join(folder, `weirx-${byName.get(name).folder}-${version}.tgz`);
}

// With no registry to ask, a package that wanted anything else would fail to install.
export const npmInstall = [
  'npm',
  'install',
  '--offline',
  '--no-audit',
  '--cache',
  join(scratch, 'npm-cache'),
];

/** A package's name, with those of its peers in weirx and of theirs. */
export function withPeers(name, { optional = false } = {}) {
  const { peerDependencies = {}, peerDependenciesMeta = {} } = byName.get(name).manifest;
  const peers = Object.keys(peerDependencies).filter(
    (peer) => byName.has(peer) && (optional || !peerDependenciesMeta[peer]?.optional),
  );
  return [...new Set([name, ...peers.flatMap((peer) => withPeers(peer))])].sort();
}

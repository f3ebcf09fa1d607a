import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { vendorFolder } from './specs.js';

export interface Tarball {
  name: string;
  version: string;
  peers: string[];
  content: Buffer;
}

export const dropInName = '@weirx/rxjs';

/** The hash is there since two commits can pack one version, and package managers take a known name for known content. */
export function fileNameOf({ name, version, content }: Tarball): string {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return `${name.replace('@weirx/', 'weirx-')}-${version}-${hash}.tgz`;
}

/** The packages of these names, with their peers and those peers' own. */
export function withPeers(names: string[], all: Tarball[]): Tarball[] {
  const wanted = new Set(names);
  for (const name of wanted) {
    for (const peer of all.find((each) => each.name === name)?.peers ?? []) wanted.add(peer);
  }
  return all.filter(({ name }) => wanted.has(name));
}

/** Writes the tarballs that the project lacks, and gives their file names. */
export function addTarballs(root: string, tarballs: Tarball[]): string[] {
  const folder = join(root, vendorFolder);
  mkdirSync(folder, { recursive: true });
  const missing = tarballs.filter((tarball) => !existsSync(join(folder, fileNameOf(tarball))));
  for (const tarball of missing) writeFileSync(join(folder, fileNameOf(tarball)), tarball.content);
  return missing.map(fileNameOf);
}

/** Deletes the tarballs that this command wrote and that are no longer in use, and gives their file names. */
export function pruneTarballs(root: string, isInUse: (fileName: string) => boolean): string[] {
  const folder = join(root, vendorFolder);
  if (!existsSync(folder)) return [];
  const unused = readdirSync(folder).filter(
    (name) => /^weirx-.*-[\da-f]{8}\.tgz$/.test(name) && !isInUse(name),
  );
  for (const name of unused) rmSync(join(folder, name));
  for (const each of [folder, dirname(folder)]) if (readdirSync(each).length === 0) rmdirSync(each);
  return unused;
}

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create, extract } from 'tar';
import type { Tarball } from './tarballs.js';

/**
 * Reads a tarball that pnpm packed, and gives the same bytes for the same build. pnpm writes a manifest's dependencies
 * in whatever order it resolves them, which would make every run look like an upgrade.
 */
export function repack(file: string, peersAsDependencies = false): Tarball {
  const cwd = mkdtempSync(join(tmpdir(), 'weirx-repack-'));
  try {
    const paths: string[] = [];
    extract({ file, cwd, sync: true, onReadEntry: ({ path }) => paths.push(path) });
    const manifestFile = join(cwd, 'package/package.json');
    const manifest = JSON.parse(readFileSync(manifestFile, 'utf8'));
    // Others' packages, such as React, are the project's to choose, and an optional peer is there if it wants it.
    const peers = Object.keys(manifest.peerDependencies ?? {})
      .filter((name) => name.startsWith('@weirx/') && !manifest.peerDependenciesMeta?.[name]?.optional)
      .sort();
    for (const name of peersAsDependencies ? peers : []) {
      (manifest.dependencies ??= {})[name] = manifest.peerDependencies[name];
      delete manifest.peerDependencies[name];
    }
    for (const table of Object.keys(manifest).filter((key) => /dependencies$/i.test(key))) {
      const names = Object.keys(manifest[table]).sort();
      manifest[table] = Object.fromEntries(names.map((name) => [name, manifest[table][name]]));
    }
    writeFileSync(manifestFile, `${JSON.stringify(manifest, null, 2)}\n`);

    const repacked = join(cwd, 'repacked.tgz');
    create({ file: repacked, cwd, sync: true, gzip: true, portable: true, mtime: npmsDate }, paths.sort());
    return { name: manifest.name, version: manifest.version, peers, content: readFileSync(repacked) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The date that npm gives every file in a tarball. */
const npmsDate = new Date('1985-10-26T08:15:00Z');

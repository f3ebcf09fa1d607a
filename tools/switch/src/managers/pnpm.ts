import { coerce, lt } from 'semver';
import type { KeyPath, SettingsFile } from '../files/settings-file.js';
import type { Project } from '../project.js';
import type { Manager } from './manager.js';

interface Table {
  file: SettingsFile;
  path: KeyPath;
}

export const pnpm: Manager = {
  name: 'pnpm',
  lockfiles: ['pnpm-lock.yaml'],
  // Without the flag, pnpm refuses to change the lockfile wherever CI is set.
  install: 'pnpm install --no-frozen-lockfile',
  // For the peers that a member of a workspace lacks, pnpm takes the root's specs, and looks for their paths in the member.
  needsPeersAsDependencies: true,

  overrides: (project) =>
    tablesOf(project).flatMap(({ file, path }) =>
      Object.keys(file.get(path) ?? {})
        .filter((key) => /(^|>)rxjs(@|$)/.test(key))
        .map((key) => ({ file, path: [...path, key], isBlanket: key === 'rxjs' })),
    ),

  reference: (dropIn) => dropIn,

  redirect({ project, editor, dropIn, peers, hasBlanket }) {
    // pnpm reads one file's overrides and ignores the other's, so ours join those that are there.
    const tables = tablesOf(project);
    const [inManifest, , inWorkspace] = tables;
    const { file, path } =
      tables.find(({ file, path }) => file.get(path) !== undefined) ??
      (isRecent(project) ? inWorkspace : inManifest);
    if (!hasBlanket) editor.set(file, [...path, 'rxjs@7'], dropIn);
    for (const [name, spec] of peers) editor.set(file, [...path, name], spec);

    // An older pnpm puts the tarball's path in place of a peer's range, and then finds that unmet.
    const allowed = ['pnpm', 'peerDependencyRules', 'allowedVersions', 'rxjs'];
    if (!isRecent(project) && !project.manifest.get(allowed)) editor.set(project.manifest, allowed, '7');
  },
};

function tablesOf({ manifest, folder }: Project): Table[] {
  return [
    { file: manifest, path: ['pnpm', 'overrides'] },
    { file: manifest, path: ['resolutions'] },
    { file: folder.settings('pnpm-workspace.yaml'), path: ['overrides'] },
  ];
}

/** Whether it is 10.5 or later, which reads settings in pnpm-workspace.yaml. From 11, it reads none in package.json. */
function isRecent({ manifest, folder }: Project): boolean {
  const lastInstall = /packageManager"?: "?(pnpm@[\d.]+)/.exec(
    folder.text('node_modules/.modules.yaml').text ?? '',
  );
  const version = coerce(manifest.get(['packageManager']) ?? lastInstall?.[1]);
  if (version) return !lt(version, '10.5.0');
  return !/^lockfileVersion: '?[1-8]\./.test(folder.text('pnpm-lock.yaml').text ?? '');
}

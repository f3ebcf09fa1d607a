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

  overrides: (project) =>
    tablesOf(project).flatMap(({ file, path }) =>
      Object.keys(file.get(path) ?? {})
        .filter((key) => /(^|>)rxjs(@|$)/.test(key))
        .map((key) => ({ file, path: [...path, key], isBlanket: key === 'rxjs' })),
    ),

  reference: (dropIn) => dropIn,

  redirect({ project, editor, dropIn, hasBlanket }) {
    if (hasBlanket) return;
    // pnpm reads one file's overrides and ignores the other's, so ours join those that are there.
    const tables = tablesOf(project);
    const [inManifest, , inWorkspace] = tables;
    const { file, path } =
      tables.find(({ file, path }) => file.get(path) !== undefined) ??
      (readsWorkspaceSettings(project) ? inWorkspace : inManifest);
    editor.set(file, [...path, 'rxjs@7'], dropIn);
  },
};

function tablesOf({ manifest, folder }: Project): Table[] {
  return [
    { file: manifest, path: ['pnpm', 'overrides'] },
    { file: manifest, path: ['resolutions'] },
    { file: folder.settings('pnpm-workspace.yaml'), path: ['overrides'] },
  ];
}

/** pnpm has read settings in pnpm-workspace.yaml since 10.5, and from 11 reads none in package.json. */
function readsWorkspaceSettings({ manifest, folder }: Project): boolean {
  const lastInstall = /packageManager"?: "?(pnpm@[\d.]+)/.exec(
    folder.text('node_modules/.modules.yaml').text ?? '',
  );
  const version = coerce(manifest.get(['packageManager']) ?? lastInstall?.[1]);
  if (version) return !lt(version, '10.5.0');
  return !/^lockfileVersion: '?[1-8]\./.test(folder.text('pnpm-lock.yaml').text ?? '');
}

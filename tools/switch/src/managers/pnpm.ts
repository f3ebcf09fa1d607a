import { coerce, lt, validRange } from 'semver';
import type { KeyPath, SettingsFile } from '../files/settings-file.js';
import type { Project } from '../project.js';
import type { Manager } from './manager.js';

interface Table {
  file: SettingsFile;
  path: KeyPath;
}

/** A recent pnpm, from 10.5, reads settings in pnpm-workspace.yaml. From 11, it reads none in package.json. */
type Age = 'old' | 'recent' | 'any';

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

  redirect({ project, editor, dropIn, peers, kept, hasBlanket, notes }) {
    const age = ageOf(project);
    const tables = chooseTables(project, age, notes);
    const workspace = project.folder.settings('pnpm-workspace.yaml');
    // pnpm 9 refuses a file that has settings and no packages.
    if (tables.length > 1 && !workspace.get(['packages'])) editor.addItem(workspace, ['packages'], '.');

    // What is no range, such as `catalog:`, is matched only by its very text.
    const selectors = ['7', ...kept.map(({ spec }) => spec).filter((spec) => !validRange(spec))];
    for (const { file, path } of tables) {
      if (!hasBlanket) for (const each of selectors) editor.set(file, [...path, `rxjs@${each}`], dropIn);
      for (const [name, spec] of peers) editor.set(file, [...path, name], spec);
    }

    // An older pnpm puts the tarball's path in place of a peer's range, and then finds that unmet.
    const allowed = ['pnpm', 'peerDependencyRules', 'allowedVersions', 'rxjs'];
    if (age === 'recent') return;
    if (!project.manifest.get(allowed)) editor.set(project.manifest, allowed, '7');
    if (/^strict-peer-dependencies *= *true/m.test(project.folder.text('.npmrc').text ?? '')) {
      notes.push(
        'pnpm 9 takes a peer dependency on rxjs for unmet: turn strict-peer-dependencies off, or use pnpm 10.',
      );
    }
  },
};

/** Where our overrides go. pnpm reads one file's and ignores the other's. */
function chooseTables(project: Project, age: Age, notes: string[]): Table[] {
  const tables = tablesOf(project);
  const [inManifest, , inWorkspace] = tables;
  const existing = tables.find(({ file, path }) => file.get(path) !== undefined);
  if (existing) return [existing];
  if (age !== 'any') return [age === 'old' ? inManifest : inWorkspace];

  const remedy = 'name your pnpm in packageManager, and run this command again.';
  // To make the file would make a workspace, at whose root pnpm 9 refuses to add a dependency.
  if (inWorkspace.file.text === null) {
    notes.push(
      `The overrides are in package.json, where pnpm 9 and 10 read them. For a later one, ${remedy}`,
    );
    return [inManifest];
  }
  notes.push(
    'The overrides are in both package.json, for pnpm 9, and pnpm-workspace.yaml, for pnpm 11. ' +
      `Keep the two alike, or ${remedy}`,
  );
  return [inManifest, inWorkspace];
}

function tablesOf({ manifest, folder }: Project): Table[] {
  return [
    { file: manifest, path: ['pnpm', 'overrides'] },
    { file: manifest, path: ['resolutions'] },
    { file: folder.settings('pnpm-workspace.yaml'), path: ['overrides'] },
  ];
}

/** The pnpm that a clone of the project is installed with, which need not be this machine's. */
function ageOf({ manifest, folder }: Project): Age {
  const version = coerce(manifest.get(['packageManager']));
  if (version) return lt(version, '10.5.0') ? 'old' : 'recent';
  const settings = Object.keys(folder.settings('pnpm-workspace.yaml').get([]) ?? {});
  if (settings.some((key) => !/^(packages|catalogs?)$/.test(key))) return 'recent';
  const lastInstall = /packageManager"?: "?pnpm@(\d+)/.exec(
    folder.text('node_modules/.modules.yaml').text ?? '',
  );
  if (Number(lastInstall?.[1]) >= 11) return 'recent';
  return /^lockfileVersion: '?[1-8]\./.test(folder.text('pnpm-lock.yaml').text ?? '') ? 'old' : 'any';
}

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { Folder } from './files/folder.js';
import type { KeyPath, SettingsFile } from './files/settings-file.js';
import { Refusal } from './refusal.js';

/** The tables of a package.json whose entries get installed. */
export const installedSections = ['dependencies', 'devDependencies', 'optionalDependencies'];

export interface Dependency {
  manifest: SettingsFile;
  section: string;
  name: string;
  path: KeyPath;
  spec: string;
}

/** A package, or a whole workspace. */
export class Project {
  readonly manifest: SettingsFile;
  readonly members: SettingsFile[];

  constructor(readonly folder: Folder) {
    this.manifest = folder.settings('package.json');
    this.members = memberManifests(folder).map((name) => folder.settings(name));
  }

  dependencies(sections: string[] = installedSections): Dependency[] {
    return [this.manifest, ...this.members].flatMap((manifest) =>
      sections.flatMap((section) =>
        Object.entries<string>(manifest.get([section]) ?? {}).map(([name, spec]) => {
          return { manifest, section, name, path: [section, name], spec };
        }),
      ),
    );
  }
}

/** Overrides count only at the root of a workspace, so a member stands for the whole. */
export function openProject(given: string): Project {
  const path = basename(given) === 'package.json' ? dirname(given) : given;
  if (!existsSync(join(path, 'package.json'))) throw new Refusal(`There is no package.json in ${path}.`);
  const start = realpathSync(path);

  for (let above = start; above !== dirname(above);) {
    above = dirname(above);
    const folder = new Folder(above);
    if (memberManifests(folder).some((name) => dirname(join(above, name)) === start)) {
      if (!folder.has('package.json')) throw new Refusal(`The workspace in ${above} needs a package.json.`);
      return new Project(folder);
    }
  }
  return new Project(new Folder(start));
}

function memberManifests(folder: Folder): string[] {
  const workspaces = folder.settings('package.json').get(['workspaces']);
  const patterns =
    folder.settings('pnpm-workspace.yaml').get(['packages']) ?? workspaces?.packages ?? workspaces;
  if (!Array.isArray(patterns)) return [];
  return globSync(
    patterns.map((pattern) => `${String(pattern).replace(/\/$/, '')}/package.json`),
    { cwd: folder.root, ignore: ['**/node_modules/**', 'package.json'] },
  ).sort();
}

import type { Editor } from '../edits.js';
import type { KeyPath, SettingsFile } from '../files/settings-file.js';
import type { Dependency, Project } from '../project.js';

/** An entry by which a project forces a version of RxJS. */
export interface Override {
  file: SettingsFile;
  path: KeyPath;
  /** Whether it holds for every dependency, whatever that asks for. */
  isBlanket: boolean;
}

export interface Switching {
  project: Project;
  editor: Editor;
  /** The specs of the tarballs, as the root's package.json has them. */
  dropIn: string;
  peers: Map<string, string>;
  /** The project's own dependencies on RxJS 7 that stay as they are, and on other versions. */
  kept: Dependency[];
  others: Dependency[];
  /** The drop-in's. */
  version: string;
  /** Whether the project has a blanket override of its own, which already leads to the drop-in. */
  hasBlanket: boolean;
  notes: string[];
}

/** What differs between package managers. */
export interface Manager {
  name: string;
  lockfiles: string[];
  install: string;
  /** Whether the tarballs must have their peers as plain dependencies. */
  needsPeersAsDependencies?: boolean;
  overrides(project: Project): Override[];
  /** How an override refers to the drop-in. */
  reference(dropIn: string): string;
  /** Gives the drop-in to every dependency that takes RxJS 7, and to no other. */
  redirect(switching: Switching): void;
  /** Removes what would make the next install keep a package that the project no longer asks for. */
  unlock?(project: Project, isStale: (resolved: string) => boolean): void;
}

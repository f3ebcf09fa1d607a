import { spawnSync } from 'node:child_process';
import type { Manager } from './managers/manager.js';
import type { Project } from './project.js';
import { isDropIn, isVendored, vendorFolder } from './specs.js';
import { addTarballs, fileNameOf, pruneTarballs, type Tarball } from './tarballs.js';

export interface Outcome {
  root: string;
  files: { name: string; before: string | null; after: string | null }[];
  tarballs: { added: string[]; removed: string[] };
  notes: string[];
  /** The command to run next. */
  install: string;
}

/** Writes a project's changes and its tarballs. Nothing before this touches the disk. */
export function save(project: Project, manager: Manager, tarballs: Tarball[], notes: string[]): Outcome {
  const { folder } = project;
  const specs = project.dependencies().map(({ spec }) => String(spec));
  const isInUse = (fileName: string): boolean =>
    tarballs.some((each) => fileNameOf(each) === fileName) || specs.some((spec) => spec.endsWith(fileName));
  manager.unlock?.(project, (resolved) => {
    return (
      (isVendored(resolved) || isDropIn(resolved)) && !isInUse(resolved.replace(/#.*/, '').split('/').at(-1)!)
    );
  });

  folder.checkWritable();
  const added = addTarballs(folder.root, tarballs);
  folder.save();
  const removed = pruneTarballs(folder.root, isInUse);

  if (tarballs.length > 0 && isIgnoredByGit(folder.root, `${vendorFolder}/${fileNameOf(tarballs[0])}`)) {
    notes.push(
      `git ignores the tarballs, which every install needs. Add them with: git add --force ${vendorFolder}`,
    );
  }
  const files = folder
    .changed()
    .map((file) => ({ name: folder.nameOf(file), before: file.original, after: file.text }))
    .filter(({ name }) => !name.startsWith(`${vendorFolder}/`));
  return { root: folder.root, files, tarballs: { added, removed }, notes, install: manager.install };
}

function isIgnoredByGit(root: string, path: string): boolean {
  return spawnSync('git', ['check-ignore', '--quiet', path], { cwd: root }).status === 0;
}

// npm keeps whatever is locked if its version fits, and the drop-in's version is RxJS's.
import type { Editor } from '../edits.js';
import type { Folder } from '../files/folder.js';
import type { LockFile } from '../files/lock-file.js';
import { isDropIn, needs7 } from '../specs.js';

export const npmLockfiles = ['package-lock.json', 'npm-shrinkwrap.json'];
const rxjs = 'node_modules/rxjs';

/** Removes the copies of RxJS 7 that stand between a dependency and the root's drop-in. */
export function unlockCopies(folder: Folder, editor: Editor, notes: string[]): void {
  for (const lock of locksOf(folder)) {
    const { packages } = lock;
    const copies = Object.keys(packages).filter((path) => path.endsWith(`/${rxjs}`));
    const owners = (paths: string[]): string[] => paths.map((path) => path.slice(0, -rxjs.length));
    const older = owners(copies.filter((path) => !needs7(packages[path].version) && !isOurs(packages[path])));
    for (const path of copies.filter((each) => needs7(packages[each].version) && !isOurs(packages[each]))) {
      const owner = path.slice(0, -rxjs.length - 1);
      if (packages[path].inBundle) notes.push(`${owner} keeps the RxJS 7 that is bundled with it.`);
      else if (older.some((each) => path.startsWith(each))) {
        notes.push(`${owner} keeps its own RxJS 7, since npm installs it below an older RxJS.`);
      } else editor.unlock(lock, path);
    }
  }
}

export function unlockStale(folder: Folder, isStale: (resolved: string) => boolean): void {
  for (const lock of locksOf(folder)) {
    for (const [path, { resolved = '' }] of Object.entries(lock.packages))
      if (isStale(resolved)) lock.remove(path);
  }
}

function isOurs({ resolved }: { resolved?: string }): boolean {
  return isDropIn(resolved);
}

function locksOf(folder: Folder): LockFile[] {
  return npmLockfiles.filter((name) => folder.has(name)).map((name) => folder.lock(name));
}

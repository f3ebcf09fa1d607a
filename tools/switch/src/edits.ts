import type { Folder } from './files/folder.js';
import type { LockedPackage, LockFile } from './files/lock-file.js';
import type { KeyPath, SettingsFile } from './files/settings-file.js';
import type { TextFile } from './files/text-file.js';
import { isVendored, vendorFolder } from './specs.js';

export interface Edit {
  file: string;
  /** Empty for the file itself. */
  path: KeyPath;
  /** The old value as it was spelled, if there was one. */
  was?: string;
  /** The new value: null if the key was removed, and absent for a table or file that was made to hold others. */
  now?: string | null;
  /** The key that followed one that was removed. */
  before?: string;
  /** The entry that was removed from one of npm's lockfiles. */
  locked?: LockedPackage;
  /** The item that was added to the list at `path`. */
  item?: string;
  /** Set for a file of ours in the vendor folder. */
  vendored?: true;
}

/** Edits settings, and keeps what it takes to undo that. */
export class Editor {
  readonly edits: Edit[] = [];

  constructor(private readonly folder: Folder) {}

  /** A new key goes where the alphabet puts it in a table that is sorted, and else last. */
  set(file: SettingsFile, path: KeyPath, value: string): void {
    if (file.get(path) === value) return;
    const was = file.sourceOf(path);
    if (was === undefined) {
      this.add(file, path, value, nextInOrder(Object.keys(file.get(path.slice(0, -1)) ?? {}), path.at(-1)!));
    } else {
      file.replace(path, file.spell(value));
      this.record(file, { path, was, now: value });
    }
  }

  /** Adds a key before `nextKey`, or else last. */
  add(file: SettingsFile, path: KeyPath, value: string, nextKey?: string): void {
    this.makeTable(file, path.slice(0, -1));
    file.insert(path, file.spell(value), nextKey);
    this.record(file, { path, now: value });
  }

  remove(file: SettingsFile, path: KeyPath): void {
    const before = keyAfter(file.get(path.slice(0, -1)), path.at(-1)!);
    this.record(file, { path, was: file.sourceOf(path), now: null, before });
    file.remove(path);
  }

  addItem(file: SettingsFile, path: KeyPath, item: string): void {
    if (file.get(path) === null) this.remove(file, path);
    if (file.get(path) === undefined) {
      this.makeTable(file, path.slice(0, -1));
      file.insert(path, '[]');
      this.record(file, { path });
    }
    file.insertItem(path, item);
    this.record(file, { path, item });
  }

  /** Writes a file into the vendor folder, and gives its path from the root. */
  vendor(name: string, text: string): string {
    const file = this.folder.text(`${vendorFolder}/${name}`);
    file.text = text;
    this.record(file, { path: [], vendored: true });
    return this.folder.nameOf(file);
  }

  unlock(lock: LockFile, path: string): void {
    this.record(lock, { path: [path], locked: lock.packages[path], before: keyAfter(lock.packages, path) });
    lock.remove(path);
  }

  private makeTable(file: SettingsFile, path: KeyPath): void {
    if (path.length === 0) {
      if (file.text === null) this.record(file, { path });
      return;
    }
    const was = file.sourceOf(path);
    if (was === undefined) {
      this.makeTable(file, path.slice(0, -1));
      file.insert(path);
      this.record(file, { path });
    } else if (was !== '' && isEmpty(file.get(path))) {
      file.replace(path, '{}');
      this.record(file, { path, was });
    }
  }

  private record(file: TextFile, edit: Omit<Edit, 'file'>): void {
    this.edits.push({ file: this.folder.nameOf(file), ...edit });
  }
}

/** Undoes edits, and keeps whatever the project's owner has changed since. */
export function revert(folder: Folder, edits: readonly Edit[]): void {
  for (const edit of edits.toReversed()) {
    if (edit.locked) relock(folder.lock(edit.file), edit);
    else if (edit.vendored) folder.text(edit.file).text = null;
    else if (edit.item) folder.settings(edit.file).removeItem(edit.path, edit.item);
    else revertSetting(folder.settings(edit.file), edit);
  }
}

function relock(lock: LockFile, { path: [path], locked, before }: Edit): void {
  const owner = path.slice(0, path.lastIndexOf('/node_modules/'));
  if (lock.packages[owner] && !lock.packages[path]) lock.insert(path, locked!, before);
}

function revertSetting(file: SettingsFile, { path, was, now, before }: Edit): void {
  const current = file.get(path);
  if (path.length === 0) {
    if (!file.text?.trim()) file.text = null;
  } else if (now === null) {
    if (current === undefined && file.get(path.slice(0, -1)) !== undefined) file.insert(path, was, before);
  } else if (now === undefined ? isEmpty(current) : current === now || isVendored(current)) {
    if (was === undefined) file.remove(path);
    else file.replace(path, was);
  }
}

export function isEmpty(table: unknown): boolean {
  return typeof table === 'object' && Object.keys(table ?? {}).length === 0;
}

function nextInOrder(keys: string[], key: string): string | undefined {
  const follows = (a: string, b: string): boolean => a.localeCompare(b, 'en') > 0;
  const sorted = keys.every((each, index) => index === 0 || follows(each, keys[index - 1]));
  return sorted ? keys.find((each) => follows(each, key)) : undefined;
}

function keyAfter(table: object, key: string): string | undefined {
  const keys = Object.keys(table);
  return keys[keys.indexOf(key) + 1];
}

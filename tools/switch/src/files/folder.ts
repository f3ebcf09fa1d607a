import { accessSync, constants, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { Refusal } from '../refusal.js';
import { LockFile } from './lock-file.js';
import { SettingsFile } from './settings-file.js';
import { TextFile } from './text-file.js';

/** The files of a project that have been read, by their paths from its root, with the changes that wait to be saved. */
export class Folder {
  private readonly files = new Map<string, TextFile>();

  constructor(readonly root: string) {}

  has(name: string): boolean {
    return existsSync(join(this.root, name));
  }

  settings(name: string): SettingsFile {
    return this.open(name, SettingsFile);
  }

  lock(name: string): LockFile {
    return this.open(name, LockFile);
  }

  text(name: string): TextFile {
    return this.open(name, TextFile);
  }

  nameOf(file: TextFile): string {
    return relative(this.root, file.path).replaceAll(sep, '/');
  }

  changed(): TextFile[] {
    return [...this.files.values()].filter((file) => file.changed);
  }

  checkWritable(): void {
    for (const { path } of this.changed()) {
      let existing = path;
      while (!existsSync(existing)) existing = dirname(existing);
      try {
        accessSync(existing, constants.W_OK);
      } catch {
        throw new Refusal(`${existing} cannot be written to.`);
      }
    }
  }

  save(): void {
    for (const { path, content } of this.changed()) {
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
  }

  private open<F extends TextFile>(name: string, Kind: new (path: string) => F): F {
    if (!this.files.has(name)) this.files.set(name, new Kind(join(this.root, name)));
    return this.files.get(name) as F;
  }
}

import { Refusal } from '../refusal.js';
import { TextFile } from './text-file.js';

export interface LockedPackage {
  version?: string;
  resolved?: string;
  inBundle?: boolean;
}

/** One of npm's lockfiles. It is too large to edit as a `SettingsFile`, and only npm lays it out. */
export class LockFile extends TextFile {
  private readonly lock = this.parse();

  /** By their paths from the root. */
  get packages(): Record<string, LockedPackage> {
    return this.lock.packages ?? {};
  }

  remove(path: string): void {
    this.write(Object.entries(this.packages).filter(([each]) => each !== path));
  }

  /** Adds a package before `nextPath`, or else last. */
  insert(path: string, locked: LockedPackage, nextPath?: string): void {
    const entries = Object.entries(this.packages);
    const index = entries.findIndex(([each]) => each === nextPath);
    this.write(entries.toSpliced(index < 0 ? entries.length : index, 0, [path, locked]));
  }

  private write(packages: [string, LockedPackage][]): void {
    this.lock.packages = Object.fromEntries(packages);
    const ending = /\s*$/.exec(this.text!.slice(-8))![0];
    this.text = JSON.stringify(this.lock, null, this.indent).replaceAll('\n', this.lineEnd) + ending;
  }

  private parse(): { packages?: Record<string, LockedPackage> } {
    try {
      return JSON.parse(this.text?.trim() || '{}');
    } catch (error) {
      throw new Refusal(
        `${this.path} cannot be read. Run npm install to mend it. ${(error as Error).message}`,
      );
    }
  }
}

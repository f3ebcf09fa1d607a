import { type BigIntStats, closeSync, fstatSync } from 'node:fs';
import { cannotRead } from '../failure.js';
import type { Line } from '../line.js';
import { openToRead } from './descriptors.js';
import { GrowingFile } from './growing-file.js';

/** A server goes on writing to a log that has been moved away, until it is told to open the new one. */
const graceAfterRotation = 60_000;

const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** The files that some names stand for, or lately did. Each is read once, whichever of the names it passes through. */
export class FollowedFiles {
  /** Oldest first, with when each last had one of the names or grew. */
  private readonly open = new Map<string, { file: GrowingFile; lastSeen: number }>();
  /** Each name, with the file that it was last seen to stand for. */
  private readonly names = new Map<string, GrowingFile>();
  private readonly unreadable = new Set<string>();

  constructor(private readonly warn: (sentence: string) => void) {}

  /** Starts to follow a name. Returns its file, unless another name has that already. */
  add(name: string): GrowingFile | undefined {
    const before = this.open.size;
    const file = this.openByName(name);
    return this.open.size > before ? file : undefined;
  }

  /** Opens each file that has taken one of the names, before it can be rotated away in its turn. */
  look(): void {
    for (const name of this.names.keys()) {
      try {
        this.openByName(name);
        this.unreadable.delete(name);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT' || this.unreadable.has(name)) continue;
        this.unreadable.add(name);
        this.warn(`${cannotRead(name, error).message} Still trying.`);
      }
    }
  }

  /** What has been written to all of them since the last call. */
  *read(): Generator<Line[]> {
    for (const [identity, entry] of this.open) {
      for (const lines of entry.file.read()) {
        entry.lastSeen = performance.now();
        yield lines;
      }
      if (this.isNamed(entry.file)) entry.lastSeen = performance.now();
      if (performance.now() - entry.lastSeen < graceAfterRotation) continue;
      this.open.delete(identity);
      entry.file.close();
      yield entry.file.finish();
    }
  }

  /** The last lines of the files that have been rotated away. That of a log in use may yet go on, and is left out. */
  finish(): Line[] {
    return [...this.open.values()].flatMap(({ file }) => {
      if (!this.isNamed(file)) return file.finish();
      if (file.unfinished !== '')
        this.warn(`The last line of ${file.name} is unfinished, and is not counted.`);
      return [];
    });
  }

  close(): void {
    for (const { file } of this.open.values()) file.close();
    this.open.clear();
  }

  private isNamed(file: GrowingFile): boolean {
    return [...this.names.values()].includes(file);
  }

  private openByName(name: string): GrowingFile {
    const descriptor = openToRead(name);
    // Asked of the open file, since the name may move on at any moment.
    const stats = fstatSync(descriptor, { bigint: true });
    const known = this.open.get(identityOf(stats))?.file;
    if (known || !stats.isFile()) closeSync(descriptor);
    if (!stats.isFile()) throw new Error('it is no longer a file');
    const file = known ?? new GrowingFile(name, descriptor, this.warn);
    this.open.set(identityOf(stats), { file, lastSeen: performance.now() });
    this.names.set(name, file);
    return file;
  }
}

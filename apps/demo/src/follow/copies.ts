import { closeSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { openToRead, type ReadAt, readerOf } from './descriptors.js';

/** A larger copy takes so long to compress that it is found while it is still plain. */
const largestUnzipped = 64 << 20;

/** The files that may be the copy which logrotate's `copytruncate` has just made: those beside `log` with a name like it. */
export function* possibleCopiesOf(log: string): Generator<ReadAt> {
  const { dir, name } = parse(log);
  const list = (): string[] =>
    (attempt(() => readdirSync(dir || '.', { withFileTypes: true })) ?? [])
      .filter((entry) => entry.isFile() && entry.name.startsWith(name))
      .map((entry) => join(dir, entry.name));

  for (const path of list().filter((path) => !path.endsWith('.gz'))) {
    const descriptor = attempt(() => openToRead(path));
    if (descriptor === undefined) continue;
    try {
      yield readerOf(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  const modified = (path: string): number => attempt(() => statSync(path).mtimeMs) ?? 0;
  const [newest] = list()
    .filter((path) => path.endsWith('.gz'))
    .sort((a, b) => modified(b) - modified(a));
  const bytes =
    newest && attempt(() => gunzipSync(readFileSync(newest), { maxOutputLength: largestUnzipped }));
  if (bytes) yield (buffer, position) => bytes.subarray(position).copy(buffer);
}

/** A file that is closed to us, or is gone by now, is simply not the copy. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';

export function writeGenerated(file, lines) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join('\n')}\n`);
}

/** What `file` writes to import `target`. */
export function relativeImport(file, target) {
  const path = posix.relative(posix.dirname(file), target);
  return path.startsWith('../') ? path : `./${path}`;
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder for the present test, and returns a function from a name to its path there. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'weirx-demo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Page {
  /** From the root of the repository. */
  path: string;
  text: string;
}

export function readPage(path: string): Page {
  return { path, text: readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n') };
}

/** The pages that are written by hand, which leaves out the API reference. */
export function manualPages(): Page[] {
  const list = (folder: string): string[] => readdirSync(join(root, folder)).toSorted();
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...list('docs').map((name) => `docs/${name}`),
    ...list('packages').map((name) => `packages/${name}/README.md`),
  ]
    .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
    .map(readPage);
}

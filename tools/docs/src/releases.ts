import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Example, examplesOf } from './examples.js';
import { root } from './pages.js';

const archives = join(root, 'tools/docs/releases');

/** Code that worked with a release, and so must work with every later one. */
export interface Release {
  name: string;
  examples: Example[];
  /** By their paths. */
  typeTests: Record<string, string>;
}

export function releases(): Release[] {
  return readdirSync(archives)
    .filter((name) => name.endsWith('.tar.gz'))
    .map(readRelease);
}

/** Programs that compiled against a release, of kinds that its own type tests lacked. */
export function releasedPrograms(): Record<string, string> {
  return Object.fromEntries(filesIn(join(archives, 'programs'), '.ts'));
}

function readRelease(archive: string): Release {
  const folder = mkdtempSync(join(tmpdir(), 'weirx-release-'));
  try {
    execFileSync('tar', ['-xzf', join(archives, archive)], { cwd: folder });
    const name = archive.replace('.tar.gz', '');
    const examples = filesIn(folder, '.md').flatMap(([path, text]) =>
      examplesOf({ path: `${name}:${path}`, text }),
    );
    // The drop-in's are written for RxJS.
    const typeTests = filesIn(folder, '.ts').map(([path, text]) => [
      `${name}/${path}`,
      path.includes('typings') ? text.replaceAll("from 'rxjs", "from '@weirx/rxjs") : text,
    ]);
    return { name, examples, typeTests: Object.fromEntries(typeTests) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function filesIn(folder: string, extension: string): [path: string, text: string][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(extension))
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
}

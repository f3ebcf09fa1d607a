import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages } from './published-packages.mjs';
import { run } from './workspace.mjs';

/** Builds every published package and packs it into a folder. Gives the files. */
export function packInto(target) {
  run('turbo', ['run', 'build', '--filter=./packages/*'], { quiet: true });
  mkdirSync(target, { recursive: true });
  // pnpm, unlike npm, turns `workspace:` ranges into versions and adds the root's LICENSE.
  run('pnpm', ['--filter=./packages/*', 'pack', '--pack-destination', target], { quiet: true });
  return publishedPackages().map(({ folder, manifest }) =>
    join(target, `weirx-${folder}-${manifest.version}.tgz`),
  );
}

// A module named `x.bundled.ts` re-exports from a third-party library, which is a development dependency of the root. The
// build puts the library's code in its place, so that users have nothing more to install or to list in an import map.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const packageFolder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function licencesOf({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => packageFolder.exec(id)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return `/*! ${name} ${version}\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8').trim()}\n*/\n`;
  });
  return notices.join('');
}

/** Does that for each such module that tsc has written under `folder`. */
export async function bundleLibraries(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((name) =>
    name.endsWith('.bundled.js'),
  )) {
    const file = join(folder, name);
    const { output } = await build({ input: file, platform: 'browser', tsconfig: false, write: false });
    writeFileSync(file, licencesOf(output[0]) + output[0].code);
    rmSync(`${file}.map`);
  }
}

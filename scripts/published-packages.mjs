import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const packages = new URL('../packages/', import.meta.url);

/** Each package's folder and manifest, and its entry points: what a user imports, and the module under src/. */
export function publishedPackages() {
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const manifest = JSON.parse(readFileSync(new URL(`${folder}/package.json`, packages), 'utf8'));
      const entries = Object.entries(manifest.exports)
        .filter(([subpath, target]) => target.default && !subpath.includes('*'))
        .map(([subpath, target]) => ({
          subpath,
          specifier: posix.join(manifest.name, subpath),
          module: posix.join(folder, 'src', posix.relative('dist/esm', target.default)).replace(/\.js$/, ''),
        }));
      return { folder, manifest, entries };
    });
}

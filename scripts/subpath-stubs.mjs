// A resolver that ignores `exports`, as Jest 27's and webpack 4's do, takes a subpath for a path in the package. These
// stubs stand there, and lead to the same files as `exports` does.
import { posix } from 'node:path';
import { deepPaths } from './deep-paths.mjs';
import { relativeImport, writeGenerated } from './generated-files.mjs';

/** `entry` is a module under dist/esm and dist/cjs, less the extension. */
export function writeSubpathStub(subpath, entry) {
  const file = posix.join(subpath, 'package.json');
  const manifest = {
    main: relativeImport(file, `dist/cjs/${entry}.js`),
    module: relativeImport(file, `dist/esm/${entry}.js`),
    types: relativeImport(file, `dist/cjs/${entry}.d.ts`),
    sideEffects: false,
  };
  writeGenerated(file, [JSON.stringify(manifest, null, 2)]);
}

/**
 * These are files: as folders, `Observable` and `observable` would be one on macOS. A bundler tries `.mjs` first, and so
 * stays with the ES modules that it takes for the entry points.
 */
export function writeDeepPathStubs(subpath, target) {
  writeGenerated(`${subpath}/package.json`, ['{ "type": "commonjs", "sideEffects": false }']);
  for (const path of deepPaths.keys()) {
    const file = `${subpath}/${path}`;
    const built = (format) => `'${relativeImport(file, `dist/${format}/${target}/${path}.js`)}'`;
    writeGenerated(`${file}.js`, [`module.exports = require(${built('cjs')});`]);
    writeGenerated(`${file}.mjs`, [`export * from ${built('esm')};`]);
  }
}

// Node always loads CommonJS, so that `import` and `require` share one instance. It is bundled from the ES modules that
// bundlers get, into a few files, since Node's time to load goes by their number.
import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { build } from 'rolldown';

/** Makes the bundle's source maps lead to the TypeScript. */
const tscSourceMaps = {
  name: 'tsc-source-maps',
  load(file) {
    if (!existsSync(`${file}.map`)) return null;
    return { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') };
  },
};

/**
 * Leaves sibling packages out, each behind a module that lists its exports. For `import * as core` from a package that
 * it cannot see into, rolldown would make a getter for each name, and call it at each use.
 */
const listedSiblings = {
  name: 'listed-siblings',
  resolveId(specifier, importer) {
    if (!specifier.startsWith('@weirx/')) return null;
    if (importer.startsWith('\0')) return { id: specifier, external: true };
    // Or an entry that shares only a sibling with the main chunk would load all of that.
    return { id: `\0${specifier}`, moduleSideEffects: false };
  },
  load(id) {
    if (!id.startsWith('\0@weirx/')) return null;
    const specifier = id.slice(1);
    const names = Object.keys(createRequire(resolve('package.json'))(specifier));
    return `export { ${names.join(', ')} } from '${specifier}';`;
  },
};

/** Takes `x.node.js` in place of `x.js`, where there is one. It wraps that module, and is run for its effect. */
const nodeVariants = {
  name: 'node-variants',
  resolveId(specifier, importer) {
    const variant = resolve(dirname(importer ?? ''), specifier).replace(/(\.js)?$/, '.node.js');
    return variant !== importer && existsSync(variant) ? { id: variant, moduleSideEffects: true } : null;
  },
};

/** Node's own modules, and dependencies such as React, of which the application must have one copy. */
const isThirdParty = (specifier) =>
  /^[\w@]/.test(specifier) && !isAbsolute(specifier) && !specifier.startsWith('@weirx/');

const mainEntries = [resolve('dist/esm/index.js'), resolve('dist/esm/index.node.js')];

/** Builds dist/cjs from dist/esm. `entries` are modules in it, less the extension, and keep their paths. */
export async function buildCommonJs(entries) {
  await build({
    input: Object.fromEntries(entries.map((entry) => [entry, resolve('dist/esm', `${entry}.js`)])),
    external: isThirdParty,
    platform: 'node',
    tsconfig: false,
    plugins: [listedSiblings, nodeVariants, tscSourceMaps],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      chunkFileNames: 'chunks/[name].js',
      // All that a package's main entry needs is one chunk, however many other entries share parts of it.
      codeSplitting: { groups: [{ name: 'main', test: (id) => mainEntries.includes(id) }] },
      strict: true,
      esModule: true,
      exports: 'named',
      generatedCode: { symbols: false },
      // A class keeps its `name` where two modules use the same one.
      keepNames: true,
      // V8 treats a plain export as a constant, and would call a getter at each use. So no export may be reassigned.
      externalLiveBindings: false,
      // The declarations hold the doc comments.
      comments: { jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
  // TypeScript takes a declaration's module format from the nearest package.json, so each format needs its own copy.
  cpSync('dist/esm', 'dist/cjs', {
    recursive: true,
    filter: (path) => statSync(path).isDirectory() || /\.d\.ts(\.map)?$/.test(path),
  });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

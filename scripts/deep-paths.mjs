// Writes the drop-in's `rxjs/internal/…` modules. Each only re-exports, so it gives the very objects that `rxjs` does.
import { posix } from 'node:path';
import { deepPathTable } from './deep-path-table.mjs';
import { relativeImport, writeGenerated } from './generated-files.mjs';

/** Each path's exports: a name, the module that has it, and whether it is only a type. */
export const deepPaths = new Map();
for (const [source, paths] of Object.entries(deepPathTable)) {
  for (const [path, list] of Object.entries(paths)) {
    const exports = list
      .split(/,\s+/)
      .map((item) => ({ source, name: item.replace('type ', ''), isType: item.startsWith('type ') }));
    deepPaths.set(path, [...(deepPaths.get(path) ?? []), ...exports]);
  }
}

/** The modules that the deep paths load, each of which must be an entry of the CommonJS bundle. */
export const deepSources = [
  ...new Set([...deepPaths.values()].flat().flatMap(({ source, isType }) => (isType ? [] : source))),
];

/** `built` is the drop-in's folder under dist/esm and dist/cjs, and `target` the folder there to write to. */
export function writeDeepPaths({ built, target }) {
  for (const [path, exports] of deepPaths) {
    const file = posix.join(target, path);
    const from = (source) => `'${relativeImport(file, posix.join(built, source))}.js'`;
    const reexport = ({ source, name, isType }) =>
      `export ${isType ? 'type ' : ''}{ ${name} } from ${from(source)};`;
    const values = exports.filter(({ isType }) => !isType);

    writeGenerated(`dist/esm/${file}.d.ts`, exports.map(reexport));
    writeGenerated(`dist/cjs/${file}.d.ts`, exports.map(reexport));
    writeGenerated(`dist/esm/${file}.js`, values.length > 0 ? values.map(reexport) : ['export {};']);
    writeGenerated(`dist/cjs/${file}.js`, [
      "Object.defineProperty(exports, '__esModule', { value: true });",
      ...values.map(({ source, name }) => `exports.${name} = require(${from(source)}).${name};`),
    ]);
  }
  for (const name of ['main', 'dom', 'testing']) bringIntoView(name, built, target);
}

/** Has an entry's declarations import the paths of what no entry exports. The placeholder's source says why. */
function bringIntoView(name, built, target) {
  const file = posix.join(built, 'deep-paths/in-view', name);
  const imports = Object.keys(deepPathTable[`deep-paths/${name}`]).map(
    (path) => `import '${relativeImport(file, posix.join(target, path))}.js';`,
  );
  for (const format of ['esm', 'cjs']) writeGenerated(`dist/${format}/${file}.d.ts`, imports);
}

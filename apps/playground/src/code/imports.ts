import type { AnyNode, ImportDeclaration, Program } from 'acorn';
import { Mistake } from './mistake.js';
import { didYouMean } from './nearest-name.js';
import { type Exports, homeOf, inScope, onDemand, packageNamedBy } from './packages.js';
import { lineOf, nodesOf } from './parse.js';

export interface Imports {
  /** What the `import` lines bring into scope. */
  bindings: Exports;
  /** Each package that the code names, under the name that it uses. */
  packages: Map<string, Exports>;
}

/** Loads what the code imports, or throws a `Mistake`. `import()` is served now too, as virtual time would not wait. */
export async function loadImports(program: Program): Promise<Imports> {
  const imports: Imports = { bindings: {}, packages: new Map() };
  for (const node of nodesOf(program)) {
    if (node.type !== 'ImportDeclaration' && node.type !== 'ImportExpression') continue;
    if (node.source.type !== 'Literal') throw new Mistake('import() needs a plain string here', lineOf(node));
    const specifier = String(node.source.value);
    const exports = await load(specifier, node.source);
    imports.packages.set(specifier, exports);
    if (node.type === 'ImportExpression') continue;
    for (const binding of node.specifiers)
      imports.bindings[binding.local.name] = pick(binding, exports, specifier);
  }
  return imports;
}

async function load(specifier: string, place: AnyNode): Promise<Exports> {
  const name = packageNamedBy(specifier);
  if (Object.hasOwn(inScope, name)) return inScope[name];
  if (Object.hasOwn(onDemand, name)) return onDemand[name]();
  const advice = /^node:|\/node$/.test(name)
    ? ' Run this code in Node.'
    : didYouMean(name, Object.keys({ ...inScope, ...onDemand }));
  throw new Mistake(`The playground has no package “${specifier}”.${advice}`, lineOf(place));
}

function pick(binding: ImportDeclaration['specifiers'][number], exports: Exports, from: string): unknown {
  if (binding.type === 'ImportNamespaceSpecifier') return exports;
  // As in Node, which loads the packages as CommonJS.
  if (binding.type === 'ImportDefaultSpecifier') return exports.default ?? exports;
  const { imported } = binding;
  const name = imported.type === 'Identifier' ? imported.name : String(imported.value);
  if (name in exports) return exports[name];
  const home = homeOf(name);
  const advice = home ? ` It is in ${home}.` : didYouMean(name, Object.keys(exports));
  throw new Mistake(`${from} does not export ${name}.${advice}`, lineOf(binding));
}

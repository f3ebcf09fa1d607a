import * as state from '@weirx/state';
import { loadImports } from './imports.js';
import { instrument, type Probes, type Site } from './instrument.js';
import { type Exports, inScope } from './packages.js';
import { nodesOf, parseCode } from './parse.js';

/** The name under which the user's code appears in stacks. */
export const scriptName = 'weirx-sketch.js';

export interface Compiled {
  sites: Site[];
  /** Each package that the code imports, under the name that it uses. */
  packages: Map<string, Exports>;
  /** The names that the code may use or mentions, with the likeliest to be meant first. */
  names: string[];
  /** Runs the code up to its first `await`, with `given` in scope too. */
  start(given: Exports, probes: Probes): void;
}

/** Makes the user's code ready to run, or throws a `Mistake`. */
export async function compile(code: string): Promise<Compiled> {
  const parsed = parseCode(code);
  const { bindings, packages } = await loadImports(parsed.program);
  const unimported: Exports = Object.assign({}, ...Object.values(inScope));
  const { body, sites } = instrument(parsed, stateMakersIn({ ...unimported, ...bindings }));
  const declared = [...nodesOf(parsed.program)].flatMap((node) =>
    [...('id' in node ? [node.id] : []), ...('params' in node ? node.params : [])].flatMap((part) =>
      part?.type === 'Identifier' ? part.name : [],
    ),
  );
  return {
    sites,
    packages,
    names: [
      ...declared,
      ...Object.keys({ ...bindings, ...unimported }),
      ...Object.getOwnPropertyNames(globalThis),
    ],
    start(given, probes) {
      const scope = { ...unimported, ...given, ...bindings, ...probes };
      // Unlike `new Function`, this puts no lines of its own before the code, so stacks have the editor's numbers.
      // oxlint-disable-next-line no-eval
      const main = globalThis.eval(`async (${Object.keys(scope)}) => {${body}}\n//# sourceURL=${scriptName}`);
      main(...Object.values(scope));
    },
  };
}

function stateMakersIn(scope: Exports): Set<string> {
  const makers = ['state', 'computed', 'hold'] as const;
  return new Set(
    Object.entries(scope).flatMap(([name, value]) =>
      makers.flatMap((maker) => (value === state ? `${name}.${maker}` : value === state[maker] ? name : [])),
    ),
  );
}

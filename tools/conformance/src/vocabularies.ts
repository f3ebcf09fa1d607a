import type { Recipes } from './kit.js';
import { deprecatedOperators, deprecatedSources } from './recipes/deprecated.js';
import { controlledOperators, timedOperators, untimedOperators } from './recipes/operators.js';
import { timedSharing, untimedSharing } from './recipes/sharing.js';
import { timedSources, untimedSources } from './recipes/sources.js';
import type { Vocabulary } from './scenario.js';

const sources = { ...untimedSources, ...timedSources };
const operators = {
  ...untimedOperators,
  ...controlledOperators,
  ...timedOperators,
  ...untimedSharing,
  ...timedSharing,
};

export const recipes: Recipes = { ...sources, ...operators, ...deprecatedSources, ...deprecatedOperators };

/** What weirx shares with RxJS. */
export const shared: Vocabulary = { sources: Object.keys(sources), operators: Object.keys(operators) };

/** All of RxJS, for the drop-in. */
export const withDeprecated: Vocabulary = {
  sources: [...shared.sources, ...Object.keys(deprecatedSources)],
  operators: [...shared.operators, ...Object.keys(deprecatedOperators)],
};

/** What a pause must not change. */
export const synchronous: Vocabulary = {
  sources: Object.keys(untimedSources),
  operators: Object.keys({ ...untimedOperators, ...untimedSharing }),
};

/** Steps, and the sources whose loop the JIT compiles. Among all the operators, long runs of these are rare. */
export const fusable: Vocabulary = {
  sources: ['from/array', 'from/iterable', 'of', 'range'],
  // prettier-ignore
  operators: [
    'count', 'distinctUntilChanged', 'elementAt', 'filter', 'first', 'last', 'map', 'max', 'pairwise', 'reduce',
    'scan', 'skip', 'skipLast', 'skipWhile', 'take', 'takeWhile', 'tap',
  ],
};

/** The export that a recipe exercises. */
export function exportOf(recipe: string): string {
  return recipe.split('/')[0];
}

import fc from 'fast-check';
import type { Difference } from './compare.js';
import type { Scenario } from './scenario.js';

/** What an exploration saw, so that a test can tell that it saw enough. */
export interface Survey {
  /** The recipes that took part in a case that was compared to its end. */
  recipes: Set<string>;
  /** How many cases were compared only up to a known difference. */
  excused: number;
}

/** Compares random scenarios, and throws the smallest that differs for no known reason. */
export function explore(
  scenarios: fc.Arbitrary<Scenario>,
  compare: (scenario: Scenario) => Difference | undefined,
  { cases, seed, shrink = true }: { cases: number; seed: number; shrink?: boolean },
): Survey {
  const survey: Survey = { recipes: new Set(), excused: 0 };
  const holds = (scenario: Scenario): boolean => {
    const difference = compare(scenario);
    if (difference) survey.excused++;
    else for (const { recipe } of [scenario.source, ...scenario.operators]) survey.recipes.add(recipe);
    return !difference || difference.reason !== undefined;
  };
  const { counterexample, errorInstance } = fc.check(fc.property(scenarios, holds), {
    numRuns: cases,
    seed,
    endOnFailure: !shrink,
  });
  if (!counterexample) return survey;

  const [scenario] = counterexample;
  const list = (title: string, lines: string[]): string => [title, ...lines].join('\n  ');
  const { before, theirs, ours } = compare(scenario)!;
  const report = [
    `With seed ${seed}, this scenario differs from RxJS: ${JSON.stringify(scenario)}`,
    list('Both:', before.slice(-15)),
    list('Then RxJS:', theirs.slice(0, 8)),
    list('Then ours:', ours.slice(0, 8)),
  ];
  throw new Error(report.join('\n'), { cause: errorInstance });
}

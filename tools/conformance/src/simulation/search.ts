import fc from 'fast-check';
import { type Plan, plans, type PlanVocabulary } from './plan.js';
import { type Outcome, type Scene, simulate } from './simulate.js';
import type { SimulatedLibrary } from './world.js';

/** What a search saw, so that a test can tell that it saw enough. */
export interface Coverage {
  /** The recipes that took part in a case. */
  recipes: Set<string>;
  /** How many cases the first law applied to. */
  compared: number;
  /** How many were too large to run. */
  skipped: number;
}

export function report(plan: Plan, { outline, breaches: [{ law, detail }] }: Outcome): string {
  const { kind, waits, batch, leavesAt } = plan.consumer;
  return [
    `the law "${law}" is broken by`,
    `  ${outline}`,
    `  into ${kind}(waits ${waits}, batch ${batch}${leavesAt === undefined ? '' : `, leaves at ${leavesAt}`})`,
    `  ${detail}`,
    `The plan: ${JSON.stringify(plan)}`,
  ].join('\n');
}

/** Simulates random plans, and throws the smallest that breaks a law. */
export async function search(
  library: SimulatedLibrary,
  vocabulary: PlanVocabulary,
  { cases, seed, shrink = true, scene }: { cases: number; seed: number; shrink?: boolean; scene?: Scene },
): Promise<Coverage> {
  const coverage: Coverage = { recipes: new Set(), compared: 0, skipped: 0 };
  let smallest: Outcome | undefined;
  const holds = async (plan: Plan): Promise<boolean> => {
    const outcome = await simulate(library, plan, scene);
    const { breaches, compared, skipped, recipes } = outcome;
    if (breaches.length > 0) smallest = outcome;
    if (compared) coverage.compared++;
    if (skipped) coverage.skipped++;
    else for (const recipe of recipes) coverage.recipes.add(recipe);
    return breaches.length === 0;
  };
  const { counterexample } = await fc.check(fc.asyncProperty(plans(vocabulary), holds), {
    numRuns: cases,
    seed,
    endOnFailure: !shrink,
  });
  if (!counterexample) return coverage;
  const [plan] = counterexample;
  throw new Error(`With seed ${seed}, ${report(plan, smallest!)}`);
}

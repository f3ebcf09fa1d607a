// `npm run fuzz` runs this file in mode `fuzz`, with 20,000 cases. FUZZ_SEED=n makes it try others.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { native } from '../src/simulation/libraries.js';
import { crossings, simulateCrossing } from '../src/simulation/link/crossing.js';
import { plans } from '../src/simulation/plan.js';
import { asyncWork } from '../src/simulation/recipes/async-work.js';
import { everything } from '../src/simulation/vocabulary.js';

const [batches, cases] = import.meta.env.MODE === 'fuzz' ? [10, 2000] : [1, 400];
const seeds = Array.from(
  { length: batches },
  (_, batch) => Number(process.env.FUZZ_SEED ?? 1) * 1000 + batch,
);

const all = everything(native);
// A consumer waits for pending cleanup, but not for that of another process.
const vocabulary = { ...all, operators: all.operators.filter((key) => !(key in asyncWork)) };

it.each(seeds)(
  `keeps the four laws across a link with delays and cuts, in ${cases} pipelines from seed %i`,
  async (seed) => {
    const counts = { whole: 0, cut: 0, left: 0, other: 0 };
    await fc.assert(
      fc.asyncProperty(plans(vocabulary), crossings, async (plan, crossing) => {
        const { breaches, outline, compared = 'other' } = await simulateCrossing(plan, crossing);
        expect(breaches, outline).toEqual([]);
        counts[compared]++;
      }),
      { seed, numRuns: cases },
    );
    expect(counts.whole / cases, 'the share of cases that were compared to their end').toBeGreaterThan(0.15);
    expect(counts.cut / cases, 'the share that were compared up to a cut').toBeGreaterThan(0.03);
  },
);

// `npm run fuzz` runs this file in mode `fuzz`, with many more cases. FUZZ_SEED=n makes it try others.
import { disableJit, enableJit } from '@weirx/core/jit';
import * as dropIn from '@weirx/rxjs';
import * as dropInOperators from '@weirx/rxjs/operators';
import { afterEach, describe, expect, it } from 'vitest';
import { compareSignals, compareTraces } from '../src/compare.js';
import { explore } from '../src/explore.js';
import { rxjsLike, weirx } from '../src/libraries.js';
import { scenarios, synchronousScenarios } from '../src/scenario.js';
import { fusable, shared, synchronous, withDeprecated } from '../src/vocabularies.js';

const fuzzing = import.meta.env.MODE === 'fuzz';
const firstSeed = Number(process.env.FUZZ_SEED ?? 1) * 1000;
const batchSize = 5000;

const traces = (library, vocabulary) => ({
  vocabulary,
  arbitrary: scenarios(vocabulary),
  compare: (scenario) => compareTraces(library, scenario),
});
const signals = (flow, vocabulary = synchronous) => ({
  vocabulary,
  arbitrary: synchronousScenarios(vocabulary),
  compare: (scenario) => compareSignals(weirx, scenario, flow),
});

const suites = [
  { name: 'weirx', quick: 1500, long: 120_000, ...traces(weirx, shared) },
  { name: 'runs of fused steps', quick: 250, long: 15_000, ...traces(weirx, fusable) },
  {
    name: 'the drop-in',
    quick: 1000,
    long: 60_000,
    ...traces(rxjsLike(dropIn, dropInOperators), withDeprecated),
  },
  { name: 'a prefetch of 1', quick: 500, long: 15_000, ...signals({ prefetch: 1 }) },
  { name: 'one value at a time', quick: 500, long: 30_000, ...signals({ oneAtATime: true }) },
  {
    name: 'one at a time, with a prefetch of 1',
    quick: 500,
    long: 15_000,
    ...signals({ oneAtATime: true, prefetch: 1 }),
  },
  { name: 'the JIT', jit: true, quick: 700, long: 25_000, ...traces(weirx, shared) },
  {
    name: 'the drop-in with the JIT',
    jit: true,
    quick: 1000,
    long: 20_000,
    ...traces(rxjsLike(dropIn, dropInOperators), withDeprecated),
  },
  { name: 'runs of compiled steps', jit: true, quick: 250, long: 15_000, ...traces(weirx, fusable) },
  {
    name: 'compiled steps, one value at a time',
    jit: true,
    quick: 250,
    long: 5000,
    ...signals({ oneAtATime: true }, fusable),
  },
];

afterEach(() => disableJit());

describe.each(suites)('$name', ({ quick, long, jit, vocabulary, arbitrary, compare }) => {
  const cases = fuzzing ? batchSize : quick;
  const seeds = Array.from({ length: fuzzing ? long / batchSize : 1 }, (_, batch) => firstSeed + batch);

  it.each(seeds)(`agrees with RxJS on ${cases} random pipelines, from seed %i`, (seed) => {
    if (jit) enableJit({ threshold: 0 });
    const { recipes, excused } = explore(arbitrary, compare, { cases, seed });
    expect([...vocabulary.sources, ...vocabulary.operators].filter((recipe) => !recipes.has(recipe))).toEqual(
      [],
    );
    expect(excused / cases, 'the share of cases cut short by a known difference').toBeLessThan(0.04);
  });
});

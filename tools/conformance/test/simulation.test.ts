// `npm run fuzz` runs this file in mode `fuzz`, with 215,000 cases. FUZZ_SEED=n makes it try others.
import { disableJit, enableJit } from '@weirx/core/jit';
import { afterEach, describe, expect, it } from 'vitest';
import { dropIn, native } from '../src/simulation/libraries.js';
import { backlogs, histories, historyThenLive, threeMerged } from '../src/simulation/scenes.js';
import { search } from '../src/simulation/search.js';
import { cutShort, everything, heldBack, putOff } from '../src/simulation/vocabulary.js';

const fuzzing = import.meta.env.MODE === 'fuzz';
const firstSeed = Number(process.env.FUZZ_SEED ?? 1) * 1000;
const batchSize = 5000;

const suites = [
  { name: 'weirx', library: native, words: everything, quick: 700, long: 50_000 },
  { name: 'hot streams that are put off', library: native, words: putOff, quick: 400, long: 30_000 },
  { name: 'sources that are held back', library: native, words: heldBack, quick: 300, long: 25_000 },
  { name: 'the drop-in', library: dropIn, words: everything, quick: 400, long: 25_000 },
  { name: "the drop-in's hot streams", library: dropIn, words: putOff, quick: 200, long: 15_000 },
  { name: 'the JIT', jit: true, library: native, words: everything, quick: 400, long: 25_000 },
  { name: 'hot streams with the JIT', jit: true, library: native, words: putOff, quick: 200, long: 15_000 },
  { name: 'work that is cut short', library: native, words: cutShort, quick: 400, long: 15_000 },
  {
    name: 'a history before live values',
    library: native,
    words: histories,
    scene: historyThenLive,
    quick: 200,
    long: 10_000,
  },
  {
    name: 'a merge of backlogs',
    library: native,
    words: backlogs,
    scene: threeMerged,
    quick: 100,
    long: 5000,
    applies: 0.1,
  },
];

afterEach(() => disableJit());

describe.each(suites.map((suite, index) => ({ ...suite, index })))(
  'simulating $name',
  ({ library, words, quick, long, jit, scene, applies = 0.25, index }) => {
    const vocabulary = words(library);
    const cases = fuzzing ? batchSize : quick;
    const seeds = Array.from(
      { length: fuzzing ? long / batchSize : 1 },
      (_, batch) => firstSeed + 100 * index + batch,
    );

    it.each(seeds)(`keeps the laws in ${cases} random pipelines, from seed %i`, async (seed) => {
      if (jit) enableJit({ threshold: 0 });
      const { recipes, compared, skipped } = await search(library, vocabulary, { cases, seed, scene });
      expect([...vocabulary.sources, ...vocabulary.operators].filter((key) => !recipes.has(key))).toEqual([]);
      expect(compared / cases, 'the share of cases that its first law applies to').toBeGreaterThan(applies);
      expect(skipped / cases, 'the share of cases that are too large to run').toBeLessThan(0.03);
    });
  },
);

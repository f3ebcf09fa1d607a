// `npm run fuzz` runs this file in mode `fuzz`, with 30,000 cases. FUZZ_SEED=n makes it try others.
import { disableJit, enableJit } from '@weirx/core/jit';
import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { dropIn, native } from '../src/simulation/libraries.js';
import { plans } from '../src/simulation/plan.js';
import { cutShort, everything, putOff } from '../src/simulation/vocabulary.js';
import { differenceUnderInspector } from '../src/simulation/watched.js';

const numRuns = import.meta.env.MODE === 'fuzz' ? 6000 : 80;
const seed = Number(process.env.FUZZ_SEED ?? 1);

afterEach(() => disableJit());

it.each([
  { name: 'weirx', library: native, words: everything },
  { name: 'hot streams that are put off', library: native, words: putOff },
  { name: 'work that is cut short', library: native, words: cutShort },
  { name: 'the drop-in', library: dropIn, words: everything },
  { name: 'the JIT', jit: true, library: native, words: everything },
])('the inspector changes no trace of $name', async ({ name, library, words, jit }) => {
  if (jit) enableJit({ threshold: 0 });
  const isSame = async (plan) => void expect(await differenceUnderInspector(library, plan)).toBeUndefined();
  await fc.assert(fc.asyncProperty(plans(words(library)), isSame), {
    numRuns,
    seed: seed * 1000 + name.length,
  });
});

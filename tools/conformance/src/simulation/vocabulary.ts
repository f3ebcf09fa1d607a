import { exportOf } from '../vocabularies.js';
import { consumers } from './consumers.js';
import type { Recipes } from './kit.js';
import type { PlanVocabulary } from './plan.js';
import { asyncWork } from './recipes/async-work.js';
import { discards } from './recipes/discarding.js';
import { eventTime } from './recipes/event-time.js';
import { fanOuts } from './recipes/fan-outs.js';
import { manyInputs } from './recipes/many-inputs.js';
import { oneInput } from './recipes/one-input.js';
import { services } from './recipes/services.js';
import { sources } from './recipes/sources.js';
import type { SimulatedLibrary } from './world.js';

export { sources };

export const operators: Recipes = {
  ...oneInput,
  ...manyInputs,
  ...fanOuts,
  ...asyncWork,
  ...discards,
  ...services,
  ...eventTime,
};

/** All that a library has the exports and the options for. */
export function everything({ api, config }: SimulatedLibrary): PlanVocabulary {
  return {
    sources: Object.keys(sources),
    operators: Object.keys(operators).filter(
      (key) => exportOf(key) in api && !(config && operators[key].native),
    ),
    consumers: Object.keys(consumers),
  };
}

/** Hot streams, and what can put their subscription off. Among all the recipes these seldom meet. */
export function putOff(library: SimulatedLibrary): PlanVocabulary {
  const all = everything(library);
  const kin =
    /^(map|take$|count|startWith|endWith|concat|merge|onError|repeat|retry|groupBy|windowCount|share$)/;
  return {
    ...all,
    sources: all.sources.filter((key) => sources[key].traits.nature !== 'cold'),
    operators: all.operators.filter((key) => kin.test(key)),
  };
}

/** Sources that can wait, behind clocks and fan-outs. */
export function heldBack(library: SimulatedLibrary): PlanVocabulary {
  const all = everything(library);
  const kin = /^(map$|buffer|window|groupBy|connect|concatMap|mergeMap|readAhead|rateLimit|observeOn|zip$)/;
  return {
    ...all,
    sources: all.sources.filter((key) => sources[key].traits.timing !== 'punctual'),
    operators: all.operators.filter((key) => kin.test(key)),
  };
}

/** Jobs, resources and queues that hand values back, with what can end them early or share them. */
export function cutShort(library: SimulatedLibrary): PlanVocabulary {
  const all = everything(library);
  const kin =
    /^(take$|takeUntil|switchMap$|concatWith|merge$|retry$|repeat$|catchError|groupBy$|share$|refCount)/;
  return {
    ...all,
    operators: all.operators.filter(
      (key) => key in asyncWork || key in discards || key in services || kin.test(key),
    ),
  };
}

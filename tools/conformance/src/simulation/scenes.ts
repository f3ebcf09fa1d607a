// Two laws that speak of a pipeline's neighbours, each with the setting that provides those.
import type { PlanVocabulary } from './plan.js';
import { asyncWork } from './recipes/async-work.js';
import { oneInput } from './recipes/one-input.js';
import type { Run, Scene } from './simulate.js';
import { everything } from './vocabulary.js';
import type { SimulatedLibrary } from './world.js';

const reading = ['asyncIterable', 'webStream', 'publisher'];

/** While an asynchronous source of the earlier part is open, nothing listens to the later part's hot stream. */
export const historyThenLive: Scene = {
  setting(history, world) {
    const { api } = world;
    const live = new api.Subject();
    const look = (): void => {
      if (live.observed && reading.some((name) => world.isOpen(name))) {
        world.breach('no pile-up', 'live values are kept while the history is still being read');
      }
    };
    for (let time = 0; time < 40; time++) world.after(time, look);
    world.after(40, () => live.complete());
    return api.concat(history, live);
  },
  judge: () => true,
};

export function histories(library: SimulatedLibrary): PlanVocabulary {
  const all = everything(library);
  const operators = all.operators.filter(
    (key) => key in oneInput || key in asyncWork || /^(group|windowCount$)/.test(key),
  );
  return { ...all, sources: reading, operators };
}

const inputs = [0, 1, 2];

/** The most that one input of the merge was ever ahead of another. */
function greatestLead({ intake }: Run): number {
  const served = inputs.map(() => 0);
  let lead = 0;
  for (const input of intake.values as number[]) {
    served[input]++;
    lead = Math.max(lead, Math.max(...served) - Math.min(...served));
  }
  return lead;
}

/** Three subscriptions to one hot pipeline, merged, are served about as evenly under pauses as with none. */
export const threeMerged: Scene = {
  setting: (pipeline, { api }) => api.merge(...inputs.map((input) => pipeline.pipe(api.map(() => input)))),
  judge(free, slow) {
    // Each turn lasts for as many values as the consumer asks for, and a few that were on their way.
    const allowed = greatestLead(free) + 2 * slow.intake.plan.batch + 4;
    if (greatestLead(slow) > allowed)
      slow.world.breach('fair', `the inputs were served as ${slow.intake.values.join('')}`);
    return free.intake.values.length > 3 * allowed;
  },
};

export function backlogs(library: SimulatedLibrary): PlanVocabulary {
  const all = everything(library);
  // Valves that shut and open together start each time in the same order, whoever's turn it was.
  const kin = /^(map|backpressure|readAhead|batch|rateLimit|mapAsync|lines|observeOn|concatMap\/jobs)$/;
  return {
    ...all,
    sources: ['subject/doubled'],
    operators: all.operators.filter((key) => kin.test(key)),
    consumers: ['publisher', 'loop', 'reader'],
  };
}

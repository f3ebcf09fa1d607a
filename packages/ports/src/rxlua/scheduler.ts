import { CooperativeScheduler } from '@weirx/cooperative';

/** The clock of coroutines and timed operators, unless they or their subscription are given another. */
export const scheduler: CooperativeScheduler = /* @__PURE__ */ new CooperativeScheduler();

export const Scheduler = { Cooperative: CooperativeScheduler } as const;

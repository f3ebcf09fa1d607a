import type { Scheduler } from '@weirx/core';
import { asFallback, isScheduler } from '@weirx/core/engine';
import type { SchedulerLike, TimestampProvider } from '../types.js';
import { defaultScheduler } from './default.js';
import { host } from './host.js';

const fallback = /* @__PURE__ */ asFallback(defaultScheduler);

const fallbackClock = /* @__PURE__ */ asFallback({
  now: () => host.now(),
  schedule: (task, delay) => defaultScheduler.schedule(task, delay),
});

const restartingFallback = /* @__PURE__ */ asFallback(/* @__PURE__ */ restarting(defaultScheduler));

/** A timed operator's own scheduler, or else the subscription's, or else `asyncScheduler`. */
export function orDefault(scheduler: SchedulerLike | undefined): Scheduler {
  return scheduler ?? fallback;
}

/** The same for an operator that only reads the time, and by default reads the host's. */
export function orDefaultClock<C extends TimestampProvider>(clock: C | undefined): C | Scheduler {
  return clock ?? fallbackClock;
}

/** `orDefault`, for an operator that in RxJS takes a new action for each period. */
export function restartingOrDefault(scheduler: SchedulerLike | undefined): Scheduler {
  return scheduler ? restarting(scheduler) : restartingFallback;
}

/** Keeps its actions from the engine, which would otherwise repeat work on the same one. */
function restarting(scheduler: Scheduler): Scheduler {
  return { now: () => scheduler.now(), schedule: (task, delay) => scheduler.schedule(() => task(), delay) };
}

/** For a scheduler that must be given. Without one RxJS fails on first use, and the engine would at once. */
export function required(scheduler: SchedulerLike): Scheduler {
  return isScheduler(scheduler) ? scheduler : restarting(scheduler);
}

// All that runs users' code happens inside a change. The signal library runs the effects; when it has finished, the
// outermost change runs the jobs that they left, such as telling subscribers, until nothing is left to do.
import { batch, type Signal } from '@preact/signals-core';
import { hooks, none, Queue, reportError } from '@weirx/core/engine';
import { isRetryDue, retryCycles } from './cycles.js';
import { untracked } from './tracking.js';

export interface Job {
  run(): void;
}

/** A subscriber may count far by writing what it follows, so this only tells an endless loop from a long one. */
const maxRounds = 100_000;

const jobs = /* @__PURE__ */ new Queue<Job>();
const lastJobs = /* @__PURE__ */ new Queue<Job>();
let rounds = 0;
let firstError: unknown = none;
let outerAround: typeof hooks.around;

export const change = { isOpen: false };

/** Calls `work(argument)` inside a change. The outermost call throws the first error of all that this sets off. */
export function inChange<A, R>(work: (argument: A) => R, argument: A): R {
  if (change.isOpen) return work(argument);
  change.isOpen = true;
  outerAround = hooks.around;
  hooks.around = shield;
  let result: R | undefined;
  let error: unknown;
  try {
    try {
      result = work(argument);
    } catch (thrown) {
      // The caller's own error comes before an effect's.
      if (firstError !== none) reportError(firstError);
      firstError = thrown;
    }
    if (jobs.size + lastJobs.size > 0) untracked(runJobs);
  } finally {
    if (hooks.around === shield) hooks.around = outerAround;
    change.isOpen = false;
    error = firstError;
    firstError = none;
  }
  if (error !== none) throw error;
  return result as R;
}

/** Calls `work` inside a change, and holds the effects back until it has returned. */
export function batched<R>(work: () => R): R {
  return inChange(batch<R>, work);
}

/** `batched`, for a caller that has nothing to do with an effect's error. */
export function quietly(work: () => void): void {
  try {
    batched(work);
  } catch (error) {
    reportError(error);
  }
}

/** Keeps an error for whoever began the change. Only one can be thrown, so any other is reported. */
export function raise(error: unknown): void {
  if (change.isOpen && firstError === none) firstError = error;
  else reportError(error);
}

/** Runs `job` once the effects have run. */
export function schedule(job: Job, queue = jobs): void {
  if (change.isOpen) queue.push(job);
  else quietly(queue.push.bind(queue, job));
}

/** Runs `job` once no other kind is left. */
export function scheduleLast(job: Job): void {
  schedule(job, lastJobs);
}

/** Writes a signal, inside a change. If the change will not settle it refuses, which ends that, and returns false. */
export function write<T>(target: Signal<T>, value: T): boolean {
  try {
    if (rounds <= maxRounds) {
      if (isRetryDue()) writeAndRetry(target, value);
      else target.value = value;
      return true;
    }
  } catch (error) {
    // Any other is the signal library's own refusal, after 100 rounds of effects.
    if (error instanceof RangeError) throw error;
  }
  raise(new Error('state: a cycle of writes; an effect or a subscriber keeps changing what it reads'));
  return false;
}

function writeAndRetry<T>(target: Signal<T>, value: T): void {
  batch(() => {
    target.value = value;
    retryCycles();
  });
}

function runJobs(): void {
  for (; jobs.size + lastJobs.size > 0; rounds++) {
    for (let left = jobs.size || 1; left > 0; left--) {
      try {
        batch(runNextJob);
      } catch (error) {
        raise(error);
      }
    }
  }
  rounds = 0;
}

function runNextJob(): void {
  (jobs.size > 0 ? jobs : lastJobs).shift().run();
}

/** Keeps the callbacks of any stream that an effect or a computed subscribes to, or feeds, from being tracked. */
function shield(work: () => void): void {
  untracked(outerAround ? outerAround.bind(hooks, work) : work);
}

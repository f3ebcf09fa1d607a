// All that runs users' code happens inside a change. The signal library runs the effects; when it has finished, the
// outermost change runs the jobs that they left, such as telling subscribers, until nothing is left to do.
import { batch } from '@preact/signals-core';
import { checkFunction, hooks, none, Queue, reportError } from '@weirx/core/engine';
import { untracked } from './tracking.js';

export interface Job {
  run(): void;
}

/** A subscriber may count far by writing what it follows, so this only tells an endless loop from a long one. */
const maxRounds = 100_000;

const jobs = /* @__PURE__ */ new Queue<Job>();
const lastJobs = /* @__PURE__ */ new Queue<Job>();
let firstError: unknown = none;
let outerAround: typeof hooks.around;

/** `writes` counts them over all changes, and `begun` the outermost changes. */
export const change = { isOpen: false, begun: 0, writes: 0 };

/**
 * Calls `fn` and returns its result. Its writes can be read at once, and count as one change: effects and subscribers
 * hear of them when the outermost transaction ends. If `fn` throws, the writes that it has made stay.
 */
export function transaction<T>(fn: () => T): T {
  checkFunction('transaction', 'fn', fn);
  return change.isOpen ? batch(fn) : asChange(batch, fn);
}

/** Calls `work(argument)` as the outermost change, and throws the first error of all that this sets off. */
export function asChange<A, R>(work: (argument: A) => R, argument: A): R {
  change.isOpen = true;
  change.begun++;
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

/** A transaction whose caller is the engine, and has nothing to do with an effect's error. */
export function quietTransaction(fn: () => void): void {
  try {
    transaction(fn);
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
  else quietTransaction(() => queue.push(job));
}

/** Runs `job` once no other kind is left. */
export function scheduleLast(job: Job): void {
  schedule(job, lastJobs);
}

export function endlessChange(): Error {
  return new Error(
    'state: a cycle of writes does not settle; an effect or a subscriber keeps changing what it reads',
  );
}

let rounds = 0;

/** Whether the jobs have gone on for so long that writes must be refused, which is what ends them. */
export function isRunaway(): boolean {
  return rounds > maxRounds;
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

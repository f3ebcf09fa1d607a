// What may be seen of a `mapAsync` or a limiter from outside, by metrics and the inspector. Nothing here has an effect on it.
import type { Subscriber } from '../../protocol/subscriber.js';
import { Subscription } from '../../protocol/subscription.js';
import type { Limiter } from './limiter.js';

export interface Workload {
  /** How many wait to start, or to start again. At a limiter, a pipeline counts as one. */
  readonly waiting: number;
  /** How many attempts are running. */
  readonly running: number;
  /** How many values a `mapAsync` has queued: to be started, or as results to be delivered. */
  readonly size?: number;
  /** The limits of a `mapAsync`. */
  readonly settings?: {
    readonly prefetch: number;
    readonly window: number;
    readonly limiter: Limiter | undefined;
  };
  /** The limiter at which a `mapAsync` is waiting just now. */
  readonly heldBy?: Limiter | undefined;
}

export type AttemptEnd = (failed: boolean) => void;

/** Its functions must not throw. */
export interface JobWatcher {
  /** A `mapAsync` has read a value. */
  arrived?(): void;
  /** An attempt is starting. The result is called at its end. */
  started(): AttemptEnd;
}

/** A limiter, or the subscriber into which a `mapAsync` emits. */
export type WorkloadOwner = Limiter | Subscriber<any>;

export class Showcase {
  workload: Workload | undefined = undefined;
  /** Stands for all the watchers, while there are any. */
  watcher: Required<JobWatcher> | undefined = undefined;
  readonly watchers = new Set<JobWatcher>();
}

function forAll(watchers: Set<JobWatcher>): Required<JobWatcher> {
  return {
    arrived: () => watchers.forEach((watcher) => watcher.arrived?.()),
    started() {
      const ends = [...watchers].map((watcher) => watcher.started());
      return (failed) => ends.forEach((end) => end(failed));
    },
  };
}

const showcases = /* @__PURE__ */ new WeakMap<WorkloadOwner, Showcase>();

export function showcaseOf(owner: WorkloadOwner): Showcase {
  if (!showcases.has(owner)) showcases.set(owner, new Showcase());
  return showcases.get(owner)!;
}

/** The live figures of a limiter, or of the `mapAsync` that emits into a subscriber, if one does. */
export function workloadOf(owner: WorkloadOwner): Workload | undefined {
  return showcases.get(owner)?.workload;
}

/** Shows `watcher` the jobs from now on. A subscriber may be given before it is subscribed, so that none is missed. */
export function watchJobs(owner: WorkloadOwner, watcher: JobWatcher): Subscription {
  const showcase = showcaseOf(owner);
  const { watchers } = showcase;
  showcase.watcher = forAll(watchers.add(watcher));
  return new Subscription(() => {
    watchers.delete(watcher);
    if (watchers.size === 0) showcase.watcher = undefined;
  });
}

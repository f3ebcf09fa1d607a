import { hooks } from './hooks.js';
import type { Scheduler } from './scheduler.js';
import type { Unsubscribable } from './types.js';

/** Hosts fire at once a timer that is longer than this. */
const longestTimer = 2 ** 31 - 1;

class HostTimer implements Unsubscribable {
  private _handle: ReturnType<typeof setTimeout> | undefined = undefined;

  start(task: () => void, delay: number): this {
    this._handle =
      delay > longestTimer
        ? setTimeout(this.start.bind(this, task, delay - longestTimer), longestTimer)
        : // Node cuts a fraction off, and would fire early.
          setTimeout(task, delay > 0 ? Math.ceil(delay) : 0);
    return this;
  }

  unsubscribe(): void {
    clearTimeout(this._handle);
  }
}

/** The host's timers, which a change of the wall clock does not move. Inside `marbles`, the test's clock. */
export const defaultScheduler: Required<Scheduler> = {
  now: () => (hooks.scheduler?.() ?? Date).now(),
  monotonic: () => (hooks.scheduler?.() ?? performance).now(),
  schedule: (task, delay = 0) =>
    hooks.scheduler?.()?.schedule(task, delay) ?? new HostTimer().start(task, delay),
};

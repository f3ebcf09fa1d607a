import type { Scheduler } from './scheduler.js';

/** Hosts fire at once a timer that is longer than this. */
const longestTimer = 2 ** 31 - 1;

/** The host's timers, which a change of the wall clock does not move. */
export const defaultScheduler: Required<Scheduler> = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  schedule(task, delay = 0) {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (rest: number): void => {
      timer =
        rest > longestTimer
          ? setTimeout(() => wait(rest - longestTimer), longestTimer)
          : // Node cuts a fraction off, and would fire early.
            setTimeout(task, rest > 0 ? Math.ceil(rest) : 0);
    };
    wait(delay);
    return { unsubscribe: () => clearTimeout(timer) };
  },
};

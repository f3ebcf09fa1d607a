import { checkDuration } from '../../checks/arguments.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { steadyNow } from '../../time/choose-scheduler.js';

/** Is called as a round starts. What it returns says whether that has lasted long enough by now. */
export type LifeClock = (down: Subscriber<any>) => () => boolean;

/** Reads the `resetAfter` of `retry` or `repeat`. */
export function lifeClock(name: string, resetAfter: number | undefined): LifeClock | undefined {
  if (resetAfter == null) return undefined;
  checkDuration(name, 'resetAfter', resetAfter);
  return ({ scheduler }) => {
    const start = steadyNow(scheduler);
    return () => steadyNow(scheduler) - start >= resetAfter;
  };
}

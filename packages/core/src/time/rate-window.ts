import { Queue } from '../collections/queue.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { steadyNow } from './choose-scheduler.js';
import { runLater } from './tasks.js';

/** A host's timers count whole milliseconds, and so may fire up to this long before its clock says. */
const timerSlack = 2;

/**
 * Returns a function that takes one of the `count` turns that any `per` milliseconds have. If none is free it says
 * no, and `wake` is called once one should be.
 */
export function rateWindow(
  owner: Subscriber<any>,
  clock: Scheduler,
  { count, per }: { count: number; per: number },
  wake: () => void,
): () => boolean {
  /** For each turn that still counts, when it stops counting. */
  const expiries = new Queue<number>();
  let sleeping = false;
  /** How far the timers have run ahead of the clock, as fake ones that leave it alone do. */
  let lead = 0;
  const now = (): number => steadyNow(clock) + lead;

  const sleepUntil = (due: number, time: number): void => {
    const ring = (): void => {
      sleeping = false;
      const early = due - now();
      if (early > timerSlack) lead += early;
      wake();
    };
    sleeping = true;
    runLater(owner, clock, ring, due - time);
  };

  return () => {
    const time = now();
    while (expiries.size > 0 && expiries.at(0) <= time) expiries.shift();
    if (expiries.size < count) {
      expiries.push(time + per);
      return true;
    }
    if (!sleeping) sleepUntil(expiries.at(0), time);
    return false;
  };
}

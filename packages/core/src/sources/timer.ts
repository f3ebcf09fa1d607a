import { checkNumber } from '../checks/arguments.js';
import { checkClock } from '../checks/optional-arguments.js';
import { Observable } from '../observable/observable.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { checkDue, delayUntil, isScheduler, schedulerFor } from '../time/choose-scheduler.js';
import { runPeriodically } from '../time/tasks.js';

/**
 * Emits 0 after a delay or at a date, and completes. With a period it goes on counting instead.
 *
 *     timer(3)      ---(0|)
 *     timer(3, 2)   ---0-1-2-
 *
 * Flow: cannot wait.
 */
export function timer(due: number | Date, scheduler?: Scheduler): Observable<0>;
export function timer(
  due: number | Date,
  period: number | undefined,
  scheduler?: Scheduler,
): Observable<number>;
export function timer(
  due: number | Date = 0,
  period?: number | Scheduler,
  scheduler?: Scheduler,
): Observable<number> {
  if (isScheduler(period)) return timer(due, undefined, period);
  checkDue('timer', 'due', due);
  if (period != null) checkNumber('timer', 'period', period);
  checkClock('timer', scheduler);
  return new Observable((subscriber) => {
    const clock = schedulerFor(subscriber, scheduler);
    const wait = delayUntil(due, clock);
    if (period != null && period >= 0) count(subscriber, clock, period, wait);
    // Bound, as a closure would keep far more alive, and timers come by the thousand.
    else if (!subscriber.closed) subscriber.add(clock.schedule(fire.bind(subscriber), wait));
  });
}

function fire(this: Subscriber<number>): void {
  this.next(0);
  this.complete();
}

function count(subscriber: Subscriber<number>, clock: Scheduler, period: number, wait: number): void {
  let ticks = 0;
  runPeriodically(subscriber, clock, () => subscriber.next(ticks++), period, wait);
}

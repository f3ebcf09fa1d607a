import { checkNumber, expected } from '../checks/arguments.js';
import type { Scheduler, TimestampProvider } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';

const fallbacks = /* @__PURE__ */ new WeakSet<object>();

/**
 * Returns a copy of `scheduler` that, as an operator's own argument, yields to the subscription's scheduler.
 * It is how a dialect gives its operators another default clock.
 */
export function asFallback(scheduler: Scheduler): Scheduler {
  const fallback: Scheduler = {
    now: () => scheduler.now(),
    schedule: (task, delay) => scheduler.schedule(task, delay),
    monotonic: scheduler.monotonic && (() => scheduler.monotonic!()),
  };
  fallbacks.add(fallback);
  return fallback;
}

/** An operator's own scheduler, then the subscription's, then the fallback. */
export function schedulerFor<S extends TimestampProvider = Scheduler>(
  down: Subscriber<any>,
  own?: S,
): S | Scheduler {
  if (!own) return down.scheduler;
  return (fallbacks.has(own) && down._scheduler) || own;
}

/** The scheduler that the subscription was given, if it was given one. */
export function givenScheduler(subscriber: Subscriber<any>): Scheduler | undefined {
  return subscriber._scheduler;
}

/** Reads the clock that durations are measured on. */
export function steadyNow(clock: TimestampProvider & Pick<Scheduler, 'monotonic'>): number {
  return clock.monotonic ? clock.monotonic() : clock.now();
}

export function isScheduler(candidate: unknown): candidate is Scheduler {
  return typeof (candidate as Scheduler | undefined)?.schedule === 'function';
}

export function checkScheduler(name: string, scheduler: unknown): void {
  if (!isScheduler(scheduler))
    throw expected(name, 'scheduler', 'an object with now and schedule', scheduler);
}

/** Refuses anything but a delay or a valid date. */
export function checkDue(name: string, what: string, due: number | Date): void {
  if (!(due instanceof Date)) checkNumber(name, what, due);
  else if (Number.isNaN(+due)) throw expected(name, what, 'a valid date', String(due), RangeError);
}

/** The delay from now until `due`. */
export function delayUntil(due: number | Date, clock: TimestampProvider): number {
  return Math.max(0, due instanceof Date ? +due - clock.now() : due);
}

import { hooks } from '../protocol/hooks.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { Subscription } from '../protocol/subscription.js';

/** Returned by a task that has scheduled itself again, and so keeps its handle. */
const again = {};

/**
 * Runs `task` after `delay`, unless `owner` ends first. What the task throws becomes the owner's error. To an inspector,
 * the timer is that of the stream which emits into `down`.
 */
export function runLater(
  owner: Subscriber<any>,
  scheduler: Scheduler,
  task: () => void,
  delay = 0,
  down: Subscriber<any> = owner,
): Subscription {
  const handle = new Subscription();
  owner.add(handle);
  if (handle.closed) return handle;
  if (hooks.tracer) handle.add(hooks.tracer.awaits(down, 'timer'));
  function run(this: unknown): void {
    if (handle.closed) return;
    try {
      if ((task.call(this) as unknown) === again) return;
    } catch (error) {
      if (owner.isStopped) throw error;
      owner.error(error);
    }
    handle.unsubscribe();
  }
  handle.add(scheduler.schedule(run, delay < 0 ? 0 : delay));
  return handle;
}

/** A browser calls a timer's task on the window, which has a `closed`, and any name that the page has given it. */
function isOpenAction(host: any): host is { schedule(state: undefined, delay: number): unknown } {
  return typeof host?.schedule === 'function' && host.closed === false && host.window !== host;
}

/** Runs `task` after `delay`, and again after each delay that it returns, until it returns none. */
export function runRepeatedly(
  owner: Subscriber<any>,
  scheduler: Scheduler,
  task: () => number | undefined,
  delay = 0,
): void {
  let running = false;
  let due = false;
  function run(this: unknown): unknown {
    // An RxJS scheduler passes an action, which goes on by itself and so keeps its timer and its place among ties.
    if (isOpenAction(this)) {
      const next = task();
      if (next === undefined || owner.closed) return undefined;
      this.schedule(undefined, next);
      return again;
    }
    // A scheduler that runs work at once calls back from inside `schedule`; looping keeps the stack flat.
    due = true;
    if (running) return undefined;
    running = true;
    while (due) {
      due = false;
      const next = task();
      if (next !== undefined) runLater(owner, scheduler, run, next);
    }
    running = false;
    return undefined;
  }
  runLater(owner, scheduler, run, delay);
}

/**
 * Runs `task` after `delay` and then every `period`. On a real clock it aims at the original beat, so lateness
 * does not add up, and beats missed in a stall are left out rather than run in a burst.
 */
export function runPeriodically(
  owner: Subscriber<any>,
  scheduler: Scheduler,
  task: () => void,
  period: number,
  delay: number = period,
): void {
  let beat = (scheduler.monotonic?.() ?? 0) + delay;
  const tick = (): number => {
    const started = scheduler.monotonic?.();
    task();
    if (started === undefined || period <= 0 || period === Infinity) return period;
    const now = scheduler.monotonic!();
    beat += period * Math.max(1, Math.ceil((now - beat) / period));
    // At least half a period after a late tick. At most a whole one, as fake timers may leave this clock behind.
    return Math.min(Math.max(beat, started + period / 2) - now, period);
  };
  runRepeatedly(owner, scheduler, tick, delay);
}

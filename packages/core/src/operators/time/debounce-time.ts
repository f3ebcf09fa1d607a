import { checkNumber } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import { operator } from '../../observable/operator.js';
import { type None, none } from '../../protocol/none.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { schedulerFor, steadyNow } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';

/**
 * Emits a value once `quiet` milliseconds have passed without a newer one. On completion it emits the one
 * that waits.
 *
 *     -a-b------c----|    debounceTime(3)
 *     ------b------c-|
 *
 * Flow: passes a pause on. Its clock keeps running.
 */
export function debounceTime<T>(quiet: number, scheduler?: Scheduler): Operator<T> {
  checkNumber('debounceTime', 'the duration', quiet);
  checkClock('debounceTime', scheduler);
  return operator((source, down) => {
    const clock = schedulerFor(down, scheduler);
    let latest: T | None = none;
    let due = 0;
    /** What `due` was when the running timer was set. */
    let timerDue: number | undefined;

    const emit = (): void => {
      const value = latest;
      latest = none;
      if (value !== none) down.next(value);
    };
    // One timer, put off when it turns out to be early, costs less than a new one for each value.
    const wait = (delay: number): void => {
      timerDue = due;
      runLater(down, clock, check, delay);
    };
    const check = (): void => {
      const rest = due === timerDue ? 0 : due - steadyNow(clock);
      if (rest > 0) return wait(Math.min(rest, quiet));
      timerDue = undefined;
      emit();
    };

    down.listen(source, {
      next: (value) => {
        latest = value;
        due = steadyNow(clock) + quiet;
        if (timerDue === undefined) wait(quiet);
      },
      complete: () => {
        emit();
        down.complete();
      },
    });
  });
}

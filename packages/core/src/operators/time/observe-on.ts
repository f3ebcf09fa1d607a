import { checkNumber } from '../../checks/arguments.js';
import { Backlog } from '../../flow-control/backlog.js';
import { type PrefetchOptions, alwaysQueueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { operator } from '../../observable/operator.js';
import { holdError } from '../../protocol/pending-cleanup.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { checkScheduler, schedulerFor } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';

/**
 * Delivers each signal in a task of `scheduler`, after `delay` milliseconds. An error waits its turn too.
 *
 *     -a-b-#    observeOn(scheduler, 2)
 *     ---a-b-#
 *
 * Flow: passes a pause on, and pauses the source while `prefetch` values wait for their task.
 */
export function observeOn<T>(
  scheduler: Scheduler,
  delay = 0,
  options?: PrefetchOptions<Uninferred<T>>,
): Operator<T> {
  checkScheduler('observeOn', scheduler);
  checkNumber('observeOn', 'delay', delay);
  const queueing = alwaysQueueingOf('observeOn', options);
  return operator((source, down) => {
    const clock = schedulerFor(down, scheduler);
    const backlog = new Backlog<T>('observeOn', queueing, down);
    const deliver = (): void => {
      down.next(backlog.values.shift());
      backlog.refill();
    };
    down.listen(source, {
      gate: backlog.gate,
      next: (value) => {
        backlog.push(value);
        runLater(down, clock, deliver, delay);
      },
      error: (error) => runLater(down, clock, holdError(down, error), delay),
      complete: () => runLater(down, clock, () => down.complete(), delay),
    });
  });
}

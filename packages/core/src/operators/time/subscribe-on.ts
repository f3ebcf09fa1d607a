import { checkNumber } from '../../checks/arguments.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Operator } from '../../protocol/types.js';
import { checkScheduler, schedulerFor } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';

/**
 * Subscribes to the source in a task of `scheduler`, after `delay` milliseconds.
 *
 *     -a-b-|    subscribeOn(scheduler, 2)
 *     ---a-b-|
 *
 * Flow: passes a pause on.
 */
export function subscribeOn<T>(scheduler: Scheduler, delay = 0): Operator<T> {
  checkScheduler('subscribeOn', scheduler);
  checkNumber('subscribeOn', 'delay', delay);
  return operator((source, down) => {
    runLater(down, schedulerFor(down, scheduler), () => down.add(source.subscribe(down)), delay);
  });
}

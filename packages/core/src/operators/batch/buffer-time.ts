import { checkClock } from '../../checks/optional-arguments.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Operator } from '../../protocol/types.js';
import { isScheduler } from '../../time/choose-scheduler.js';
import { Buffers } from './batches.js';
import { splitByTime, timingOf } from './boundaries.js';

export interface BufferTimeOptions {
  /** How often a buffer opens. By default each opens as the one before closes. */
  creationInterval?: number;
  /** Emits a buffer as soon as it has this many values. */
  maxSize?: number;
  /** Leaves out buffers that have no value. */
  skipEmpty?: boolean;
  scheduler?: Scheduler;
}

/**
 * Collects values for `span` milliseconds, and emits them as an array.
 *
 *     -a-b---------c|    bufferTime(5)
 *     -----[a,b][]--([c]|)
 *
 * Flow: passes a pause on. Its clock keeps running, but it emits no empty buffer while the source is parked.
 */
export function bufferTime<T>(
  span: number,
  schedulerOrOptions?: Scheduler | BufferTimeOptions,
): Operator<T, T[]>;
export function bufferTime<T>(
  span: number,
  creationInterval: number | null | undefined,
  scheduler?: Scheduler,
): Operator<T, T[]>;
export function bufferTime<T>(
  span: number,
  creationInterval: number | null | undefined,
  maxSize: number,
  scheduler?: Scheduler,
): Operator<T, T[]>;
export function bufferTime<T>(span: number, ...rest: any[]): Operator<T, T[]> {
  const options: BufferTimeOptions | null =
    typeof rest[0] === 'object' && !isScheduler(rest[0]) ? rest[0] : null;
  checkClock('bufferTime', options?.scheduler);
  const timing = timingOf(
    'bufferTime',
    span,
    options ? [options.creationInterval, options.maxSize, options.scheduler] : rest,
  );
  return operator((source, down) => {
    const buffers: Subscriber<T[]> = down.branch({
      // Alone among the batching operators, RxJS's tears its source down before it completes.
      complete: () => {
        buffers.unsubscribe();
        down.complete();
      },
    });
    splitByTime(buffers, source, new Buffers(buffers, options?.skipEmpty), timing);
  });
}

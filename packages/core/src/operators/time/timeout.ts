import { checkFunction, checkNumber } from '../../checks/arguments.js';
import { checkClock } from '../../checks/optional-arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { leaveAtOnce } from '../../protocol/leaving.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { checkDue, delayUntil, schedulerFor } from '../../time/choose-scheduler.js';
import { Countdown } from './countdown.js';

export interface TimeoutInfo<T, M = unknown> {
  readonly meta: M;
  /** How many values had come. */
  readonly seen: number;
  readonly lastValue: T | null;
}

export interface TimeoutConfig<T, O extends ObservableInput<unknown> = ObservableInput<T>, M = unknown> {
  /** The longest wait for each value. */
  each?: number;
  /** The longest wait for the first value, or the date by which it must come. */
  first?: number | Date;
  scheduler?: Scheduler;
  /** Returns a stream to go on with, instead of failing. */
  with?: (info: TimeoutInfo<T, M>) => O;
  /** Anything; it is handed back in the `TimeoutInfo`. */
  meta?: M;
}

/** A value did not come in time. */
export class TimeoutError<T = unknown, M = unknown> extends Error {
  override name = 'TimeoutError';

  constructor(public info: TimeoutInfo<T, M> | null = null) {
    super('Timeout has occurred');
  }
}

/**
 * Fails with a `TimeoutError`, or switches to another stream, if a value does not come in time. Nobody waits for the
 * pending cleanup of a source that it has given up on.
 *
 *     -a--b-------c-|    timeout(5)
 *     -a--b----#
 *
 * Flow: passes a pause on, and stops its clock meanwhile, since a source that is held back is not late.
 */
export function timeout<T, O extends ObservableInput<unknown>, M = unknown>(
  config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
): Operator<T, T | ObservedValueOf<O>>;
export function timeout<T, M = unknown>(config: Omit<TimeoutConfig<T, any, M>, 'with'>): Operator<T>;
export function timeout<T>(eachOrFirst: number | Date, scheduler?: Scheduler): Operator<T>;
export function timeout<T>(
  limit: number | Date | TimeoutConfig<T, any>,
  ownScheduler?: Scheduler,
): Operator<T, unknown> {
  const config: TimeoutConfig<T, any> =
    limit instanceof Date ? { first: limit } : typeof limit === 'object' && limit ? limit : { each: limit };
  const { first, each, with: fallback, scheduler = ownScheduler, meta = null } = config;
  checkClock('timeout', scheduler);
  if (fallback) checkFunction('timeout', 'with', fallback);
  if (first != null) checkDue('timeout', 'first', first);
  if (first == null || each != null) checkNumber('timeout', 'each', each!);

  return operator((source, down) => {
    const clock = schedulerFor(down, scheduler);
    let seen = 0;
    let lastValue: T | null = null;
    const input = down.branch<T>((value) => {
      if (each! > 0) countdown.hold();
      else countdown.stop();
      seen++;
      down.next((lastValue = value));
      if (each! > 0) countdown.start(each!);
    });
    const countdown = new Countdown(input, clock, () => {
      const info = { meta, seen, lastValue };
      try {
        leaveAtOnce(input);
        if (!fallback) throw new TimeoutError(info);
        down.add(toStream(fallback(info), 'timeout', "with's result").subscribe(down));
      } catch (error) {
        down.error(error);
      }
    });
    input.add(source.subscribe(input));
    if (seen === 0) countdown.start(delayUntil(first ?? each!, clock));
  });
}

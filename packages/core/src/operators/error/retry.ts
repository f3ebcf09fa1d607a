import { checkNumber } from '../../checks/arguments.js';
import { operator } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import { Trigger } from '../../observable/trigger.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { delayOf, inRounds } from './rounds.js';
import { lifeClock } from './life-clock.js';

export interface RetryConfig {
  /** How many times to try again: without end by default. */
  count?: number;
  /** Milliseconds to wait, or a function that returns a stream: its value retries, its end ends the result. */
  delay?: number | ((error: any, retryCount: number) => ObservableInput<any>);
  /** Counts from zero again after each value. */
  resetOnSuccess?: boolean;
  /** Counts from zero again after an attempt that lasted this many milliseconds, with values or without. */
  resetAfter?: number;
}

/**
 * Subscribes again after an error.
 *
 *     -a-#          retry(2)
 *     -a--a--a-#
 *
 * Flow: passes a pause on, and starts no new attempt while paused, unless the source is hot.
 */
export function retry<T>(countOrConfig?: number | RetryConfig): Operator<T> {
  const config =
    typeof countOrConfig === 'object' && countOrConfig ? countOrConfig : { count: countOrConfig };
  const { count = Infinity, resetOnSuccess } = config;
  checkNumber('retry', 'count', count);
  const wait = delayOf('retry', config.delay);
  const startClock = lifeClock('retry', config.resetAfter);
  if (count <= 0) return identity;

  return operator((source, down) => {
    let failures = 0;
    const next = (value: T): void => {
      failures = 0;
      down.next(value);
    };
    inRounds('retry', down, source, (then, again) => {
      const lasted = startClock?.(down);
      return {
        next: resetOnSuccess ? next : undefined,
        error: (error) => {
          if (lasted?.()) failures = 0;
          if (failures++ >= count) down.error(error);
          else if (!wait) then(again);
          else
            new Trigger(down).arm(wait(error, failures), () => then(again), {
              complete: () => down.complete(),
            });
        },
      };
    });
  });
}

import { checkNumber } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import { Trigger } from '../../observable/trigger.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { EMPTY } from '../../sources/empty.js';
import { delayOf, inRounds } from './rounds.js';
import { type LifeClock, lifeClock } from './life-clock.js';

export interface RepeatConfig {
  /** How many times to run in all: without end by default. */
  count?: number;
  /** Milliseconds to wait, or a function that returns a stream: its value repeats, its end ends the result. */
  delay?: number | ((count: number) => ObservableInput<any>);
  /** After a round that lasted this many milliseconds, the count that `delay` gets starts from 1 again. */
  resetAfter?: number;
}

/**
 * Subscribes again after each completion.
 *
 *     -a-|          repeat(3)
 *     -a--a--a-|
 *
 * Flow: passes a pause on, and starts no new round while paused, unless the source is hot.
 */
export function repeat<T>(countOrConfig?: number | RepeatConfig): Operator<T> {
  const config =
    typeof countOrConfig === 'object' && countOrConfig ? countOrConfig : { count: countOrConfig };
  const count = config.count ?? Infinity;
  checkNumber('repeat', 'count', count);
  const wait = delayOf('repeat', config.delay);
  const startClock = lifeClock('repeat', config.resetAfter);
  return count <= 0 ? () => EMPTY : repeating((completed) => completed < count, wait, startClock);
}

export function repeating<T>(
  goOn: (completed: number) => boolean,
  wait?: (completed: number) => Observable<unknown>,
  startClock?: LifeClock,
): Operator<T> {
  return operator((source, down) => {
    let completed = 0;
    let sinceReset = 0;
    const afterDelay = (again: () => void): void => {
      if (!wait) return again();
      try {
        new Trigger(down).arm(wait(++sinceReset), again, { complete: () => down.complete() });
      } catch (error) {
        down.error(error);
      }
    };
    inRounds('repeat', down, source, (then, again) => {
      const lasted = startClock?.(down);
      return {
        complete: () => {
          if (lasted?.()) sinceReset = 0;
          if (goOn(++completed)) then(() => afterDelay(again));
          else down.complete();
        },
      };
    });
  });
}

import { checkFunction } from '../checks/arguments.js';
import { checkCallbacks, checkClock } from '../checks/optional-arguments.js';
import { Trampoline } from '../collections/trampoline.js';
import { Observable } from '../observable/observable.js';
import { identity } from '../observable/pipe.js';
import { checkDue, delayUntil, schedulerFor } from '../time/choose-scheduler.js';
import { runLater } from '../time/tasks.js';
import type { GenerateBaseOptions, GenerateOptions } from './generate.js';

export interface GenerateTimedOptions<S> extends GenerateBaseOptions<S> {
  /** When to emit a state: so many milliseconds after the one before, or at a date. */
  delay: (state: S) => number | Date;
}

/**
 * Like `generate`, but waits before each value. It completes with its last value.
 *
 *     generateTimed({ initialState: 1, condition: (n) => n < 4, iterate: (n) => n + 1, delay: (n) => n })
 *     -1-2--(3|)
 *
 * Flow: starts no new wait while paused.
 */
export function generateTimed<T, S>(options: GenerateTimedOptions<S> & GenerateOptions<T, S>): Observable<T>;
export function generateTimed<S>(options: GenerateTimedOptions<S>): Observable<S>;
export function generateTimed<S>(
  options: GenerateTimedOptions<S> & Partial<GenerateOptions<unknown, S>>,
): Observable<unknown> {
  checkFunction('generateTimed', 'iterate', options?.iterate);
  checkFunction('generateTimed', 'delay', options.delay);
  const { initialState, condition, iterate, resultSelector = identity, delay, scheduler } = options;
  checkClock('generateTimed', scheduler);
  checkCallbacks('generateTimed', { condition, resultSelector });
  return new Observable((subscriber) => {
    const clock = schedulerFor(subscriber, scheduler);
    const rounds = new Trampoline();
    const enter = (state: S): void => {
      if (condition && !condition(state)) return subscriber.complete();
      subscriber.whenReady(() => {
        const value = resultSelector(state);
        const due = delay(state);
        checkDue('generateTimed', "delay's result", due);
        const emit = (): void => {
          subscriber.next(value);
          if (!subscriber.closed) rounds.run(() => enter(iterate(state)));
        };
        runLater(subscriber, clock, emit, delayUntil(due, clock));
      });
    };
    enter(initialState);
  });
}

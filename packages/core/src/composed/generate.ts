import { checkFunction } from '../checks/arguments.js';
import { checkCallbacks } from '../checks/optional-arguments.js';
import { fromIterable } from '../inputs/iterable.js';
import type { Observable } from '../observable/observable.js';
import { identity } from '../observable/pipe.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { scheduled } from './scheduled.js';

export interface GenerateBaseOptions<S> {
  initialState: S;
  /** Whether to go on. Without it the loop is endless. */
  condition?: (state: S) => boolean;
  iterate: (state: S) => S;
  scheduler?: Scheduler;
}

export interface GenerateOptions<T, S> extends GenerateBaseOptions<S> {
  resultSelector: (state: S) => T;
}

/**
 * A `for` loop as a stream: emits each state, or what `resultSelector` makes of it.
 *
 *     generate({ initialState: 1, condition: (n) => n < 5, iterate: (n) => n * 2 })
 *     (124|)
 *
 * Flow: computes nothing while paused.
 */
export function generate<T, S>(options: GenerateOptions<T, S>): Observable<T>;
export function generate<S>(options: GenerateBaseOptions<S>): Observable<S>;
export function generate<S>(
  options: GenerateBaseOptions<S> & Partial<GenerateOptions<unknown, S>>,
): Observable<unknown> {
  checkFunction('generate', 'iterate', options?.iterate);
  const { initialState, condition, iterate, resultSelector = identity, scheduler } = options;
  checkCallbacks('generate', { condition, resultSelector });
  const loop = {
    *[Symbol.iterator](): Iterator<unknown> {
      for (let state = initialState; !condition || condition(state); state = iterate(state)) {
        yield resultSelector(state);
      }
    },
  };
  return scheduler ? scheduled(loop, scheduler) : fromIterable(loop);
}

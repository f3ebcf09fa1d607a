import { from, type ObservableInput, tap } from '@weirx/core';
import { computed, hold, state, type StateOptions } from '@weirx/state';
import type { Row } from '../marbles/sketch.js';
import type { Recorder } from './recorder.js';

/**
 * If `maker` is `state`, `computed` or `hold`, gives one whose results each get a lane of `row`. The last two do nothing
 * until they are read, and drawing must not change that: they are not subscribed to, but seen from inside.
 */
export function drawingStates(maker: unknown, recorder: Recorder, row: Row): unknown {
  if (maker === state) {
    return (initial: unknown, options?: StateOptions<unknown>) => {
      const made = state(initial, options);
      made.subscribe(recorder.follow(made, row));
      return made;
    };
  }
  if (maker === hold) {
    return (stream: ObservableInput<unknown>, initial: unknown, options?: StateOptions<unknown>) => {
      const watched = from(stream).pipe(tap({ error: (error) => draw(error) }));
      const made = hold(watched, initial, { equals: noticing(options, (value) => draw(value)) });
      const draw = recorder.follow(made, row);
      draw(initial);
      return made;
    };
  }
  if (maker !== computed) return maker;
  return (fn: () => unknown, options?: StateOptions<unknown>) => {
    if (typeof fn !== 'function') return computed(fn);
    // With no value before it, a result is not compared.
    let hasValue = false;
    const compute = (): unknown => {
      try {
        const value = fn();
        if (!hasValue) draw(value);
        hasValue = true;
        return value;
      } catch (error) {
        hasValue = false;
        draw(error);
        throw error;
      }
    };
    const made = computed(compute, { equals: noticing(options, (value) => draw(value)) });
    const draw = recorder.follow(made, row);
    return made;
  };
}

/** The `equals` of `options`, which also tells of each value that is a change. */
function noticing<T>(
  { equals = Object.is }: StateOptions<T> = {},
  changed: (value: T) => void,
): StateOptions<T>['equals'] {
  return (previous, next) => {
    const same = equals(previous, next);
    if (!same) changed(next);
    return same;
  };
}

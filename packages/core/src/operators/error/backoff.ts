import { checkPositive, expected } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { timer } from '../../sources/timer.js';

export interface BackoffOptions {
  /** The first wait, in milliseconds: 100 by default. */
  base?: number;
  /** The longest wait: no limit by default. */
  max?: number;
  /** The share of each wait, from 0 to 1, that chance may take off: 0 by default. `true` is 1. */
  jitter?: number | boolean;
}

/**
 * A `delay` that doubles each time, for `retry`, `repeat` and `mapAsync`'s `retry`. With their `resetAfter`, the first two
 * start again from the first wait once a connection has lasted.
 *
 *     a#            retry({ delay: backoff({ base: 1 }) })
 *     a-a--a----a
 *
 * Flow: as `retry` and `repeat`.
 */
export function backoff({ base = 100, max = Infinity, jitter = 0 }: BackoffOptions = {}): (
  ...errorAndCount: [count: number] | [error: any, count: number]
) => Observable<0> {
  checkPositive('backoff', 'base', base);
  checkPositive('backoff', 'max', max);
  const share = Number(jitter);
  if (!(share >= 0 && share <= 1)) throw expected('backoff', 'jitter', 'from 0 to 1', jitter, RangeError);
  return (...errorAndCount) => {
    const longest = Math.min(max, base * 2 ** (errorAndCount.at(-1) - 1));
    return timer(longest * (1 - share * Math.random()));
  };
}

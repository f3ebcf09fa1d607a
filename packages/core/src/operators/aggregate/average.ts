import { checkFunction } from '../../checks/arguments.js';
import { finishWith } from '../../flow-control/finish-with.js';
import { operator } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits the mean of the values, or of what `selector` makes of them, on completion. An empty source gives
 * nothing, as with `min` and `max`.
 *
 *     -1--2--6-|
 *     ---------(3|)
 *
 * Flow: passes a pause on.
 */
export function average(): Operator<number>;
export function average<T>(selector: (value: T, index: number) => number): Operator<T, number>;
export function average(selector: (value: any, index: number) => number = identity): Operator<any, number> {
  checkFunction('average', 'selector', selector);
  return operator((source, down) => {
    let total = 0;
    let seen = 0;
    down.listen(source, {
      next: (value) => {
        const amount = selector(value, seen++);
        total += amount;
      },
      complete: () => (seen === 0 ? down.complete() : finishWith(down, total / seen)),
    });
  });
}

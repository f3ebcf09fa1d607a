import { checkSize } from '../../checks/arguments.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';
import { fill } from './batches.js';
import { Windows } from './windows.js';

/**
 * Splits the source into streams of `size` values, starting one every `every` values.
 * A window is hot: one that is subscribed late, as behind `concatMap`, misses the values before then.
 *
 *     -a-b---c-|    windowCount(2)
 *     A--B-----|    A is -a-(b|), B is ----c-|
 *
 * Flow: as `window`.
 */
export function windowCount<T>(size: number, every = 0): Operator<T, Observable<T>> {
  const stride = every === 0 ? size : every;
  checkSize('windowCount', 'size', size);
  checkSize('windowCount', 'every', stride);
  return operator((source, down) => {
    const windows = new Windows<T>(down, 'source');
    let seen = 0;
    const openIfDue = (): void => {
      if (++seen % stride === 0) windows.open();
    };
    const turnOver = (): void => {
      windows.closeOldest();
      openIfDue();
    };
    windows.open();
    fill(down, source, windows, (value) => {
      windows.add(value);
      const first = seen + 1 - size;
      if (first >= 0 && first % stride === 0) windows.rewire(turnOver);
      else openIfDue();
    });
  });
}

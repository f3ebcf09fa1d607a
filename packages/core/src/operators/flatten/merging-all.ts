import { itemsOf } from '../../inputs/array.js';
import { Observable } from '../../observable/observable.js';
import { operator, traced } from '../../observable/operator.js';
import { withInputs } from '../../observable/upstream.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { lineUp } from './merge-into.js';
import { type MergeOptions, merging } from './merge-map.js';
import { type ConcurrencyOptions, limitsOf, Merger, optionsOf } from './merger.js';

/**
 * `mergeAll` under the name of the operator that the user called. `convert` must do nothing but turn a value into a
 * stream. So, unlike `mergeMap`, it can tell which streams an array holds before a pause lets it reach them.
 */
export function mergingAll<T>(
  name: string,
  convert: (value: T) => ObservableInput<any>,
  argument?: number | Observable<number> | MergeOptions,
): Operator<T, any> {
  const mergeAny = merging(name, convert, argument);
  const options = optionsOf<number | Observable<number>>(argument);
  if (typeof options.concurrency === 'object' && options.concurrency !== null) return mergeAny;
  const [limit, queueing] = limitsOf(name, options as ConcurrencyOptions);

  return traced((source) => {
    const members = source instanceof Observable ? itemsOf(source) : undefined;
    if (members === undefined) return mergeAny(source);
    const merged = operator<T, any>((_, down) => {
      const merger = new Merger(name, down, convert, limit, queueing);
      const watchList = down.gate && lineUp(name, down, merger, members, limit);
      const list = merger.feedFrom(source);
      watchList?.(list);
    })(source);
    return withInputs(merged, members);
  });
}

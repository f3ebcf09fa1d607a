import { itemsOf } from '../../inputs/array.js';
import { natureInTurn, natureTogether, withNature } from '../../observable/nature.js';
import { Observable } from '../../observable/observable.js';
import { operator, traced } from '../../observable/operator.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { ListMerger } from './list-merger.js';
import { type MergeOptions, merging } from './merge-map.js';
import { type ConcurrencyOptions, limitsOf, optionsOf } from './merger.js';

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
      if (down.gate === null) down.add(mergeAny(source).subscribe(down));
      else new ListMerger(name, down, members, convert, limit, queueing).feedFrom(source);
    })(source);
    return withNature(merged, () => {
      const streams = Array.from(members) as Observable<unknown>[];
      return limit === 1 ? natureInTurn(streams) : natureTogether(streams);
    });
  });
}

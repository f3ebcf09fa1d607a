import { checkFunction, checkSize } from '../../checks/arguments.js';
import { type PrefetchOptions, queueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { type ConcurrencyOptions, limitsOf, Merger, optionsOf } from './merger.js';

export interface MergeOptions<T = any> extends PrefetchOptions<T> {
  /** How many inner streams may run at a time, or a stream of such limits. Any number by default. */
  concurrency?: number | Observable<number>;
}

/**
 * Maps each value to a stream, and emits the values of all those streams as they come.
 *
 * `concurrency` may be a stream of limits. Nothing starts before its first; raising it starts waiting
 * values, and lowering it, to 0 too, lets the running ones finish.
 *
 *     -a----b------|    each x to x--x--x|
 *     -a--a-ba-b--b|
 *
 * Flow: passes a pause on to the source and every inner stream, and pauses the source while `prefetch`
 * values wait for a slot.
 */
export function mergeMap<T, O extends ObservableInput<any>>(
  project: (value: T, index: number) => O,
  concurrency?: number | Observable<number> | MergeOptions<Uninferred<T>>,
): Operator<T, ObservedValueOf<O>> {
  return merging('mergeMap', project, concurrency);
}

/** `mergeMap` under the name of the operator that the user called. */
export function merging<T>(
  name: string,
  project: (value: T, index: number) => ObservableInput<any>,
  argument?: number | Observable<number> | MergeOptions,
): Operator<T, any> {
  checkFunction(name, 'project', project);
  const options = optionsOf<number | Observable<number>>(argument);
  const { concurrency } = options;
  if (typeof concurrency !== 'object' || concurrency === null) {
    const [limit, queueing] = limitsOf(name, options as ConcurrencyOptions);
    return operator((source, down) => new Merger(name, down, project, limit, queueing).feedFrom(source));
  }

  const limits = toStream(concurrency, name, 'concurrency');
  const queueing = queueingOf(name, options);
  return operator(
    (source, down) => {
      const merger = new Merger(name, down, project, 0, queueing);
      let current = 0;
      down.listen(limits, {
        gate: null,
        next: (limit) => {
          if (limit !== 0) checkSize(name, 'a concurrency other than 0', limit);
          merger.setLimit((current = limit));
        },
        // It could never be raised again.
        complete: () => checkSize(name, 'the last concurrency', current),
      });
      if (!down.closed) merger.feedFrom(source);
    },
    [limits],
  );
}

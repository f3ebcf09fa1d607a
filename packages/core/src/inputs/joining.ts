import { type Nature, withNature } from '../observable/nature.js';
import type { Observable } from '../observable/observable.js';
import { operator } from '../observable/operator.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Operator } from '../protocol/types.js';

/** Makes an operator that plays its source with other streams, and so is only as hot as `natureOfAll` says. */
export function joining<T, R>(
  others: readonly Observable<any>[],
  natureOfAll: (streams: Observable<any>[]) => Nature,
  connect: (down: Subscriber<R>, streams: Observable<any>[]) => void,
): Operator<T, R> {
  const join = operator<T, R>((source, down) => connect(down, [source, ...others]));
  return (source) => withNature(join(source), () => natureOfAll([source, ...others]));
}

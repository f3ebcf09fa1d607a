import { Backlog } from '../flow-control/backlog.js';
import {
  alwaysQueueingOf,
  type PrefetchOptions,
  type Queueing,
  type Uninferred,
} from '../flow-control/queueing.js';
import { listed, toStreams } from '../inputs/input-lists.js';
import { callWith } from '../inputs/spread-into.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInputTuple } from '../protocol/types.js';
import { EMPTY } from './empty.js';

/**
 * Emits the first values of all sources together, then the second, and so on, until one runs out.
 *
 *     -a-b-------c--|
 *     ----1--2------3|
 *     ----a1-b2-----(c3|)
 *
 * Flow: pauses a source that is `prefetch` values ahead, and all of them while its consumer is paused.
 */
export function zip<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
  options?: PrefetchOptions<Uninferred<A[number]>>,
): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
  options?: PrefetchOptions<Uninferred<A[number]>>,
): Observable<R>;
export function zip<A extends readonly unknown[]>(...sources: [...ObservableInputTuple<A>]): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  ...sourcesAndResultSelector: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
export function zip(...args: any[]): Observable<unknown> {
  if (args.length > 1 && args.at(-1) === undefined && Array.isArray(args[0])) args.pop();
  const queueing = alwaysQueueingOf(
    'zip',
    args.length > 1 && isOptions(args.at(-1)) ? args.pop() : undefined,
  );
  const resultSelector = typeof args.at(-1) === 'function' ? args.pop() : undefined;
  const sources = toStreams('zip', listed(args));
  if (sources.length === 0) return EMPTY;
  const zipped = new Observable((down) => zipInto(down, sources, queueing, resultSelector));
  return withInputs(zipped, sources);
}

function isOptions(candidate: unknown): boolean {
  return (
    candidate?.constructor === Object &&
    Reflect.ownKeys(candidate).every((key) => key === 'prefetch' || key === 'onDiscard')
  );
}

function zipInto(
  down: Subscriber<unknown>,
  sources: Observable<unknown>[],
  queueing: Queueing,
  resultSelector?: (...values: unknown[]) => unknown,
): void {
  const { prefetch } = queueing;
  const lanes = sources.map(() => ({ backlog: new Backlog('zip', queueing, down), done: false }));
  let emptyLanes = lanes.length;

  let doneLanes = 0;
  /** Whether a lane has ever been full, and so may be waiting. */
  let filled = false;

  const take = (index: number): unknown => {
    const { values } = lanes[index].backlog;
    if (values.size === 1) emptyLanes++;
    return values.shift();
  };
  const rowOf = (arrival: number, value: unknown): unknown[] =>
    lanes.map((_, index) => (index === arrival ? value : take(index)));
  /** Emits the oldest value of each lane, and `value` for `arrival`, which has none and need not queue it. */
  const emitRow = (arrival: number, value: unknown): void => {
    let row: unknown[];
    if (lanes.length === 2) row = arrival === 0 ? [value, take(1)] : [take(0), value];
    else row = rowOf(arrival, value);
    down.next(resultSelector ? callWith(resultSelector, row) : row);
    if (doneLanes > 0 && lanes.some(({ backlog, done }) => done && backlog.values.size === 0))
      return down.complete();
    // Waiting for half to go spares a source that is ahead a pause for every row.
    if (filled) for (let index = 0; index < lanes.length; index++) lanes[index].backlog.refill(prefetch / 2);
  };

  for (let index = 0; index < lanes.length && !down.closed; index++) {
    const lane = lanes[index];
    const { backlog } = lane;
    down.listen(sources[index], {
      gate: backlog.gate,
      next: (value) => {
        const { size } = backlog.values;
        if (size === 0 && emptyLanes === 1) return emitRow(index, value);
        if (size === 0) emptyLanes--;
        filled ||= size + 1 >= prefetch;
        backlog.push(value);
      },
      complete: () => {
        lane.done = true;
        doneLanes++;
        if (backlog.values.size === 0) down.complete();
      },
    });
  }
}

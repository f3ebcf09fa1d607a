import { checkDuration, checkFunction, expected } from '../checks/arguments.js';
import { checkCallbacks, checkClock, checkOptions } from '../checks/optional-arguments.js';
import { Heap, type HeapEntry } from '../collections/heap.js';
import { ContextBacklog } from '../flow-control/context-backlog.js';
import { isEviction } from '../flow-control/eviction.js';
import type { Uninferred } from '../flow-control/queueing.js';
import { turnsFor } from '../flow-control/turns.js';
import { shaped } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { Countdown } from '../operators/time/countdown.js';
import { holdError } from '../protocol/pending-cleanup.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { ObservableInput, ObservedValueOf } from '../protocol/types.js';
import { schedulerFor } from '../time/choose-scheduler.js';

export interface MergeSortedOptions<T = any> {
  /**
   * How many milliseconds a value may wait for sources that have nothing to give. The merge then goes on without those,
   * until they emit again. By default it waits for ever.
   */
  maxWait?: number;
  /** Takes each value that such a source emits too late to be put in order. Without it, that is an error. */
  onLate?: (value: T) => void;
  scheduler?: Scheduler;
}

/**
 * Merges streams that are each in ascending order of `keyOf` into one that is. Of equal keys, the earlier source's comes
 * first. A source that is out of order is an error, which names it by its place in the array or its key in the object.
 *
 *     -1---4-----|
 *     ---2---3-5---|
 *     ---1-2-3-4-5-|
 *
 * Flow: reads one value ahead in each source, and none while paused. It emits nothing while paused, and the clock of
 * `maxWait` stops meanwhile.
 */
export function mergeSorted<S extends ObservableInput<any>>(
  sources: readonly S[] | Readonly<Record<string, S>>,
  keyOf: (value: ObservedValueOf<S>) => number | string | bigint | Date,
  options?: MergeSortedOptions<Uninferred<ObservedValueOf<S>>>,
): Observable<ObservedValueOf<S>> {
  const [streams] = shaped('mergeSorted', sources);
  const names = Object.keys(sources).map((key) => (Array.isArray(sources) ? `${+key + 1}` : `"${key}"`));
  checkFunction('mergeSorted', 'keyOf', keyOf);
  checkOptions('mergeSorted', options);
  const { maxWait = Infinity, onLate, scheduler } = options ?? {};
  checkDuration('mergeSorted', 'maxWait', maxWait);
  checkCallbacks('mergeSorted', { onLate });
  checkClock('mergeSorted', scheduler);
  const merged = new Observable<any>((down) =>
    mergeInto(down, streams, names, keyOf as (value: unknown) => unknown, { maxWait, onLate, scheduler }),
  );
  return withInputs(merged, streams);
}

/** Strings and bigints pass for numbers here, since `<` and `===` are all that is asked of a key. */
type Key = number;

/** One source. While it has values it is in the heap, under the key of the first. */
interface Lane extends HeapEntry {
  readonly name: string;
  readonly backlog: ContextBacklog<{ key: Key; value: unknown }>;
  lastKey: Key | undefined;
  completed: boolean;
}

function mergeInto(
  down: Subscriber<unknown>,
  streams: Observable<unknown>[],
  names: string[],
  keyOf: (value: unknown) => unknown,
  { maxWait, onLate, scheduler }: MergeSortedOptions,
): void {
  const lanes = names.map((name, order): Lane => {
    const backlog = new ContextBacklog<{ key: Key; value: unknown }>('mergeSorted', { prefetch: 1 }, down);
    return { name, backlog, lastKey: undefined, completed: false, due: 0, order, position: -1 };
  });
  const filled = new Heap<Lane>();
  /** The lanes without whose next value nothing can be emitted. */
  const awaited = new Set(lanes);
  let running = lanes.length;
  let emittedKey: Key | undefined;
  let raise: (() => void) | undefined;
  let draining = false;
  const askForTurn = turnsFor(down, () => drain());
  let counting = false;
  const patience =
    maxWait === Infinity
      ? undefined
      : new Countdown(down, schedulerFor(down, scheduler), () => {
          awaited.clear();
          drain();
        });

  const enter = (lane: Lane): void => {
    lane.due = lane.backlog.values.at(0).key;
    filled.push(lane);
  };
  const emitFirst = (lane: Lane): void =>
    lane.backlog.values.shiftInto(({ key, value }) => {
      filled.remove(lane);
      if (lane.backlog.values.size > 0) enter(lane);
      else if (!lane.completed) awaited.add(lane);
      emittedKey = key;
      down.next(value);
      lane.backlog.refill();
    });
  const canEmit = (): boolean => awaited.size === 0 && filled.size > 0 && !down.isStopped;

  const drain = (): void => {
    if (draining) return;
    if (counting && awaited.size === 0) {
      counting = false;
      patience!.stop();
    }
    draining = true;
    while (canEmit() && !down.paused) emitFirst(filled.peek()!);
    draining = false;

    if (down.isStopped) return;
    if (canEmit()) askForTurn();
    // An error waits for a slow consumer to take what is ready, but not for another source.
    else if (raise) raise();
    else if (filled.size === 0 && running === 0) down.complete();
    else if (filled.size > 0 && patience && !counting) {
      counting = true;
      patience.start(maxWait!);
    }
  };

  const admit = (lane: Lane, value: unknown): void => {
    const key = checkedKey(keyOf(value));
    if (lane.lastKey !== undefined && !(key >= lane.lastKey)) {
      throw new RangeError(
        `mergeSorted: source ${lane.name} is out of order, with the key ${key} after ${lane.lastKey}; sort it, as reorder does`,
      );
    }
    lane.lastKey = key;
    if (emittedKey !== undefined && key < emittedKey) {
      if (onLate) return onLate(value);
      throw new RangeError(
        `mergeSorted: source ${lane.name} gave the key ${key} when the merge had gone on to ${emittedKey} without it; ` +
          'raise maxWait, or take such values with onLate',
      );
    }
    lane.backlog.push({ key, value });
    if (lane.backlog.values.size === 1) enter(lane);
    awaited.delete(lane);
  };
  const fail = (lane: Lane, error: unknown): void => {
    raise ??= holdError(down, error);
    if (lane.backlog.values.size === 0) awaited.add(lane);
    drain();
  };

  for (const [index, lane] of lanes.entries()) {
    if (down.closed) return;
    const input: Subscriber<unknown> = down.branch({
      gate: lane.backlog.gate,
      next: (value) => {
        try {
          admit(lane, value);
        } catch (error) {
          return input.error(error);
        }
        drain();
      },
      error: (error) => (isEviction(error) ? down.error(error) : fail(lane, error)),
      complete: () => {
        lane.completed = true;
        running--;
        awaited.delete(lane);
        drain();
      },
    });
    input.add(streams[index].subscribe(input));
  }
  if (lanes.length === 0) drain();
}

function checkedKey(given: unknown): Key {
  const key = given instanceof Date ? +given : given;
  const isKey =
    typeof key === 'number' ? !Number.isNaN(key) : typeof key === 'string' || typeof key === 'bigint';
  if (isKey) return key as Key;
  const shown = given instanceof Date ? String(given) : given;
  throw expected('mergeSorted', "a value's key", 'a number, a string, a bigint or a valid date', shown);
}

import { checkDuration, checkFunction, expected } from '../../checks/arguments.js';
import { checkCallbacks, checkOptions } from '../../checks/optional-arguments.js';
import { Heap, type HeapEntry } from '../../collections/heap.js';
import { inPresentContext } from '../../flow-control/async-context.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { OverflowError, overflowLimit } from '../../flow-control/overflow.js';
import type { Uninferred } from '../../flow-control/queueing.js';
import { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Operator } from '../../protocol/types.js';
import { Relay } from '../flow/relay.js';

export interface ReorderOptions<T = any> {
  /** How far a value may be behind the newest, in the unit of the times: milliseconds, for dates. */
  lateness: number;
  /** Takes each value that comes after a later one has been let go. Without it, such a value is an error. */
  onLate?: (value: T) => void;
}

/**
 * Emits values in order of their own times, and those with equal times in order of arrival. It holds each until it has
 * seen one that is `lateness` later, or the source completes or fails. It uses no clock.
 *
 *     -2-1-4---3-7---|    reorder((time) => time, { lateness: 2 })
 *     -----(12)--(34)(7|)
 *
 * Flow: passes a pause on, and emits nothing while paused. Which values are late does not depend on the pauses.
 */
export function reorder<T>(
  timeOf: (value: T) => number | Date,
  options: ReorderOptions<Uninferred<T>>,
): Operator<T> {
  checkFunction('reorder', 'timeOf', timeOf);
  checkOptions('reorder', options);
  const { lateness, onLate } = options ?? {};
  checkDuration('reorder', 'lateness', lateness);
  checkCallbacks('reorder', { onLate });
  return operator((source, down) => {
    // The sorting takes no notice of a pause, and what it lets go waits in the relay.
    const sorted = new Observable<T>((relay) => sortInto(relay, source, timeOf, lateness, onLate));
    new Relay(down, new ContextBacklog<T>('reorder', { prefetch: 1 }, down)).feedFrom(sorted);
  });
}

function sortInto<T>(
  down: Subscriber<T>,
  source: Observable<T>,
  timeOf: (value: T) => number | Date,
  lateness: number,
  onLate: ((value: T) => void) | undefined,
): void {
  const held = new Heap<HeapEntry & { emit: () => void }>();
  let arrivals = 0;
  let newest = -Infinity;
  let released = -Infinity;

  const releaseUpTo = (limit: number): void => {
    for (let first; !down.closed && (first = held.peek()) && first.due <= limit;) {
      held.remove(first);
      released = first.due;
      first.emit();
    }
  };

  down.listen(source, {
    next: (value) => {
      const time = checkedTime(timeOf(value));
      if (time < released) {
        if (onLate) return onLate(value);
        throw new RangeError(
          `reorder: a value came ${newest - time} late (its time is ${time}, and ${newest} has been seen), ` +
            `but lateness is ${lateness}; raise it, or take such values with onLate`,
        );
      }
      held.push({
        due: time,
        order: arrivals++,
        position: -1,
        emit: inPresentContext(() => down.next(value)),
      });
      if (time > newest) newest = time;
      releaseUpTo(newest - lateness);
      if (held.size > overflowLimit) throw tooManyHeld();
    },
    error: (error) => {
      releaseUpTo(Infinity);
      down.error(error);
    },
    complete: () => {
      releaseUpTo(Infinity);
      down.complete();
    },
  });
}

function checkedTime(time: number | Date): number {
  const number = time instanceof Date ? +time : time;
  if (Number.isFinite(number)) return number;
  const shown = time instanceof Date ? String(time) : time;
  const errorClass = typeof number === 'number' ? RangeError : TypeError;
  throw expected('reorder', "a value's time", 'a finite number or a valid date', shown, errorClass);
}

/** The usual advice, to slow the source down, would not help. */
function tooManyHeld(): OverflowError {
  const error = new OverflowError('reorder');
  error.message = `reorder: ${overflowLimit} values are waiting for a later one; lower lateness`;
  return error;
}

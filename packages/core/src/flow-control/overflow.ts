import type { Subscriber } from '../protocol/subscriber.js';
import type { Gate } from './gate.js';

/** How many values may wait in one queue for a source that cannot be held back. */
export const overflowLimit = 1_048_576;

/** A source that cannot wait has outrun its consumer. */
export class OverflowError extends Error {
  override name = 'OverflowError';

  constructor(where: string, capacity?: number);
  /** @internal */
  constructor(where: string, capacity: number | undefined, shared: boolean | undefined);
  constructor(where: string, capacity: number = overflowLimit, shared?: boolean) {
    const slowDown = shared ? "make the shared source wait with pace: 'slowest'" : 'slow the source down';
    super(
      `${where}: ${capacity} values are waiting; ${slowDown}, or drop some with backpressure({ overflow })`,
    );
  }
}

/** The error for a queue that is full, although it has paused its input with `gate`. */
export function overflowAt(where: string, gate: Gate | null, capacity?: number): OverflowError {
  return new OverflowError(where, capacity, gate?._outpaced);
}

/** The one check of a queue's limit. With `size` values waiting behind `gate`, it may fail `victim`, and then says so. */
export function refusesMore(
  where: string,
  victim: Pick<Subscriber<any>, 'error'>,
  size: number,
  gate: Gate | null,
  limit: number = overflowLimit,
): boolean {
  if (size >= limit) victim.error(overflowAt(where, gate, size));
  return size >= limit;
}

/** Notes that a shared source does not wait for `gate` alone, nor so for its parents. */
export function noteOutpaced(gate: Gate | null): void {
  for (; gate !== null && !gate._outpaced; gate = gate._parent) gate._outpaced = true;
}

/** How many values may wait in one queue for a source that cannot be held back. */
export const overflowLimit = 1_048_576;

/** A source that cannot wait has outrun its consumer. */
export class OverflowError extends Error {
  override name = 'OverflowError';

  constructor(where: string, capacity: number = overflowLimit) {
    super(
      `${where}: ${capacity} values are waiting; slow the source down, or drop some with backpressure({ overflow })`,
    );
  }
}

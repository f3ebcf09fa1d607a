export class TimeoutException extends Error {
  override name = 'TimeoutException';
}

/** A future was cancelled. Its `cause` is the abort that rejected the promise. */
export class CancellationException extends Error {
  override name = 'CancellationException';
}

export class NoSuchElementException extends Error {
  override name = 'NoSuchElementException';
}

/** The errors of several sources, from `mergeDelayError`. */
export class CompositeException extends Error {
  override name = 'CompositeException';

  constructor(private readonly _exceptions: readonly unknown[]) {
    super(`mergeDelayError: ${_exceptions.length} sources failed`);
  }

  getExceptions(): readonly unknown[] {
    return this._exceptions;
  }
}

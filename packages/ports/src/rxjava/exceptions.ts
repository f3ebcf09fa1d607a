import { ArgumentOutOfRangeError, SequenceError } from '@weirx/core';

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

/** `single` met a second value. */
export class IllegalArgumentException extends SequenceError {
  override name = 'IllegalArgumentException';
}

export class IndexOutOfBoundsException extends ArgumentOutOfRangeError {
  override name = 'IndexOutOfBoundsException';

  constructor(message: string) {
    super();
    this.message = message;
  }
}

export class ClassCastException extends TypeError {
  override name = 'ClassCastException';
}

/** Several errors: those of the sources of `mergeDelayError` and its kin, or one and what `doOnError` threw on seeing it. */
export class CompositeException extends Error {
  override name = 'CompositeException';

  constructor(
    private readonly _exceptions: readonly unknown[],
    where = 'mergeDelayError',
    what = `${_exceptions.length} sources failed`,
  ) {
    super(`${where}: ${what}`);
  }

  getExceptions(): readonly unknown[] {
    return this._exceptions;
  }
}

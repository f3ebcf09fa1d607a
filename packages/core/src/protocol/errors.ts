// The messages are those that code written for RxJS matches on.

/** A stream completed without the value that was required of it. */
export class EmptyError extends Error {
  override name = 'EmptyError';

  constructor() {
    super('no elements in sequence');
  }
}

/** `elementAt` was given an index that the stream does not reach. */
export class ArgumentOutOfRangeError extends Error {
  override name = 'ArgumentOutOfRangeError';

  constructor() {
    super('argument out of range');
  }
}

/** `single` saw values, but none that matched. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';
}

/** `single` saw more than one match. */
export class SequenceError extends Error {
  override name = 'SequenceError';
}

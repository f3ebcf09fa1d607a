import { ObjectUnsubscribedError } from '@weirx/subjects';

/** The errors of several sources, from `mergeDelayError`. */
export class CompositeError extends AggregateError {
  override name = 'CompositeError';

  constructor(readonly innerErrors: unknown[]) {
    super(innerErrors, `mergeDelayError: ${innerErrors.length} sources failed`);
  }
}

/** A subject was used after its `dispose`. */
export class ObjectDisposedError extends ObjectUnsubscribedError {
  override name = 'ObjectDisposedError';
  override message = 'the subject has been disposed of';
}

export class NotSupportedError extends Error {
  override name = 'NotSupportedError';
}

export class NotImplementedError extends Error {
  override name = 'NotImplementedError';
}

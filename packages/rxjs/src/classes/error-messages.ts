// RxJS's errors have a `message` that is enumerable, and loggers that stringify or spread an error count on it. The engine's
// errors are like the host's, so each one that this package raises goes through here.
import { EmptyError } from '@weirx/core';
import { ownField } from './yielding-getters.js';

export function showingMessage<E extends Error>(error: E): E {
  const { message } = error;
  // Deleted first, so that it comes after `name`.
  Reflect.deleteProperty(error, 'message');
  ownField(error, 'message', message);
  return error;
}

export function emptyError(): Error {
  return showingMessage(new EmptyError());
}

// Each shares the prototype of the class that the engine throws.
import * as core from '@weirx/core';
import * as subjects from '@weirx/subjects';
import { callable } from './callable.js';
import { showingMessage } from './error-messages.js';

function errorClass<C>(Native: new (...args: any[]) => Error): C {
  return callable(Native, { finish: showingMessage });
}

/** `elementAt` was given an index that the stream does not reach. */
export interface ArgumentOutOfRangeError extends Error {}
export const ArgumentOutOfRangeError: {
  /** @deprecated Use an error class of your own. */
  new (): ArgumentOutOfRangeError;
} = /* @__PURE__ */ errorClass(core.ArgumentOutOfRangeError);

/** A stream completed without the value that was required of it. */
export interface EmptyError extends Error {}
export const EmptyError: {
  /** @deprecated Use an error class of your own. */
  new (): EmptyError;
} = /* @__PURE__ */ errorClass(core.EmptyError);

/** `single` saw values, but none that matched. */
export interface NotFoundError extends Error {}
export const NotFoundError: {
  /** @deprecated Use an error class of your own. */
  new (message: string): NotFoundError;
} = /* @__PURE__ */ errorClass(core.NotFoundError);

/** A subject was used after its `unsubscribe`. */
export interface ObjectUnsubscribedError extends Error {}
export const ObjectUnsubscribedError: {
  /** @deprecated Use an error class of your own. */
  new (): ObjectUnsubscribedError;
} = /* @__PURE__ */ errorClass(subjects.ObjectUnsubscribedError);

/** `single` saw more than one match. */
export interface SequenceError extends Error {}
export const SequenceError: {
  /** @deprecated Use an error class of your own. */
  new (message: string): SequenceError;
} = /* @__PURE__ */ errorClass(core.SequenceError);

/** `timeout` ran out. */
export interface TimeoutError<T = unknown, M = unknown> extends Error {
  info: core.TimeoutInfo<T, M> | null;
}
export const TimeoutError: {
  /** @deprecated Use an error class of your own. */
  new <T = unknown, M = unknown>(info?: core.TimeoutInfo<T, M>): TimeoutError<T, M>;
} = /* @__PURE__ */ errorClass(core.TimeoutError);

/** Everything that the teardowns of one subscription threw. */
export interface UnsubscriptionError extends Error {
  readonly errors: any[];
}
export const UnsubscriptionError: {
  /** @deprecated Use an error class of your own. */
  new (errors: any[]): UnsubscriptionError;
} = /* @__PURE__ */ errorClass(core.UnsubscriptionError);

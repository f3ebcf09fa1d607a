// Each shares the prototype of the class that the engine throws.
import * as core from '@weirx/core';
import * as subjects from '@weirx/subjects';
import { callable } from './callable.js';

/** `elementAt` was given an index that the stream does not reach. */
export interface ArgumentOutOfRangeError extends Error {}
export const ArgumentOutOfRangeError: {
  /** @deprecated Use an error class of your own. */
  new (): ArgumentOutOfRangeError;
} = /* @__PURE__ */ callable(core.ArgumentOutOfRangeError);

/** A stream completed without the value that was required of it. */
export interface EmptyError extends Error {}
export const EmptyError: {
  /** @deprecated Use an error class of your own. */
  new (): EmptyError;
} = /* @__PURE__ */ callable(core.EmptyError);

/** `single` saw values, but none that matched. */
export interface NotFoundError extends Error {}
export const NotFoundError: {
  /** @deprecated Use an error class of your own. */
  new (message: string): NotFoundError;
} = /* @__PURE__ */ callable(core.NotFoundError);

/** A subject was used after its `unsubscribe`. */
export interface ObjectUnsubscribedError extends Error {}
export const ObjectUnsubscribedError: {
  /** @deprecated Use an error class of your own. */
  new (): ObjectUnsubscribedError;
} = /* @__PURE__ */ callable(subjects.ObjectUnsubscribedError);

/** `single` saw more than one match. */
export interface SequenceError extends Error {}
export const SequenceError: {
  /** @deprecated Use an error class of your own. */
  new (message: string): SequenceError;
} = /* @__PURE__ */ callable(core.SequenceError);

/** `timeout` ran out. */
export interface TimeoutError<T = unknown, M = unknown> extends Error {
  info: core.TimeoutInfo<T, M> | null;
}
export const TimeoutError: {
  /** @deprecated Use an error class of your own. */
  new <T = unknown, M = unknown>(info?: core.TimeoutInfo<T, M>): TimeoutError<T, M>;
} = /* @__PURE__ */ callable(core.TimeoutError);

/** Everything that the teardowns of one subscription threw. */
export interface UnsubscriptionError extends Error {
  readonly errors: any[];
}
export const UnsubscriptionError: {
  /** @deprecated Use an error class of your own. */
  new (errors: any[]): UnsubscriptionError;
} = /* @__PURE__ */ callable(core.UnsubscriptionError);

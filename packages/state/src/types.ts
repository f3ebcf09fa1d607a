import type { Observable } from '@weirx/core';

/**
 * A value that changes over time, and the stream of its changes. A subscriber gets the current value, and then each
 * change, once for a transaction. It never completes.
 *
 * Flow: a paused consumer gets only the latest value, when it resumes.
 */
export interface ReadonlyState<T> extends Observable<T> {
  /** The current value. A computed or an effect that reads it runs again when it changes. */
  readonly value: T;
}

/** A state that can be written. It is also a Svelte store. */
export interface State<T> extends ReadonlyState<T> {
  /** Replaces the value, unless the new one is equal to it. */
  set(value: T): void;
  /** Sets the value to what `fn` makes of it. Nothing that this reads becomes a dependency. */
  update(fn: (value: T) => T): void;
}

export interface StateOptions<T> {
  /** Whether a new value counts as no change, in which case the old one is kept. The default is `Object.is`. */
  equals?: (previous: T, next: T) => boolean;
}

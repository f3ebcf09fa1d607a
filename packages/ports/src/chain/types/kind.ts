import type { ObservableInput, ObservedValueOf } from '@weirx/core';

/** A stream of any dialect or of the engine, a promise, an array, an iterable or an async iterable. */
export type Source<T = unknown> = ObservableInput<T>;

/** One source for each element of `A`. */
export type Sources<A> = { [I in keyof A]: Source<A[I]> };

/** What a source emits. */
export type Item<S> = S extends AsyncIterable<infer T> ? T : ObservedValueOf<S>;

/** What each source of a list emits. */
export type Items<S> = { -readonly [I in keyof S]: Item<S[I]> };

/**
 * A dialect, to the type checker. TypeScript has no generics over generics, so a dialect states its types in terms
 * of `this['value']`, and `Of` fills that in.
 */
export interface Kind {
  readonly value: unknown;
  readonly stream: unknown;
  readonly connectable: unknown;
  readonly observer: unknown;
  /** What `create` hands to its function. */
  readonly emitter: unknown;
  /** Whether callbacks get an index after the value. */
  readonly indexed: boolean;
}

export type Of<K extends Kind, T> = (K & { readonly value: T })['stream'];
export type ConnectableOf<K extends Kind, T> = (K & { readonly value: T })['connectable'];
export type ObserverOf<K extends Kind, T> = (K & { readonly value: T })['observer'];
export type EmitterOf<K extends Kind, T> = (K & { readonly value: T })['emitter'];

export type Each<K extends Kind, T, R> = K['indexed'] extends true
  ? (value: T, index: number) => R
  : (value: T) => R;

export type Fold<K extends Kind, A, T, R = A> = K['indexed'] extends true
  ? (result: A, value: T, index: number) => R
  : (result: A, value: T) => R;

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
  /** What callbacks get after the value. */
  readonly index: [] | [index: number] | [index: number, source: unknown];
  /** What follows a callback that the shared signatures give no `thisArg`. */
  readonly context: [] | [thisArg?: unknown];
}

/** A dialect whose callbacks get an index after the value. */
export interface Indexed extends Kind {
  readonly index: [index: number];
  readonly context: [];
}

/** A dialect whose callbacks get the value alone. */
export interface Unindexed extends Kind {
  readonly index: [];
  readonly context: [];
}

export type Of<K extends Kind, T> = (K & { readonly value: T })['stream'];
export type ConnectableOf<K extends Kind, T> = (K & { readonly value: T })['connectable'];
export type ObserverOf<K extends Kind, T> = (K & { readonly value: T })['observer'];
export type EmitterOf<K extends Kind, T> = (K & { readonly value: T })['emitter'];
export type IndexOf<K extends Kind, T> = (K & { readonly value: T })['index'];

// No conditional types here: TypeScript would not see callbacks in them, and streams would lose their covariance.
export type Each<K extends Kind, T, R> = (value: T, ...index: IndexOf<K, T>) => R;
export type Fold<K extends Kind, A, T> = (result: A, value: T, ...index: IndexOf<K, T>) => A;

/** A callback for an error. It is declared as a method, so that it may say `(error: Error)`, as the originals do. */
export type Recover<R = void, Rest extends unknown[] = []> = {
  recover(error: unknown, ...rest: Rest): R;
}['recover'];

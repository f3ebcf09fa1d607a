import * as core from '@weirx/core';
import { callback } from '../arguments/callbacks.js';
import { excusing } from '../arguments/teardowns.js';
import { checked, Notification } from '../declared/notification.js';
import type {
  MonoTypeOperatorFunction,
  ObservableNotification,
  OperatorFunction,
  ValueFromNotification,
} from '../types.js';

/** Emits what `project` makes of each value. */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R>;
/** @deprecated Use a closure in place of `thisArg`. */
export function map<T, R, A>(
  project: (this: A, value: T, index: number) => R,
  thisArg: A,
): OperatorFunction<T, R>;
export function map(project: unknown, thisArg?: unknown): OperatorFunction<unknown, unknown> {
  return core.map(callback(project, thisArg));
}

/** @deprecated Use `map(() => value)`. */
export function mapTo<R>(value: R): OperatorFunction<unknown, R>;
/** @deprecated Use `map(() => value)`. */
export function mapTo<T, R>(value: R): OperatorFunction<T, R>;
export function mapTo(value: unknown): OperatorFunction<unknown, unknown> {
  return core.map(() => value);
}

/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T>(a: A): OperatorFunction<T, T[A]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T, B extends keyof T[A]>(a: A, b: B): OperatorFunction<T, T[A][B]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
  a: A,
  b: B,
  c: C,
): OperatorFunction<T, T[A][B][C]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
>(a: A, b: B, c: C, d: D): OperatorFunction<T, T[A][B][C][D]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
>(a: A, b: B, c: C, d: D, e: E): OperatorFunction<T, T[A][B][C][D][E]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
  F extends keyof T[A][B][C][D][E],
>(a: A, b: B, c: C, d: D, e: E, f: F): OperatorFunction<T, T[A][B][C][D][E][F]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
  F extends keyof T[A][B][C][D][E],
>(a: A, b: B, c: C, d: D, e: E, f: F, ...rest: string[]): OperatorFunction<T, unknown>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T>(...path: string[]): OperatorFunction<T, unknown>;
export function pluck(...path: PropertyKey[]): OperatorFunction<any, unknown> {
  if (path.length === 0) throw new Error('list of properties cannot be empty.');
  return core.map((value) => path.reduce((part, key) => part?.[key], value));
}

/** Emits each running result. */
export function scan<V, A = V>(
  accumulator: (result: A | V, value: V, index: number) => A,
): OperatorFunction<V, V | A>;
export function scan<V, A>(
  accumulator: (result: A, value: V, index: number) => A,
  seed: A,
): OperatorFunction<V, A>;
export function scan<V, A, S>(
  accumulator: (result: A | S, value: V, index: number) => A,
  seed: S,
): OperatorFunction<V, A>;
export function scan(accumulator: unknown, ...seed: unknown[]): OperatorFunction<any, any> {
  return core.scan(callback(accumulator), ...(seed as [unknown]));
}

/** Calls an observer with each signal, and passes the signal on. */
export function tap<T>(
  observerOrNext?: Partial<core.TapObserver<T>> | ((value: T) => void),
): MonoTypeOperatorFunction<T>;
/** @deprecated Pass an observer. */
export function tap<T>(
  next?: ((value: T) => void) | null,
  error?: ((error: any) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T>;
export function tap(next?: any, error?: any, complete?: any): MonoTypeOperatorFunction<unknown> {
  if (error || complete) return core.tap({ next, error, complete });
  return core.tap(Object(next) === next ? next : undefined);
}

/** Calls `teardown` when the subscription ends, for whatever reason. */
export function finalize<T>(teardown: () => void): MonoTypeOperatorFunction<T> {
  return core.finalize(
    excusing(
      typeof teardown === 'function' ? teardown : () => (teardown as core.Unsubscribable)?.unsubscribe(),
    ),
  );
}

/** Emits each signal as a value. */
export function materialize<T>(): OperatorFunction<T, Notification<T> & ObservableNotification<T>> {
  return core.pipe(core.materialize<T>(), core.map(toNotification<T>));
}

function toNotification<T>(signal: ObservableNotification<T>): Notification<T> & ObservableNotification<T> {
  if (signal.kind === 'N') return Notification.createNext(signal.value);
  return signal.kind === 'E' ? Notification.createError(signal.error) : Notification.createComplete();
}

/** Turns notifications back into signals. */
export function dematerialize<N extends ObservableNotification<any>>(): OperatorFunction<
  N,
  ValueFromNotification<N>
> {
  return core.pipe(core.map<N, any>(checked), core.dematerialize<any>()) as OperatorFunction<N, any>;
}

import { expected } from '@weirx/core/engine';

declare const instruction: unique symbol;

/** What `wait`, `spawn`, `all` and `race` yield on a coroutine's behalf. Only the scheduler reads it. */
export interface Instruction {
  readonly [instruction]: true;
}

/** A generator that yields a time to sleep, or nothing to wait for the next update, and is told the time that passed. */
export type Coroutine<R = void> = Generator<number | void | Instruction, R, number>;

/** A coroutine, or a function that returns one. */
export type CoroutineInput<R = unknown> = Coroutine<R> | (() => Coroutine<R>);

export type AnyGenerator = Generator<unknown, unknown, any>;

/** Goes by shape, since compiled generators are plain objects. */
export function isGenerator(candidate: any): candidate is AnyGenerator {
  return (
    typeof candidate?.next === 'function' &&
    typeof candidate.throw === 'function' &&
    typeof candidate.return === 'function' &&
    !(Symbol.asyncIterator in candidate)
  );
}

/** An async generator would otherwise pass for a plain function's result, and silently never run. */
export function refuseAsyncGenerator(name: string, candidate: any): void {
  if (typeof candidate?.throw === 'function' && Symbol.asyncIterator in candidate) {
    throw new TypeError(
      `${name}: a coroutine cannot be an async generator; drop async, and write yield* wait(promise) for await`,
    );
  }
}

export function checkCoroutine(name: string, what: string, candidate: unknown): void {
  if (typeof candidate === 'function' || isGenerator(candidate)) return;
  refuseAsyncGenerator(name, candidate);
  throw expected(name, what, 'a function or a generator', candidate);
}

/** The error for a time that is not a number from zero up. */
export function badDuration(name: string, what: string, value: unknown, expectation = 'a number'): Error {
  const errorClass = typeof value === 'number' ? RangeError : TypeError;
  return expected(name, what, `${expectation}, zero or more`, value, errorClass);
}

export function isDuration(value: unknown): value is number {
  return typeof value === 'number' && value >= 0;
}

import type { UnaryFunction } from '../protocol/types.js';
import type { Compose } from './pipe-signatures.js';

/** Joins operators, or any functions of one argument, into one that applies them from left to right. */
export const pipe: Compose = (...functions: UnaryFunction<any, any>[]): any => {
  if (functions.length < 2) return functions[0] ?? identity;
  return (input: unknown) => functions.reduce((value, apply) => apply(value), input);
};

/** Returns its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Does nothing. */
export function noop(): void {}

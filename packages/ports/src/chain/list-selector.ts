// In Java and Swift, the function of a join over a list gets one array.
import type { Items, Kind, Of, Source } from './types/kind.js';

type Callback = (...args: any[]) => unknown;

/** A function of exactly one parameter gets the values as an array. Any other gets one argument for each. */
export function takingArray(selector: Callback): Callback {
  return selector.length === 1 ? (...values) => selector(values) : selector;
}

/**
 * It fits no function, and only gives types to a function's parameters, which TypeScript settles at the first overload
 * that it tries. A generic signature silences its neighbour for a function with no more parameters than it has. So one
 * parameter is the array, several are the values, and a lone rest parameter must be annotated.
 */
export type ParametersByCount<Values extends readonly unknown[]> =
  | { <Silenced>(): Silenced; (values: Values): never }
  | { <Silenced>(lone: Silenced): never; (...values: Values): never };

export interface CombiningList<K extends Kind> {
  <S extends readonly Source[]>(
    sources: readonly [...S],
    selector: ParametersByCount<Items<S>>,
  ): Of<K, never>;
  <S extends readonly Source[], R>(sources: readonly [...S], selector: (values: Items<S>) => R): Of<K, R>;
  <S extends readonly Source[], R>(sources: readonly [...S], selector: (...values: Items<S>) => R): Of<K, R>;
}

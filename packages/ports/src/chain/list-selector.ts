// In Java and Swift, the function of a join over a list gets one array.
import type { Items, Kind, Of, Source } from './types/kind.js';

type Callback = (...args: any[]) => unknown;

/** A function of exactly one parameter gets the values as an array. Any other gets one argument for each. */
export function takingArray(selector: Callback): Callback {
  return selector.length === 1 ? (...values) => selector(values) : selector;
}

/** Two marks that TypeScript takes for identical, since only one of them declares a `this`. */
type AsRow = (this: 'row') => void;
type AsValues = () => void;

/** Until `Values` is known, it is one type whichever the mark. */
type Marked<Values extends readonly unknown[], Mark> = [Values, Mark] extends [
  unknown,
  (this: 'values') => void,
]
  ? Values
  : [Values];

/**
 * It fits no function, and only gives types to a function's parameters, which TypeScript settles at the first overload
 * that it tries. A generic signature silences its neighbour for a function with no more required parameters than it has.
 * Of the members that are left, which must look identical, the first counts. So several parameters are the values, one
 * is the array, and a lone rest parameter is the values again.
 */
export type ParametersByCount<Values extends readonly unknown[]> =
  | { <Silenced>(lone: Silenced): never; (...values: Marked<Values, AsValues>): never }
  | { <Silenced>(): Silenced; (...row: Marked<Values, AsRow>): never }
  | { (...values: Marked<Values, AsValues>): never };

export interface CombiningList<K extends Kind> {
  <S extends readonly Source[]>(
    sources: readonly [...S],
    selector: ParametersByCount<Items<S>>,
  ): Of<K, never>;
  <S extends readonly Source[], R>(sources: readonly [...S], selector: (values: Items<S>) => R): Of<K, R>;
  <S extends readonly Source[], R>(sources: readonly [...S], selector: (...values: Items<S>) => R): Of<K, R>;
}

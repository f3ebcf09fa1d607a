import { Pattern as Streams, type Plan } from '../chain/patterns.js';
import type { Item, Source } from '../chain/types/kind.js';

/** Streams that must each have a value for a plan to give a result. */
export class Pattern<Values extends unknown[]> extends Streams {
  and_<S extends Source>(other: S): Pattern<[...Values, Item<S>]> {
    return new Pattern(this._with('and_', other));
  }

  then_do<R>(selector: (...values: Values) => R): Plan<R> {
    return this._plan('then_do', selector as (...values: any[]) => R);
  }
}

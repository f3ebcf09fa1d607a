import { completeInTurn } from '../inputs/array.js';
import { Observable } from '../observable/observable.js';

/**
 * Completes at once, with no value.
 *
 *     |
 *
 * Flow: needs no demand.
 */
export const EMPTY: Observable<never> = /* @__PURE__ */ new Observable<never>(completeInTurn);

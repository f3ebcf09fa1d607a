import { Observable } from '../kernel/observable.js';
import { completeInTurn } from './array.js';

/**
 * Completes at once, with no value.
 *
 *     |
 *
 * Flow: needs no demand.
 */
export const EMPTY: Observable<never> = /* @__PURE__ */ new Observable<never>(completeInTurn);

import { inTurn } from '../kernel/gate.js';
import { Observable } from '../kernel/observable.js';

/**
 * Completes at once, with no value.
 *
 *     |
 *
 * Flow: needs no demand.
 */
export const EMPTY: Observable<never> = /* @__PURE__ */ new Observable<never>((subscriber) =>
  inTurn(subscriber, () => subscriber.complete()),
);

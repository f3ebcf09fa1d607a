import { Observable } from '../kernel/observable.js';
import { noop } from '../kernel/pipe.js';

/**
 * Never emits and never ends.
 *
 *     ------
 *
 * Flow: has nothing to hold back.
 */
export const NEVER: Observable<never> = /* @__PURE__ */ new Observable<never>(noop);

import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';

/**
 * Never emits and never ends.
 *
 *     ------
 *
 * Flow: has nothing to hold back.
 */
export const NEVER: Observable<never> = /* @__PURE__ */ new Observable<never>(noop);

import { checkFunction } from '../kernel/arguments.js';
import { inTurn } from '../kernel/gate.js';
import { Observable } from '../kernel/observable.js';

/**
 * Fails at once, with an error made for each subscriber.
 *
 *     #
 *
 * Flow: needs no demand.
 */
export function throwError(errorFactory: () => any): Observable<never> {
  checkFunction('throwError', 'errorFactory', errorFactory);
  return new Observable<never>((subscriber) => inTurn(subscriber, () => subscriber.error(errorFactory())));
}

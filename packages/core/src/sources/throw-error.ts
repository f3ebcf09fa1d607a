import { checkFunction } from '../checks/arguments.js';
import { inTurn } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';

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

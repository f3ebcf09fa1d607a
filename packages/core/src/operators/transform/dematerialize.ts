import { expected } from '../../checks/arguments.js';
import { operator } from '../../observable/operator.js';
import type { ObservableNotification, Operator, ValueFromNotification } from '../../protocol/types.js';

/**
 * Turns notifications, as `materialize` makes them, back into signals.
 *
 *     -N--N--E-|
 *     -a--b--#
 *
 * Flow: passes a pause on.
 */
export function dematerialize<N extends ObservableNotification<any>>(): Operator<
  N,
  ValueFromNotification<N>
> {
  return operator((source, down) => {
    down.listen(source, (notification: ObservableNotification<any>) => {
      if (notification?.kind === 'N') down.next(notification.value);
      else if (notification?.kind === 'E') down.error(notification.error);
      else if (notification?.kind === 'C') down.complete();
      else throw expected('dematerialize', 'a value', "a notification of kind 'N', 'E' or 'C'", notification);
    });
  });
}

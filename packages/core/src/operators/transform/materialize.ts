import { finishWith } from '../../flow-control/finish-with.js';
import { operator } from '../../observable/operator.js';
import type { ObservableNotification, Operator } from '../../protocol/types.js';

/** A signal as a value. */
export type MaterializedNotification<T> = ObservableNotification<T> & {
  readonly value?: T;
  readonly error?: any;
  readonly hasValue: boolean;
};

/**
 * Emits every signal as a value, the error or the completion too, and then completes.
 *
 *     -a--b--#
 *     -N--N--(E|)
 *
 * Flow: passes a pause on.
 */
export function materialize<T>(): Operator<T, MaterializedNotification<T>> {
  return operator((source, down) => {
    down.listen(source, {
      next: (value) => down.next({ kind: 'N', value, error: undefined, hasValue: true }),
      error: (error) => finishWith(down, { kind: 'E', value: undefined, error, hasValue: false }),
      complete: () => finishWith(down, { kind: 'C', value: undefined, error: undefined, hasValue: false }),
    });
  });
}

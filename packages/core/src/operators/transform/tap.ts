import { expected } from '../../checks/arguments.js';
import { operator, step } from '../../observable/operator.js';
import { identity } from '../../observable/pipe.js';
import { StepKind } from '../../protocol/steps.js';
import type { Observer, Operator } from '../../protocol/types.js';

export interface TapObserver<T> extends Observer<T> {
  subscribe: () => void;
  /** Called if the subscription ends without an error or a completion. */
  unsubscribe: () => void;
  /** Called however it ends. */
  finalize: () => void;
}

/**
 * Runs side effects for each signal, and passes it on unchanged.
 *
 *     -a--b--|
 *     -a--b--|
 *
 * Flow: passes a pause on.
 */
export function tap<T>(observerOrNext?: Partial<TapObserver<T>> | ((value: T) => void) | null): Operator<T> {
  if (typeof observerOrNext === 'function') return step(StepKind.Tap, observerOrNext);
  if (!observerOrNext) return identity;
  const observer = observerOrNext;
  if (typeof observer !== 'object')
    throw expected('tap', 'its argument', 'a function or an observer', observer);
  return operator((source, down) => {
    let ended = false;
    observer.subscribe?.();
    down.listen(source, {
      next: (value) => {
        observer.next?.(value);
        down.next(value);
      },
      error: (error) => {
        ended = true;
        observer.error?.(error);
        down.error(error);
      },
      complete: () => {
        ended = true;
        observer.complete?.();
        down.complete();
      },
      finalize: () => {
        if (!ended) observer.unsubscribe?.();
        observer.finalize?.();
      },
    });
  });
}

import { toStream } from '../../inputs/to-stream.js';
import { dropping } from '../../observable/dropping.js';
import { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';

/**
 * Emits values until `notifier` emits, then completes. An `AbortSignal` counts as emitting when it aborts, or at once if it has.
 *
 *     -a--b--c--d-|
 *     --------x
 *     -a--b--c|
 *
 * Flow: passes a pause on to the source, never to the notifier.
 */
export function takeUntil<T>(notifier: ObservableInput<any> | AbortSignal): Operator<T> {
  const stop = isSignal(notifier) ? abortOf(notifier) : toStream(notifier, 'takeUntil', 'notifier');
  return operator(
    (source, down) => {
      down.listen(stop, { gate: null, next: () => down.complete(), complete: noop });
      if (down.closed) dropping.closeUnread?.(source);
      else down.add(source.subscribe(down));
    },
    [stop],
  );
}

function isSignal(notifier: any): notifier is AbortSignal {
  return typeof notifier?.aborted === 'boolean' && !!notifier.addEventListener;
}

function abortOf(signal: AbortSignal): Observable<void> {
  return new Observable((subscriber) => {
    const emit = (): void => subscriber.next();
    if (signal.aborted) return emit();
    signal.addEventListener('abort', emit);
    return () => signal.removeEventListener('abort', emit);
  });
}

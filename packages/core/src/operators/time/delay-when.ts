import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { Observable } from '../../observable/observable.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { merging } from '../flatten/merge-map.js';

/**
 * Holds each value until the stream that `duration` returns for it emits. If that completes instead, the
 * value is dropped.
 *
 *     -a-b------|    a waits 5, b waits 1
 *     ----b-a---|
 *
 * Flow: passes a pause on to the source. It sets no bound on what it holds, which would change the timing.
 */
export function delayWhen<T>(duration: (value: T, index: number) => ObservableInput<any>): Operator<T> {
  checkFunction('delayWhen', 'duration', duration);
  return merging('delayWhen', (value: T, index) => {
    const notifier = toStream(duration(value, index), 'delayWhen', "duration's result");
    return new Observable<T>((held) => {
      const next = (): void => {
        if (fired) return;
        fired = true;
        held.next(value);
        held.complete();
      };
      let fired = false;
      held.listen(notifier, { gate: null, next });
    });
  });
}

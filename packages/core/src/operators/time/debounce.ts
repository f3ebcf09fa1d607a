import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { Trigger } from '../../observable/trigger.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Latest } from './latest.js';

/**
 * Emits a value once the stream that `duration` returns for it emits, unless a newer value comes first.
 * On completion it emits the one that waits.
 *
 *     -a-b------c----|    duration returns ---x
 *     ------b------c-|
 *
 * Flow: passes a pause on to the source, never to a duration.
 */
export function debounce<T>(duration: (value: T) => ObservableInput<any>): Operator<T> {
  checkFunction('debounce', 'duration', duration);
  return operator((source, down) => {
    const trigger = new Trigger(down);
    const latest = new Latest(down);
    const emit = (): void => void latest.emit();
    down.listen(source, {
      next: (value) => {
        trigger.disarm();
        latest.value = value;
        trigger.arm(toStream(duration(value), 'debounce', "duration's result"), emit);
      },
      complete: () => {
        trigger.disarm();
        emit();
        down.complete();
      },
    });
  });
}

import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { Trigger } from '../../observable/trigger.js';
import { none } from '../../protocol/none.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Latest } from './latest.js';

/**
 * At a value, waits for the stream that `duration` returns to emit, and then emits the newest value.
 *
 *     -a-b------c----|    duration returns ---x
 *     ----b--------c-|
 *
 * Flow: passes a pause on to the source, never to a duration.
 */
export function audit<T>(duration: (value: T) => ObservableInput<any>): Operator<T> {
  checkFunction('audit', 'duration', duration);
  return operator((source, down) => {
    const trigger = new Trigger(down);
    const latest = new Latest(down);
    let sourceDone = false;
    const complete = (): void => {
      if (sourceDone) down.complete();
    };
    const fire = (): void => {
      latest.emit();
      complete();
    };
    down.listen(source, {
      next: (value) => {
        latest.value = value;
        if (!trigger.armed)
          trigger.arm(toStream(duration(value), 'audit', "duration's result"), fire, { complete });
      },
      complete: () => {
        sourceDone = true;
        if (latest.value === none || !trigger.armed) down.complete();
      },
    });
  });
}

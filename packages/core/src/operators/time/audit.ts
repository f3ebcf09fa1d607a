import { checkFunction } from '../../kernel/arguments.js';
import { none } from '../../kernel/none.js';
import { operator } from '../../kernel/operator.js';
import { Trigger } from '../../kernel/trigger.js';
import type { ObservableInput, Operator } from '../../kernel/types.js';
import { toStream } from '../../sources/from.js';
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

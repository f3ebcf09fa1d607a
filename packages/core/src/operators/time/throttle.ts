import { checkFunction } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { none } from '../../protocol/none.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Latest } from './latest.js';

export interface ThrottleConfig {
  /** Emit the value that starts a quiet period: `true` by default. */
  leading?: boolean;
  /** Emit the newest value when a quiet period ends, and start another: `false` by default. */
  trailing?: boolean;
}

/**
 * Emits a value, then drops values until the stream that `duration` returns for it emits.
 *
 *     -a-b--c-d---e-|    duration returns ---x
 *     -a----c-----e-|
 *
 * Flow: passes a pause on to the source, never to a duration.
 */
export function throttle<T>(
  duration: (value: T) => ObservableInput<any>,
  config?: ThrottleConfig,
): Operator<T> {
  checkFunction('throttle', 'duration', duration);
  const { leading = true, trailing = false } = config ?? {};
  return operator((source, down) => {
    let quiet: Subscriber<unknown> | null = null;
    const latest = new Latest(down);
    let sourceDone = false;

    const complete = (): void => {
      quiet = null;
      if (sourceDone) down.complete();
    };
    const keepQuiet = (value: T): void => {
      // As in RxJS, a value that the stream gives while being subscribed leaves the quiet period running.
      const stream = toStream(duration(value), 'throttle', "duration's result");
      quiet = down.listen(stream, { gate: null, next: endQuiet, complete });
    };
    const send = (): void => {
      const value = latest.emit();
      if (value !== none && !sourceDone) keepQuiet(value);
    };
    const endQuiet = (): void => {
      quiet?.unsubscribe();
      quiet = null;
      if (!trailing) return;
      send();
      if (sourceDone) down.complete();
    };

    down.listen(source, {
      next: (value) => {
        latest.value = value;
        if (quiet?.closed === false) return;
        if (leading) send();
        else keepQuiet(value);
      },
      complete: () => {
        sourceDone = true;
        if (!(trailing && latest.value !== none && quiet?.closed === false)) down.complete();
      },
    });
  });
}

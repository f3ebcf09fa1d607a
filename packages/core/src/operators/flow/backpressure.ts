import { checkChoice, checkFunction, checkSize } from '../../checks/arguments.js';
import { checkOptions } from '../../checks/optional-arguments.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { asEviction } from '../../flow-control/eviction.js';
import { overflowAt, overflowLimit } from '../../flow-control/overflow.js';
import { discardAll } from '../../flow-control/queueing.js';
import { operator } from '../../observable/operator.js';
import { hooks } from '../../protocol/hooks.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Operator } from '../../protocol/types.js';
import { Relay } from './relay.js';

export interface BackpressureOptions<T> {
  /** How many values may wait: 1,048,576 by default. */
  capacity?: number;
  /**
   * What a value beyond that does. `'error'`, the default, fails with an `OverflowError` after those that wait. `'evict'` drops
   * them and fails at once, which also closes a Node or web stream whose reader has stalled.
   */
  overflow?: 'error' | 'evict' | 'dropOldest' | 'dropNewest';
  /** Called with each value that is dropped. */
  onDrop?: (value: T) => void;
}

/**
 * Keeps the values that arrive while the consumer is paused, for a source that cannot wait.
 *
 *     -a-b-c-d-----|    backpressure({ capacity: 2, overflow: 'dropOldest' }), paused from 2 to 9
 *     -a-------(cd)|
 *
 * Flow: passes a pause on, so a source that can wait loses nothing, and emits nothing while paused.
 */
export function backpressure<T>(options?: BackpressureOptions<T>): Operator<T> {
  checkOptions('backpressure', options);
  const { capacity = overflowLimit, overflow = 'error', onDrop } = options ?? {};
  checkSize('backpressure', 'capacity', capacity);
  checkChoice('backpressure', 'overflow', overflow, ['error', 'evict', 'dropOldest', 'dropNewest']);
  if (onDrop) checkFunction('backpressure', 'onDrop', onDrop);
  return operator((source, down) => {
    const backlog = new ContextBacklog<T>('backpressure', { prefetch: 1 }, down);
    const { values } = backlog;
    const evict = (last: T, input: Subscriber<T>): void => {
      const dropped = [...values.toArray(), last];
      values.clear();
      // As a teardown, `onDrop` runs once the source has been left, and cannot add to what it is given.
      input.add(() => discardAll(dropped, { prefetch: 0, onDiscard: onDrop }));
      input.error(asEviction(overflowAt('backpressure', backlog.gate, capacity)));
    };
    new Relay(down, backlog).feedFrom(source, (value, input) => {
      backlog.gate!.pause();
      if (values.size < capacity) values.push(value);
      else if (overflow === 'error') input.error(overflowAt('backpressure', backlog.gate, capacity));
      else if (overflow === 'evict') evict(value, input);
      else if (overflow === 'dropNewest') onDrop?.(value);
      else {
        const oldest = values.shift();
        values.push(value);
        onDrop?.(oldest);
      }
      hooks.tracer?.queued(down, values, capacity);
    });
  });
}

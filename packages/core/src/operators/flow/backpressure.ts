import { checkChoice, checkFunction, checkSize } from '../../checks/arguments.js';
import { checkOptions } from '../../checks/optional-arguments.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { overflowAt, overflowLimit } from '../../flow-control/overflow.js';
import { operator } from '../../observable/operator.js';
import { hooks } from '../../protocol/hooks.js';
import type { Operator } from '../../protocol/types.js';
import { Relay } from './relay.js';

export interface BackpressureOptions<T> {
  /** How many values may wait: 1,048,576 by default. */
  capacity?: number;
  /** What a value beyond that does. `'error'`, the default, fails with an `OverflowError` after those that wait. */
  overflow?: 'error' | 'dropOldest' | 'dropNewest';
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
  checkChoice('backpressure', 'overflow', overflow, ['error', 'dropOldest', 'dropNewest']);
  if (onDrop) checkFunction('backpressure', 'onDrop', onDrop);
  return operator((source, down) => {
    const backlog = new ContextBacklog<T>('backpressure', { prefetch: 1 }, down);
    const { values } = backlog;
    new Relay(down, backlog).feedFrom(source, (value, input) => {
      backlog.gate!.pause();
      if (values.size < capacity) values.push(value);
      else if (overflow === 'error') input.error(overflowAt('backpressure', backlog.gate, capacity));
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

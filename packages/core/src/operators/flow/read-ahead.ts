import { checkSize } from '../../checks/arguments.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { refusesMore } from '../../flow-control/overflow.js';
import { SourceGate } from '../../flow-control/source-gate.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';
import { Relay } from './relay.js';

/**
 * Reads up to `count` values ahead of a paused consumer, so that a producer can work while the body of a `for await`
 * does. With `Infinity` nothing before it is ever paused, so no subscription there is put off.
 *
 *     -a-b-c-------|    readAhead(2), paused from 2 to 9
 *     -a-------(bc)|
 *
 * Flow: emits nothing while paused, and pauses the source only while `count` values wait. The end waits behind them.
 */
export function readAhead<T>(count: number): Operator<T> {
  checkSize('readAhead', 'count', count);
  return operator((source, down) => {
    // Its gate is no child of the consumer's, which would pass every pause on.
    const gate = down.gate && new SourceGate();
    gate?._feed(down);
    const backlog = new ContextBacklog<T>('readAhead', { prefetch: count }, down, gate);
    new Relay(down, backlog).feedFrom(source, (value) => {
      if (count !== Infinity || !refusesMore('readAhead', down, backlog.values.size, null))
        backlog.push(value);
    });
  });
}

import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Latest } from './latest.js';

/**
 * Emits the newest value whenever `sampler` emits, unless it has been emitted already.
 *
 *     -a-b------c---|
 *     -----x--x---x--
 *     -----b------c-|
 *
 * Flow: passes a pause on to the source, never to the sampler.
 */
export function sample<T>(sampler: ObservableInput<any>): Operator<T> {
  const ticks = toStream(sampler, 'sample', 'sampler');
  return operator(
    (source, down) => {
      const latest = new Latest(down);
      down.listen(source, (value) => (latest.value = value));
      down.listen(ticks, { gate: null, next: () => latest.emit(), complete: noop });
    },
    [ticks],
  );
}

import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { type PrefetchOptions, queueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { toStream } from '../../inputs/to-stream.js';
import { operator } from '../../observable/operator.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput, Operator } from '../../protocol/types.js';
import { Relay } from './relay.js';

/**
 * Lets values through while the latest value of `open` is true, and keeps them meanwhile. It is shut until
 * `open` first emits, and stays as it is if `open` completes.
 *
 *     -a-b-c------d-|
 *     t-f----t-------
 *     -a-----(bc)-d-|
 *
 * Flow: emits nothing while paused, and pauses the source while `prefetch` values wait. `open` is never paused.
 */
export function valve<T>(
  open: ObservableInput<boolean>,
  options?: PrefetchOptions<Uninferred<T>>,
): Operator<T> {
  const control = toStream(open, 'valve', 'open');
  const queueing = queueingOf('valve', options);
  return operator(
    (source, down) => {
      let isOpen = false;
      const relay = new Relay(down, new ContextBacklog<T>('valve', queueing, down), () => isOpen);
      const turn = (state: boolean): void => {
        isOpen = state;
        relay.flush();
      };
      down.listen(control, { gate: null, next: turn, complete: noop });
      if (!down.closed) relay.feedFrom(source);
    },
    [control],
  );
}

import { checkDuration, checkSize } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { type AsyncContext, ContextGate, currentContext } from '../../flow-control/async-context.js';
import { isEviction } from '../../flow-control/eviction.js';
import { refusesMore } from '../../flow-control/overflow.js';
import { discardAll, queueingOf, type Uninferred } from '../../flow-control/queueing.js';
import { takeTurns } from '../../flow-control/waiters.js';
import { operator } from '../../observable/operator.js';
import { holdError } from '../../protocol/pending-cleanup.js';
import { hooks } from '../../protocol/hooks.js';
import type { Subscription } from '../../protocol/subscription.js';
import type { Operator } from '../../protocol/types.js';
import { runLater } from '../../time/tasks.js';

export interface BatchOptions<T = any> {
  /** The longest that a batch waits to fill up, in milliseconds from its first value: no limit by default. */
  maxWait?: number;
  /** Called with each value of the batches that are abandoned, oldest first, so that a message can be handed back. */
  onDiscard?: (value: T) => void;
}

interface Batch<T> {
  readonly values: T[];
  /** That in which its first value arrived. */
  context: AsyncContext | null;
}

/**
 * Collects values, and emits them as an array when there are `maxSize`, or `maxWait` milliseconds after the first of
 * them. It never emits an empty array, and emits what it holds before a completion or an error. Each batch is
 * emitted in the `AsyncLocalStorage` context in which its first value arrived.
 *
 *     -abc-d--------e-|    batch(3, 5)
 *     ---[a,b,c][d]---([e]|)
 *
 * Flow: emits nothing while paused. A batch goes on filling meanwhile, and the source is paused once it is full.
 */
export function batch<T>(
  maxSize: number,
  maxWaitOrOptions?: number | BatchOptions<Uninferred<T>>,
): Operator<T, T[]> {
  const options =
    typeof maxWaitOrOptions === 'object' && maxWaitOrOptions
      ? maxWaitOrOptions
      : { maxWait: maxWaitOrOptions };
  const { maxWait = Infinity } = options;
  checkSize('batch', 'maxSize', maxSize);
  checkDuration('batch', 'maxWait', maxWait);
  const queueing = queueingOf('batch', options);
  return operator((source, down) => {
    // A pause reaches the source through the batch that fills up, unless that never can.
    const gate = new ContextGate(maxSize === Infinity ? down.gate : null);
    const full = new Queue<Batch<T>>();
    let filling: Batch<T> = { values: [], context: null };
    /** Whether the batch that is filling is to go at the first chance. */
    let due = false;
    let timer: Subscription | undefined;
    let ending: (() => void) | undefined;
    let flushing = false;
    let parked = false;

    const seal = (): Batch<T> => {
      const sealed = filling;
      filling = { values: [], context: null };
      due = false;
      timer?.unsubscribe();
      return sealed;
    };
    const hasBatch = (): boolean => full.size > 0 || (due && filling.values.length > 0);

    const flush = (): void => {
      if (flushing) return;
      flushing = true;
      while (hasBatch() && !down.paused && !down.isStopped) {
        const { values, context } = full.size > 0 ? full.shift() : seal();
        if (context === null) down.next(values);
        else context.runInAsyncScope(down.next, down, values);
      }
      flushing = false;
      if (down.isStopped) return;
      if (ending && !hasBatch()) return ending();
      if (hasBatch() && !parked) {
        parked = true;
        takeTurns(down, () => {
          flush();
          return (parked = !flushing && hasBatch() && !down.isStopped);
        });
      }
      if (full.size === 0) gate.resume();
    };
    const flushAll = (): void => {
      due = true;
      flush();
    };
    const end = (signal: () => void): void => {
      ending = signal;
      flushAll();
    };

    /** How many values wait for the consumer. A batch that has a size does so only once it is full. */
    const backlog = {
      get size(): number {
        if (maxSize === Infinity) return due ? filling.values.length : 0;
        return full.size === 0 ? 0 : full.size * maxSize + filling.values.length;
      },
    };

    // Ahead of the input's teardown, which may close what the values are handed back to.
    if (queueing.onDiscard)
      down.add(() =>
        discardAll(
          [...full.toArray(), filling].flatMap(({ values }) => values),
          queueing,
        ),
      );

    down.listen(source, {
      gate,
      next: (value) => {
        const waiting = backlog.size;
        const size = filling.values.push(value);
        if (refusesMore('batch', down, waiting, gate)) return;
        if (size === 1) filling.context = currentContext();
        if (size === maxSize) {
          full.push(seal());
          gate.pause();
          flush();
        } else if (size === 1 && maxWait !== Infinity) {
          timer = runLater(down, down.scheduler, flushAll, maxWait);
        }
        hooks.tracer?.queued(down, backlog, maxSize);
      },
      error: (error) => (isEviction(error) ? down.error(error) : end(holdError(down, error))),
      complete: () => end(() => down.complete()),
    });
  });
}

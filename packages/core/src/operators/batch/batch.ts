import { checkDuration, checkSize } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { Gate } from '../../flow-control/gate.js';
import { overflowAt, overflowLimit } from '../../flow-control/overflow.js';
import { announceParked } from '../../flow-control/waiters.js';
import { operator } from '../../observable/operator.js';
import { hooks } from '../../protocol/hooks.js';
import type { Subscription } from '../../protocol/subscription.js';
import type { Operator } from '../../protocol/types.js';
import { runLater } from '../../time/tasks.js';

/**
 * Collects values, and emits them as an array when there are `maxSize`, or `maxWait` milliseconds after the first of
 * them. It never emits an empty array, and emits what it holds before a completion or an error.
 *
 *     -abc-d--------e-|    batch(3, 5)
 *     ---[a,b,c][d]---([e]|)
 *
 * Flow: emits nothing while paused. A batch goes on filling meanwhile, and the source is paused once it is full.
 */
export function batch<T>(maxSize: number, maxWait: number = Infinity): Operator<T, T[]> {
  checkSize('batch', 'maxSize', maxSize);
  checkDuration('batch', 'maxWait', maxWait);
  return operator((source, down) => {
    // A pause reaches the source through the batch that fills up, unless that never can.
    const gate = new Gate(maxSize === Infinity ? down.gate : null);
    const full = new Queue<T[]>();
    let filling: T[] = [];
    /** Whether the batch that is filling is to go at the first chance. */
    let due = false;
    let timer: Subscription | undefined;
    let ending: (() => void) | undefined;
    let flushing = false;
    let parked = false;

    const seal = (): T[] => {
      const values = filling;
      filling = [];
      due = false;
      timer?.unsubscribe();
      return values;
    };
    const hasBatch = (): boolean => full.size > 0 || (due && filling.length > 0);

    const flush = (): void => {
      if (flushing) return;
      flushing = true;
      while (hasBatch() && !down.paused && !down.isStopped) down.next(full.size > 0 ? full.shift() : seal());
      flushing = false;
      if (down.isStopped) return;
      if (ending && !hasBatch()) return ending();
      if (hasBatch() && !parked) {
        parked = true;
        down.whenReady(() => {
          parked = false;
          flush();
        });
      }
      if (full.size === 0) gate.resume();
    };
    const flushAll = (): void => {
      due = true;
      flush();
    };
    const end = (signal: () => void, failed: boolean): void => {
      ending = signal;
      flushAll();
      if (!down.isStopped && !failed) announceParked(down);
    };

    /** How many values wait for the consumer. A batch that has a size does so only once it is full. */
    const backlog = (): number => {
      if (maxSize === Infinity) return due ? filling.length : 0;
      return full.size === 0 ? 0 : full.size * maxSize + filling.length;
    };

    const held = hooks.tracer && {
      get size(): number {
        return backlog();
      },
    };

    down.listen(source, {
      gate,
      next: (value) => {
        if (backlog() >= overflowLimit) return down.error(overflowAt('batch', gate, backlog()));
        if (filling.push(value) === maxSize) {
          full.push(seal());
          gate.pause();
          flush();
        } else if (filling.length === 1 && maxWait !== Infinity) {
          timer = runLater(down, down.scheduler, flushAll, maxWait);
        }
        if (held) hooks.tracer?.queued(down, held);
      },
      error: (error) => end(() => down.error(error), true),
      complete: () => end(() => down.complete(), false),
      parked: () => announceParked(down),
    });
  });
}

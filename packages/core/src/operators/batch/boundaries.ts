import { checkNumber, checkSize } from '../../checks/arguments.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import { noop } from '../../observable/pipe.js';
import { Trigger } from '../../observable/trigger.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { Subscription } from '../../protocol/subscription.js';
import type { ObservableInput } from '../../protocol/types.js';
import { isScheduler, schedulerFor } from '../../time/choose-scheduler.js';
import { runLater, runPeriodically } from '../../time/tasks.js';
import { type Batch, type Batches, fill } from './batches.js';
import { closingGuard } from './closing-guard.js';

// When batches open and close, for buffers and windows alike.

/** One batch at a time; each value of `boundaries` starts the next. */
export function splitAt<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  batches: Batches<T>,
  boundaries: Observable<unknown>,
): void {
  let current = batches.open();
  fill(down, source, batches);
  down.listen(boundaries, {
    gate: null,
    next: () => batches.replace(current, (batch) => (current = batch)),
    error: (error) => batches.error(error),
    complete: noop,
  });
}

/** One batch at a time; each lasts until the stream that `closing` returns for it emits. */
export function splitWhen<T>(
  name: 'bufferWhen' | 'windowWhen',
  down: Subscriber<any>,
  source: Observable<T>,
  batches: Batches<T>,
  closing: () => ObservableInput<any>,
): void {
  const trigger = new Trigger(down);
  const error = (reason: unknown): void => batches.error(reason);
  let current = batches.open();
  const guard = closingGuard(name);

  const awaitClosing = (): void => {
    try {
      guard(() => {
        const notifier = toStream(closing(), name, "the closing selector's result");
        trigger.arm(notifier, turnOver, { error, complete: name === 'windowWhen' ? turnOver : noop });
      });
    } catch (reason) {
      if (name === 'bufferWhen') throw reason;
      error(reason);
    }
  };
  const turnOver = (): void => {
    trigger.disarm();
    batches.replace(current, (batch) => (current = batch));
    if (!batches.ended) awaitClosing();
  };

  awaitClosing();
  fill(down, source, batches);
}

/** A batch for each value of `openings`, until the stream that `closing` returns for it emits. */
export function toggle<T, O>(
  name: string,
  down: Subscriber<any>,
  source: Observable<T>,
  batches: Batches<T>,
  openings: Observable<O>,
  closing: (opening: O) => ObservableInput<any>,
): void {
  const error = (reason: unknown): void => batches.error(reason);
  const next = (opening: O): void => {
    if (batches.ended) return;
    let notifier!: Observable<unknown>;
    let batch: Batch<T>;
    try {
      batch = batches.open(
        () => (notifier = toStream(closing(opening), name, "the closing selector's result")),
      );
    } catch (reason) {
      return error(reason);
    }
    const close = (): void => {
      batches.close(batch);
      closer.unsubscribe();
    };
    const closer = down.branch({ gate: null, next: close, error, complete: noop });
    closer.add(notifier.subscribe(closer));
  };
  down.listen(openings, { gate: null, next, complete: noop });
  fill(down, source, batches);
}

export interface Timing {
  span: number;
  /** How often a batch opens. Without it, each opens as the one before closes. */
  every: number | undefined;
  maxSize: number;
  scheduler: Scheduler | undefined;
}

/** Reads `(span, every?, maxSize?, scheduler?)`, where the scheduler may stand in for any of the rest. */
export function timingOf(name: string, span: number, rest: any[]): Timing {
  const scheduler = isScheduler(rest.at(-1)) ? rest.pop() : undefined;
  const every = rest[0] ?? -1;
  const maxSize = rest[1] ?? Infinity;
  checkNumber(name, 'the time span', span);
  checkNumber(name, 'the creation interval', every);
  checkSize(name, 'the maximum size', maxSize);
  return { span, every: every < 0 ? undefined : every, maxSize, scheduler };
}

/** Batches that last `span` milliseconds or `maxSize` values. */
export function splitByTime<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  batches: Batches<T>,
  timing: Timing,
): void {
  const { span, every, maxSize } = timing;
  const clock = schedulerFor(down, timing.scheduler);
  let closeEarly: (batch: Batch<T>) => void;

  if (every === undefined) {
    let current = batches.open();
    // The timer's owner, so that a full batch can start the beat afresh.
    let beat: Subscriber<never>;
    const turnOver = (): void => batches.replace(current, (batch) => (current = batch));
    const startBeat = (): void => {
      beat?.unsubscribe();
      runPeriodically((beat = down.branch({ gate: null })), clock, turnOver, Math.max(0, span));
    };
    closeEarly = () => {
      turnOver();
      startBeat();
    };
    startBeat();
  } else {
    const timers = new Map<Batch<T>, Subscription>();
    closeEarly = (batch) => {
      timers.get(batch)?.unsubscribe();
      timers.delete(batch);
      batches.close(batch);
    };
    const open = (): void => {
      if (batches.ended) return;
      const batch = batches.open();
      timers.set(
        batch,
        runLater(down, clock, () => closeEarly(batch), span),
      );
    };
    runPeriodically(down, clock, open, every);
    open();
  }

  const closeIfFull = (batch: Batch<T>): void => {
    if (batch.length >= maxSize) closeEarly(batch);
  };
  fill(down, source, batches, (value) => batches.add(value, maxSize === Infinity ? undefined : closeIfFull));
}

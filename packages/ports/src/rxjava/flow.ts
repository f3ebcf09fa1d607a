// Backpressure, and the schedulers that signals and subscriptions run on.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import { checkChoice, givenScheduler, Queue } from '@weirx/core/engine';
import type { Call } from '../chain/call.js';
import type { Method, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import type { Kind, Of } from '../chain/types/kind.js';

/** What becomes of the values that `create`'s function emits beyond the demand. */
export const BackpressureMode = {
  NONE: 'NONE',
  ERROR: 'ERROR',
  BUFFER: 'BUFFER',
  DROP: 'DROP',
  LATEST: 'LATEST',
} as const;
export type BackpressureMode = keyof typeof BackpressureMode;

/** What a full `onBackpressureBuffer` does. */
export const BackpressureOverflow = {
  ON_OVERFLOW_DEFAULT: 'error',
  ON_OVERFLOW_ERROR: 'error',
  ON_OVERFLOW_DROP_OLDEST: 'dropOldest',
  ON_OVERFLOW_DROP_LATEST: 'dropNewest',
} as const;
export type BackpressureOverflow = (typeof BackpressureOverflow)[keyof typeof BackpressureOverflow];

export interface FlowMethods<T, K extends Kind> {
  onBackpressureBuffer(
    capacity?: number,
    onOverflow?: (() => void) | null,
    strategy?: BackpressureOverflow,
  ): Of<K, T>;
  onBackpressureDrop(onDrop?: (value: T) => void): Of<K, T>;
  onBackpressureLatest(): Of<K, T>;
  /** An error waits for the values before it, whatever `delayError` says. */
  observeOn(scheduler: Scheduler, bufferSize?: number): Of<K, T>;
  observeOn(scheduler: Scheduler, delayError: boolean, bufferSize?: number): Of<K, T>;
  subscribeOn(scheduler: Scheduler, requestOn?: boolean): Of<K, T>;
  /** A cancellation reaches the source in a task of `scheduler`. */
  unsubscribeOn(scheduler: Scheduler): Of<K, T>;
  /** A signal that is sent from inside a delivery waits for that to return. */
  serialize(): Of<K, T>;
}

function dropping(drop?: (value: unknown) => void): core.Operator<unknown> {
  return core.operator((source, down) => {
    down.listen(source, { gate: null, next: (value) => (down.paused ? drop?.(value) : down.next(value)) });
  });
}

const keepingLatest = (): core.Operator<unknown> =>
  core.backpressure({ capacity: 1, overflow: 'dropOldest' });

export function underMode(call: Call, mode: BackpressureMode): core.Operator<unknown> {
  checkChoice<string>(call.name, 'mode', mode, Object.keys(BackpressureMode));
  if (mode === 'NONE') return core.identity;
  if (mode === 'BUFFER') return core.backpressure();
  if (mode === 'LATEST') return keepingLatest();
  return dropping(() => {
    if (mode === 'ERROR') throw new core.OverflowError(call.name, 0);
  });
}

/** Asks the source for everything, however little the consumer wants. */
const unpaused = (): core.Operator<unknown> =>
  core.operator((source, down) => void down.listen(source, { gate: null }));

/** An overflow's error overtakes the buffered values, where the engine's waits behind them. */
const buffering: Method = (call, size, onOverflow, strategy) => {
  const capacity: number | undefined = size ?? undefined;
  const overflow: BackpressureOverflow = strategy ?? 'error';
  const onDrop = (): void => onOverflow?.();
  const plain = core.pipe(unpaused(), core.backpressure({ capacity, overflow, onDrop }));
  if (overflow !== 'error') return plain;
  return core.operator((source, down) => {
    const fail = (): void => {
      onDrop();
      down.error(new core.OverflowError(call.name, capacity));
    };
    down.listen(
      source.pipe(unpaused(), core.backpressure({ capacity, overflow: 'dropNewest', onDrop: fail })),
    );
  });
};

const observeOn: Method = (_, scheduler, size) =>
  core.observeOn(scheduler, 0, size > 0 ? { prefetch: size } : {});

const unsubscribeOn: Method = (_, scheduler) =>
  core.operator((source, down) => {
    // Until the task runs, a source that can wait is held back, so that an endless one lets it run.
    const gate = new core.Gate(down.gate);
    const input = new core.Subscriber(down, { gate, scheduler: givenScheduler(down) });
    down.add(() => {
      if (input.isStopped) return;
      gate.pause();
      scheduler.schedule(() => input.unsubscribe(), 0);
    });
    source.subscribe(input);
  });

const serialize: Method = () =>
  core.operator((source, down) => {
    const waiting = new Queue<() => void>();
    const send = (signal: () => void): void => {
      waiting.push(signal);
      if (waiting.size > 1) return;
      for (; waiting.size > 0; waiting.shift()) waiting.at(0)();
    };
    down.listen(source, {
      next: (value) => send(() => down.next(value)),
      error: (error) => send(() => down.error(error)),
      complete: () => send(() => down.complete()),
    });
  });

export const flowMethods: Rows<FlowMethods<unknown, Kind>, Declared<Method>> = {
  onBackpressureBuffer: forms({ 'capacity?: number, onOverflow?: function, strategy?: string': buffering }),
  onBackpressureDrop: forms({ 'onDrop?: function': (_, onDrop) => dropping(onDrop) }),
  onBackpressureLatest: taking('', () => core.pipe(unpaused(), keepingLatest())),
  observeOn: forms({
    'scheduler, bufferSize?: number': observeOn,
    'scheduler, delayError: boolean, bufferSize?: number': (call, scheduler, _, size) =>
      observeOn(call, scheduler, size),
  }),
  subscribeOn: forms({ 'scheduler, requestOn?: boolean': (_, scheduler) => core.subscribeOn(scheduler) }),
  unsubscribeOn: forms({ scheduler: unsubscribeOn }),
  serialize: taking('', serialize),
};

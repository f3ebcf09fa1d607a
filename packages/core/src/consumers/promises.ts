import { toStream } from '../inputs/to-stream.js';
import { dropping } from '../observable/dropping.js';
import type { Observable } from '../observable/observable.js';
import { EmptyError } from '../protocol/errors.js';
import { hooks } from '../protocol/hooks.js';
import { none } from '../protocol/none.js';
import { Outcome } from '../protocol/outcome.js';
import { pending } from '../protocol/pending-cleanup.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { type Listener, Subscriber } from '../protocol/subscriber.js';

export interface PromiseOptions {
  /** Aborting it unsubscribes, and rejects the promise with the signal's reason. No cleanup is waited for then. */
  signal?: AbortSignal;
  scheduler?: Scheduler;
}

/**
 * Unsubscribes at the first value, and resolves with it once pending cleanup has settled. An empty stream gives
 * `defaultValue`, or else an `EmptyError`.
 */
export function firstValueFrom<T, D>(
  source: Observable<T>,
  options: PromiseOptions & { defaultValue: D },
): Promise<T | D>;
export function firstValueFrom<T>(source: Observable<T>, options?: PromiseOptions): Promise<T>;
export function firstValueFrom(source: Observable<unknown>, options?: PromiseOptions): Promise<unknown> {
  return valueFrom('firstValueFrom', source, options);
}

/**
 * Resolves with the last value, on completion and once pending cleanup has settled. An empty stream gives
 * `defaultValue`, or else an `EmptyError`.
 */
export function lastValueFrom<T, D>(
  source: Observable<T>,
  options: PromiseOptions & { defaultValue: D },
): Promise<T | D>;
export function lastValueFrom<T>(source: Observable<T>, options?: PromiseOptions): Promise<T>;
export function lastValueFrom(source: Observable<unknown>, options?: PromiseOptions): Promise<unknown> {
  return valueFrom('lastValueFrom', source, options);
}

/** Either of the two. An empty stream with no default rejects with what `makeError` returns. */
export function valueFrom(
  name: 'firstValueFrom' | 'lastValueFrom',
  source: Observable<unknown>,
  options: PromiseOptions & { defaultValue?: unknown } = {},
  makeError: () => Error = () => new EmptyError(),
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const { signal, scheduler } = options;
    if (signal?.aborted) {
      dropping.closeUnread?.(source);
      return reject(signal.reason);
    }
    let result = 'defaultValue' in options ? options.defaultValue : none;
    const outcome = new Outcome();
    let ended = false;

    const giveUp = (): void => {
      outcome.failure ??= { error: signal!.reason };
      pending.books?.abandon(consumer);
    };
    const settle = (): void => {
      signal?.removeEventListener('abort', giveUp);
      if (outcome.failure) reject(outcome.failure.error);
      else resolve(result);
    };
    const end = (): void => {
      ended = true;
      // The signal limits the wait for cleanup too.
      if (signal?.aborted) consumer.add(() => pending.books?.abandon(consumer));
      else signal?.addEventListener('abort', giveUp);
      outcome.settle(consumer, settle);
    };
    const error = (reason: unknown): void => {
      hooks.tracer?.raised(consumer, reason);
      outcome.failure = { error: reason };
      end();
    };
    const listener: Listener<unknown> = {
      next: (value) => {
        result = value;
        if (name === 'lastValueFrom') return;
        end();
        consumer.unsubscribe();
      },
      error,
      complete: () => (result === none && !outcome.failure ? error(makeError()) : end()),
      cleanupFailed: outcome.cleanupFailed,
    };
    const stream = toStream(source, name, 'source');
    const consumer = new Subscriber(listener, { signal, scheduler });
    if (signal) {
      consumer.add(() => {
        if (signal.aborted && !ended) reject(outcome.failure ? outcome.failure.error : signal.reason);
      });
    }
    consumer.add(stream.subscribe(consumer));
  });
}

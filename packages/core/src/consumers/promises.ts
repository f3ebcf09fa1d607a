import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import { EmptyError } from '../protocol/errors.js';
import { none } from '../protocol/none.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { Subscriber } from '../protocol/subscriber.js';
import type { Observer } from '../protocol/types.js';

export interface PromiseOptions {
  /** Aborting it unsubscribes, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  scheduler?: Scheduler;
}

/** Resolves with the first value and unsubscribes. An empty stream gives `defaultValue`, or else an `EmptyError`. */
export function firstValueFrom<T, D>(
  source: Observable<T>,
  options: PromiseOptions & { defaultValue: D },
): Promise<T | D>;
export function firstValueFrom<T>(source: Observable<T>, options?: PromiseOptions): Promise<T>;
export function firstValueFrom(source: Observable<unknown>, options?: PromiseOptions): Promise<unknown> {
  return valueFrom('firstValueFrom', source, options);
}

/** Resolves with the last value, on completion. An empty stream gives `defaultValue`, or else an `EmptyError`. */
export function lastValueFrom<T, D>(
  source: Observable<T>,
  options: PromiseOptions & { defaultValue: D },
): Promise<T | D>;
export function lastValueFrom<T>(source: Observable<T>, options?: PromiseOptions): Promise<T>;
export function lastValueFrom(source: Observable<unknown>, options?: PromiseOptions): Promise<unknown> {
  return valueFrom('lastValueFrom', source, options);
}

function valueFrom(
  name: 'firstValueFrom' | 'lastValueFrom',
  source: Observable<unknown>,
  options: PromiseOptions & { defaultValue?: unknown } = {},
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const { signal, scheduler } = options;
    if (signal?.aborted) return reject(signal.reason);
    let result = 'defaultValue' in options ? options.defaultValue : none;
    const observer: Observer<unknown> = {
      next: (value) => {
        result = value;
        if (name === 'lastValueFrom') return;
        resolve(value);
        consumer.unsubscribe();
      },
      error: reject,
      complete: () => (result === none ? reject(new EmptyError()) : resolve(result)),
    };
    const stream = toStream(source, name, 'source');
    const consumer = new Subscriber(observer, { signal, scheduler });
    if (signal) {
      consumer.add(() => {
        if (signal.aborted) reject(signal.reason);
      });
    }
    consumer.add(stream.subscribe(consumer));
  });
}

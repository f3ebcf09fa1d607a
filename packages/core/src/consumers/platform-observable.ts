import { toStream } from '../inputs/to-stream.js';
import type { Observable } from '../observable/observable.js';
import type { Scheduler } from '../protocol/scheduler.js';
import type { Observer } from '../protocol/types.js';

type Cancellable = { signal?: AbortSignal };
type Visitor<T, R> = (value: T, index: number) => R;
type PlatformInput<T> = PlatformObservable<T> | AsyncIterable<T> | Iterable<T> | PromiseLike<T>;

/** The browser's own `Observable`, which TypeScript does not declare yet. */
export interface PlatformObservable<T> {
  subscribe(observer?: Partial<Observer<T>> | ((value: T) => void), options?: Cancellable): void;
  takeUntil(notifier: PlatformInput<unknown>): PlatformObservable<T>;
  map<R>(project: Visitor<T, R>): PlatformObservable<R>;
  filter(predicate: Visitor<T, boolean>): PlatformObservable<T>;
  take(count: number): PlatformObservable<T>;
  drop(count: number): PlatformObservable<T>;
  flatMap<R>(project: Visitor<T, PlatformInput<R>>): PlatformObservable<R>;
  switchMap<R>(project: Visitor<T, PlatformInput<R>>): PlatformObservable<R>;
  inspect(
    inspector?: Partial<Observer<T> & { subscribe(): void; abort(reason: any): void }> | ((value: T) => void),
  ): PlatformObservable<T>;
  catch<R>(handle: (error: any) => PlatformInput<R>): PlatformObservable<T | R>;
  finally(callback: () => void): PlatformObservable<T>;
  toArray(options?: Cancellable): Promise<T[]>;
  forEach(visit: Visitor<T, void>, options?: Cancellable): Promise<void>;
  every(predicate: Visitor<T, boolean>, options?: Cancellable): Promise<boolean>;
  some(predicate: Visitor<T, boolean>, options?: Cancellable): Promise<boolean>;
  find(predicate: Visitor<T, boolean>, options?: Cancellable): Promise<T | undefined>;
  first(options?: Cancellable): Promise<T>;
  last(options?: Cancellable): Promise<T>;
  reduce<R = T>(
    reduce: (total: R, value: T, index: number) => R,
    seed?: R,
    options?: Cancellable,
  ): Promise<R>;
}

type PlatformClass = new <T>(
  producer: (subscriber: Observer<T> & { signal: AbortSignal }) => void,
) => PlatformObservable<T>;

/**
 * Makes one of the browser's own observables of a stream. Values are passed on as they come, and aborting unsubscribes at
 * once. The browser's `Observable.from` would read the stream as an async iterable instead: each value would come a
 * microtask late, and those still on their way at an abort would be lost.
 *
 * Flow: never pauses.
 */
export function toPlatformObservable<T>(
  input: Observable<T>,
  options?: { scheduler?: Scheduler },
): PlatformObservable<T> {
  const source = toStream(input, 'toPlatformObservable', 'source');
  const Platform = (globalThis as { Observable?: PlatformClass }).Observable;
  if (typeof Platform !== 'function')
    throw new TypeError(
      'toPlatformObservable: this host has no Observable of its own; load a polyfill first',
    );
  return new Platform<T>((subscriber) => {
    source.subscribe(subscriber, { signal: subscriber.signal, scheduler: options?.scheduler });
  });
}

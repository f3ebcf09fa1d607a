import * as core from '@weirx/core';
import { builtBy } from '../chain/built-by.js';
import { type Callbacks, engineSpelling, type NextObserver, toObserver } from '../chain/observer.js';
import type { Kind, Of } from '../chain/types/kind.js';

/** A signal as a value. */
export type Signal<T> =
  | { readonly kind: 'N'; readonly value: T; readonly error?: undefined; readonly hasValue: true }
  | { readonly kind: 'E'; readonly value?: undefined; readonly error: unknown; readonly hasValue: false }
  | { readonly kind: 'C'; readonly value?: undefined; readonly error?: undefined; readonly hasValue: false };

/** Each of the first three sends the signal on, and returns what the method or the callback does. */
interface Sending<T, K extends Kind> {
  observe(observer: Partial<NextObserver<T>>): unknown;
  do(...callbacks: Callbacks<T>): unknown;
  accept(observer: Partial<NextObserver<T>>): unknown;
  accept(...callbacks: Callbacks<T>): unknown;
  toObservable(): Of<K, T>;
}

/** A plain object. Its methods are not enumerable, so it is deeply equal to one that has none. */
export type Sendable<T, K extends Kind> = Signal<T> & Sending<T, K>;

export interface NotificationClass<K extends Kind> {
  new <T>(kind: 'N', value: T): Sendable<T, K>;
  new <T = never>(kind: 'E' | 'C', value?: unknown, error?: unknown): Sendable<T, K>;
  createNext<T>(value: T): Sendable<T, K>;
  createError<T = never>(error?: unknown): Sendable<T, K>;
  createComplete<T = never>(): Sendable<T, K>;
}

function sender(name: string): PropertyDescriptor {
  function value(this: Signal<unknown>, ...args: unknown[]): unknown {
    const observer = toObserver(name, engineSpelling, args);
    if (this.kind === 'N') return observer.next?.(this.value);
    if (this.kind === 'E') return observer.error?.(this.error);
    return this.kind === 'C' ? observer.complete?.() : undefined;
  }
  return { value };
}

/** `wrap` puts the dialect's face on a stream. */
export function defineNotification<K extends Kind>(
  wrap: (stream: core.Observable<unknown>) => unknown,
): NotificationClass<K> {
  function toObservable(this: Signal<unknown>): unknown {
    if (this.kind === 'N') return wrap(core.of(this.value));
    if (this.kind === 'E') return wrap(core.throwError(() => this.error));
    if (this.kind === 'C') return wrap(core.EMPTY);
    throw new TypeError("toObservable: the notification's kind must be 'N', 'E' or 'C'");
  }
  const methods = {
    observe: sender('observe'),
    do: sender('do'),
    accept: sender('accept'),
    toObservable: { value: toObservable },
  };
  const build = (kind: string, value?: unknown, error?: unknown): object =>
    Object.defineProperties({ kind, value, error, hasValue: kind === 'N' }, methods);
  const statics = {
    createNext: (value: unknown) => build('N', value),
    createError: (error: unknown) => build('E', undefined, error),
    createComplete: () => build('C'),
  };
  const built = builtBy<NotificationClass<K>>(
    'Notification',
    build,
    (value) => value?.toObservable === toObservable,
  );
  return Object.assign(built, statics);
}

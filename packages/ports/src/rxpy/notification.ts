import type { ObservableNotification } from '@weirx/core';
import { type Callbacks, toObserver } from '../chain/observer.js';
import { textOf } from '../chain/text.js';
import { type Observer, spelling } from './observer.js';

/** A signal as a value, as `materialize` gives it. */
export class Notification<T> {
  readonly kind: 'N' | 'E' | 'C';
  /** Only one of kind `'N'` has it. */
  declare readonly value: T;
  /** Only one of kind `'E'` has it. */
  declare readonly exception: unknown;

  /** @internal */
  constructor(signal: ObservableNotification<T>) {
    this.kind = signal.kind;
    if (signal.kind === 'N') this.value = signal.value;
    if (signal.kind === 'E') this.exception = signal.error;
  }

  get has_value(): boolean {
    return this.kind === 'N';
  }

  /** Sends the signal to an observer, or to one of three callbacks. */
  accept(observer: Partial<Observer<T>>): void;
  accept(...callbacks: Callbacks<T>): void;
  accept(...args: unknown[]): unknown {
    const { next, error, complete } = toObserver<T>('accept', spelling, args);
    if (this.kind === 'C') return complete?.();
    return this.has_value ? next?.(this.value) : error?.(this.exception);
  }

  equals(other: Notification<T>): boolean {
    return this.kind === other?.kind && this.value === other.value && this.exception === other.exception;
  }

  toString(): string {
    if (this.kind === 'C') return 'OnCompleted()';
    return this.has_value ? `OnNext(${textOf(this.value)})` : `OnError(${textOf(this.exception)})`;
  }
}

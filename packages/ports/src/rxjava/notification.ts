import type { ObservableNotification } from '@weirx/core';
import { type OnNextObserver, onNextSpelling, toObserver } from '../chain/observer.js';

const kinds = { N: 'OnNext', E: 'OnError', C: 'OnCompleted' } as const;

/** A signal as a value. */
export class Notification<T> {
  static readonly Kind = { OnNext: 'OnNext', OnError: 'OnError', OnCompleted: 'OnCompleted' } as const;

  /** @internal */
  readonly _signal: ObservableNotification<T>;

  /** @internal */
  constructor(signal: ObservableNotification<T>) {
    this._signal = signal;
  }

  static createOnNext<T>(value: T): Notification<T> {
    return new Notification({ kind: 'N', value });
  }

  static createOnError<T = never>(error: unknown): Notification<T> {
    return new Notification({ kind: 'E', error });
  }

  static createOnCompleted<T = never>(): Notification<T> {
    return new Notification({ kind: 'C' });
  }

  getKind(): 'OnNext' | 'OnError' | 'OnCompleted' {
    return kinds[this._signal.kind];
  }

  getValue(): T | null {
    return this._signal.kind === 'N' ? this._signal.value : null;
  }

  getThrowable(): unknown {
    return this._signal.kind === 'E' ? this._signal.error : null;
  }

  hasValue(): boolean {
    return this.getValue() != null;
  }

  hasThrowable(): boolean {
    return this.getThrowable() != null;
  }

  isOnNext(): boolean {
    return this._signal.kind === 'N';
  }

  isOnError(): boolean {
    return this._signal.kind === 'E';
  }

  isOnCompleted(): boolean {
    return this._signal.kind === 'C';
  }

  /** Sends the signal to `observer`. */
  accept(observer: Partial<OnNextObserver<T>>): void {
    const { next, error, complete } = toObserver<T>('accept', onNextSpelling, [observer]);
    const signal = this._signal;
    if (signal.kind === 'N') next?.(signal.value);
    else if (signal.kind === 'E') error?.(signal.error);
    else complete?.();
  }

  toString(): string {
    const content = this.isOnNext() ? this.getValue() : this.getThrowable();
    return this.isOnCompleted() ? '[OnCompleted]' : `[${this.getKind()} ${String(content)}]`;
  }
}

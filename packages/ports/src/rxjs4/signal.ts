import { type Callbacks, type OnNextObserver, onNextSpelling, toObserver } from '../chain/observer.js';
import type { Recover } from '../chain/types/kind.js';
import { isEqual } from './equality.js';

/** The part of a notification that needs no stream. */
export class Signal<T> {
  /** Only one of kind `'N'` has it. */
  declare readonly value: T;
  declare readonly error: unknown;

  protected constructor(readonly kind: 'N' | 'E' | 'C') {}

  /** Sends the signal to an observer, or to one of three callbacks, whose result it returns. */
  accept<R>(onNext: (value: T) => R, onError: Recover<R>, onCompleted: () => R): R;
  accept(observer: Partial<OnNextObserver<T>>): void;
  accept(...callbacks: Callbacks<T>): void;
  accept(...args: unknown[]): unknown {
    const observer = toObserver<T>('accept', onNextSpelling, args);
    if (this.kind === 'N') return observer.next?.(this.value);
    return this.kind === 'E' ? observer.error?.(this.error) : observer.complete?.();
  }

  get hasValue(): boolean {
    return this.kind === 'N';
  }

  equals(other: Signal<T>): boolean {
    return isEqual(this, other);
  }

  toString(): string {
    if (this.kind === 'C') return 'OnCompleted()';
    return this.kind === 'N' ? `OnNext(${String(this.value)})` : `OnError(${String(this.error)})`;
  }
}

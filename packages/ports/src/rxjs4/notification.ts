import { type Callbacks, type OnNextObserver, onNextSpelling, toObserver } from '../chain/observer.js';
import type { Recover } from '../chain/types/kind.js';

/** A signal as a value. */
export class Notification<T> {
  /** Only one of kind `'N'` has it. */
  declare readonly value: T;
  declare readonly error: unknown;

  private constructor(readonly kind: 'N' | 'E' | 'C') {}

  static createOnNext<T>(value: T): Notification<T> {
    return Object.assign(new Notification<T>('N'), { value });
  }

  static createOnError<T = never>(error: unknown): Notification<T> {
    return Object.assign(new Notification<T>('E'), { error });
  }

  static createOnCompleted<T = never>(): Notification<T> {
    return new Notification<T>('C');
  }

  /** Sends the signal to an observer, or to one of three callbacks, whose result it returns. */
  accept<R>(onNext: (value: T) => R, onError: Recover<R>, onCompleted: () => R): R;
  accept(observer: Partial<OnNextObserver<T>>): void;
  accept(...callbacks: Callbacks<T>): void;
  accept(...args: unknown[]): unknown {
    const observer = toObserver<T>('accept', onNextSpelling, args);
    if (this.kind === 'N') return observer.next?.(this.value);
    return this.kind === 'E' ? observer.error?.(this.error) : observer.complete?.();
  }

  toString(): string {
    if (this.kind === 'C') return 'OnCompleted()';
    return this.kind === 'N' ? `OnNext(${String(this.value)})` : `OnError(${String(this.error)})`;
  }
}

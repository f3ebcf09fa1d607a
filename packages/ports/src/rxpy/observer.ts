import { reportError } from '@weirx/core/engine';
import { Emitter as Producing } from '../chain/emitter.js';
import type { Spelling } from '../chain/observer.js';

export const spelling: Spelling = ['on_next', 'on_error', 'on_completed'];

/** An observer to subclass. Any object with some of these methods will do too. */
export class Observer<T> {
  on_next(_value: T): void {}

  on_error(error: unknown): void {
    reportError(error);
  }

  on_completed(): void {}
}

/** What `Observable.create` hands to its function. */
export class Emitter<T> extends Producing<T> implements Observer<T> {
  on_next(value: T): void {
    this._subscriber.next(value);
  }

  on_error(error: unknown): void {
    this._subscriber.error(error);
  }

  on_completed(): void {
    this._subscriber.complete();
  }
}

/** Three callbacks may be followed by an observer, which takes their place. */
export function observerIn(args: unknown[]): unknown[] {
  return args[3] == null ? args : [args[3]];
}

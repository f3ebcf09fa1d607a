import type { Observer } from '@weirx/core';
import { expected } from '@weirx/core/engine';
import { OnNextEmitter } from '../chain/emitter.js';
import { textOf } from '../chain/text.js';

/** A signal as a value. */
export class Event<T> {
  static readonly completed: Event<never> = /* @__PURE__ */ new Event<never>('completed', null, null);

  private constructor(
    /** Which case of the enum it is. */
    readonly kind: 'next' | 'error' | 'completed',
    readonly element: T | null,
    readonly error: unknown,
  ) {}

  static next<T>(element: T): Event<T> {
    return new Event('next', element, null);
  }

  static error(error: unknown): Event<never> {
    return new Event<never>('error', null, error);
  }

  get isCompleted(): boolean {
    return this.kind === 'completed';
  }

  get isStopEvent(): boolean {
    return this.kind !== 'next';
  }

  toString(): string {
    return this.isCompleted
      ? this.kind
      : `${this.kind}(${textOf(this.isStopEvent ? this.error : this.element)})`;
  }
}

export function send<T>(name: string, event: Event<T>, observer: Observer<T>): void {
  if (!(event instanceof Event)) throw expected(name, 'each event', 'an Event', event);
  if (event.kind === 'next') observer.next(event.element as T);
  else if (event.kind === 'error') observer.error(event.error);
  else observer.complete();
}

/** What `Observable.create` hands to its function. */
export class AnyObserver<T> extends OnNextEmitter<T> {
  on(event: Event<T>): void {
    send('on', event, this._subscriber);
  }
}

import { EMPTY, of, throwError } from '@weirx/core';
import type * as declared from '../declared/notification.js';
import type { Observable } from '../declared/observable.js';
import type {
  CompleteNotification,
  ErrorNotification,
  NextNotification,
  ObservableNotification,
  PartialObserver,
} from '../types.js';
import { callable } from './callable.js';

/** @deprecated Use the strings `'N'`, `'E'` and `'C'`. */
export enum NotificationKind {
  NEXT = 'N',
  ERROR = 'E',
  COMPLETE = 'C',
}

type Kind = 'N' | 'E' | 'C';

let completion: (declared.Notification<never> & CompleteNotification) | undefined;

/** A signal as an object. The exported constructor function wraps it. */
class Notification<T> {
  /** @deprecated Use a plain object. */
  static createNext<T>(value: T): declared.Notification<T> & NextNotification<T> {
    return new Notification('N', value) as declared.Notification<T> & NextNotification<T>;
  }

  /** @deprecated Use a plain object. */
  static createError(error?: any): declared.Notification<never> & ErrorNotification {
    return new Notification('E', undefined, error) as declared.Notification<never> & ErrorNotification;
  }

  /** @deprecated Use a plain object. */
  static createComplete(): declared.Notification<never> & CompleteNotification {
    return (completion ??= new Notification('C') as declared.Notification<never> & CompleteNotification);
  }

  /** @deprecated Check `kind`. */
  readonly hasValue: boolean;

  /** @deprecated Use a plain object. */
  constructor(kind: 'N', value?: T);
  /** @deprecated Use a plain object. */
  constructor(kind: 'E', value: undefined, error: any);
  /** @deprecated Use a plain object. */
  constructor(kind: 'C');
  constructor(
    readonly kind: Kind,
    readonly value?: T,
    readonly error?: any,
  ) {
    this.hasValue = kind === 'N';
  }

  /** Calls the observer's handler for this kind, if it has one. */
  observe(observer: PartialObserver<T>): void {
    return deliver(this as ObservableNotification<T>, observer);
  }

  /** @deprecated Use `observe`. This calls the handler for this kind, if it is given. */
  do(next: (value: T) => void, error?: (error: any) => void, complete?: () => void): void {
    if (this.kind === 'N') return next?.(this.value!);
    return this.kind === 'E' ? error?.(this.error) : complete?.();
  }

  /** @deprecated Use `observe`. */
  accept(next: (value: T) => void, error?: (error: any) => void, complete?: () => void): void;
  /** @deprecated Use `observe`. */
  accept(observer: PartialObserver<T>): void;
  accept(target: any, error?: (error: any) => void, complete?: () => void): void {
    return typeof target?.next === 'function' ? this.observe(target) : this.do(target, error, complete);
  }

  /** @deprecated Use `dematerialize`. This is a stream of the one signal. */
  toObservable(): Observable<T> {
    const { kind, value, error } = this;
    if (kind === 'N') return of(value as T);
    if (kind === 'E') return throwError(() => error);
    if (kind === 'C') return EMPTY;
    throw new TypeError(`Unexpected notification kind ${kind}`);
  }
}

const CallableNotification: typeof declared.Notification = /* @__PURE__ */ callable(Notification, {
  named: (construct) =>
    function Notification(...args) {
      return construct(this, new.target, args);
    },
});
export { CallableNotification as Notification, type Notification as NotificationClass };

/** A notification as plain data. It has all three keys, whatever its kind. */
export function plainNotification(kind: Kind, payload?: unknown): ObservableNotification<any> {
  return {
    kind,
    value: kind === 'N' ? payload : undefined,
    error: kind === 'E' ? payload : undefined,
  } as ObservableNotification<any>;
}

/** Refuses what is no notification, and takes a kind that it does not know for a completion. */
export function checked<T>(notification: ObservableNotification<T>): ObservableNotification<T> {
  const { kind } = notification;
  if (typeof kind !== 'string') throw new TypeError('Invalid notification, missing "kind"');
  return kind === 'N' || kind === 'E' ? notification : { kind: 'C' };
}

export function deliver<T>(notification: ObservableNotification<T>, observer: PartialObserver<T>): void {
  const signal = checked(notification);
  if (signal.kind === 'N') observer.next?.(signal.value);
  else if (signal.kind === 'E') observer.error?.(signal.error);
  else observer.complete?.();
}

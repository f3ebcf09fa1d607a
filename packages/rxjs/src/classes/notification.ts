import { EMPTY, type Observable, of, throwError } from '@weirx/core';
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

let completion: (Notification<never> & CompleteNotification) | undefined;

export class Signal<T> {
  static createNext<T>(value: T): Notification<T> & NextNotification<T> {
    return new Signal('N', value) as Notification<T> & NextNotification<T>;
  }

  static createError(error?: any): Notification<never> & ErrorNotification {
    return new Signal('E', undefined, error) as Notification<never> & ErrorNotification;
  }

  static createComplete(): Notification<never> & CompleteNotification {
    return (completion ??= new Signal('C') as Notification<never> & CompleteNotification);
  }

  readonly hasValue: boolean;

  constructor(kind: 'N', value?: T);
  constructor(kind: 'E', value: undefined, error: any);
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

  /** Calls the handler for this kind, if it is given. */
  do(next: (value: T) => void, error?: (error: any) => void, complete?: () => void): void {
    if (this.kind === 'N') return next?.(this.value!);
    return this.kind === 'E' ? error?.(this.error) : complete?.();
  }

  /** `observe` for an observer, and `do` for handlers. */
  accept(next: (value: T) => void, error?: (error: any) => void, complete?: () => void): void;
  accept(observer: PartialObserver<T>): void;
  accept(target: any, error?: (error: any) => void, complete?: () => void): void {
    return typeof target?.next === 'function' ? this.observe(target) : this.do(target, error, complete);
  }

  /** A stream that gives this signal alone. */
  toObservable(): Observable<T> {
    const { kind, value, error } = this;
    if (kind === 'N') return of(value as T);
    if (kind === 'E') return throwError(() => error);
    if (kind === 'C') return EMPTY;
    throw new TypeError(`Unexpected notification kind ${kind}`);
  }
}

/** @deprecated Use plain `{ kind, value, error }` objects. */
export type Notification<T> = Signal<T>;
/** @deprecated Use plain `{ kind, value, error }` objects. */
export const Notification: typeof Signal = /* @__PURE__ */ callable(Signal, { name: 'Notification' });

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

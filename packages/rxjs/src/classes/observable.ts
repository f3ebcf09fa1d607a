import * as core from '@weirx/core';
import { interopKey } from '@weirx/core/engine';
import * as multicasting from '@weirx/multicast';
import { callable } from './callable.js';
import type { Subject } from './subjects.js';

type Producer<T> = (this: Observable<T>, subscriber: core.Subscriber<T>) => core.TeardownLogic;

function create<T>(subscribe?: Producer<T>): Observable<T> {
  return new core.Observable(subscribe);
}

/** A stream of values over time. It is the engine's own class. */
export type Observable<T> = core.Observable<T>;
export const Observable: {
  new <T>(subscribe?: Producer<T>): Observable<T>;
  readonly prototype: Observable<any>;
  /** @deprecated Use `new Observable()`. */
  create: (...args: any[]) => any;
} = /* @__PURE__ */ callable(core.Observable, { statics: { create } });

/** Has a disconnection let a synchronous source finish, as in RxJS, so that a replay gets all its values. */
export function uninterruptible<C extends object>(connectable: C): C {
  return Object.assign(connectable, { _interruptible: false });
}

class PatientConnectable<T> extends multicasting.ConnectableObservable<T> {
  constructor(source: Observable<T>, subjectFactory: () => Subject<T>) {
    super(source, subjectFactory);
    uninterruptible(this);
  }
}

/** @deprecated Use `connectable`, or `share` in place of `refCount`. */
export type ConnectableObservable<T> = multicasting.ConnectableObservable<T>;
/** @deprecated Use `connectable`, or `share` in place of `refCount`. */
export const ConnectableObservable: {
  new <T>(source: Observable<T>, subjectFactory: () => Subject<T>): ConnectableObservable<T>;
  readonly prototype: ConnectableObservable<any>;
  /** @deprecated Use `new Observable()`. */
  create: (...args: any[]) => any;
} = /* @__PURE__ */ callable(PatientConnectable, {
  name: 'ConnectableObservable',
  native: multicasting.ConnectableObservable,
  statics: { create },
});

/** @deprecated Use `Symbol.observable ?? '@@observable'`. */
export const observable: string | symbol = interopKey;

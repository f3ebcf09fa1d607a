import * as core from '@weirx/core';
import { interopKey } from '@weirx/core/engine';
import * as multicasting from '@weirx/multicast';
import { excusingResult } from '../arguments/teardowns.js';
import type * as declared from '../declared/observable.js';
import { callable } from './callable.js';

function create<T>(subscribe?: (subscriber: core.Subscriber<T>) => core.TeardownLogic): core.Observable<T> {
  return new core.Observable(excusingResult(subscribe));
}

export const Observable: typeof declared.Observable = /* @__PURE__ */ callable(core.Observable, {
  statics: { create },
  prepare: excusingResult,
});

/** Has a disconnection let a synchronous source finish, as in RxJS, so that a replay gets all its values. */
export function uninterruptible<C extends object>(connectable: C): C {
  return Object.assign(connectable, { _interruptible: false });
}

class PatientConnectable<T> extends multicasting.ConnectableObservable<T> {
  constructor(source: core.Observable<T>, subjectFactory: () => core.SubjectLike<T>) {
    super(source, subjectFactory);
    uninterruptible(this);
  }
}

export const ConnectableObservable: typeof declared.ConnectableObservable = /* @__PURE__ */ callable(
  PatientConnectable,
  {
    named: (construct) =>
      function ConnectableObservable(...args) {
        return construct(this, new.target, args);
      },
    native: multicasting.ConnectableObservable,
    statics: { create },
  },
);

/** @deprecated Use `Symbol.observable ?? '@@observable'`. */
export const observable: string | symbol = interopKey;

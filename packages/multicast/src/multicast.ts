import type {
  Observable,
  ObservableInput,
  ObservedValueOf,
  Operator,
  SubjectLike,
  UnaryFunction,
} from '@weirx/core';
import { expected, traced } from '@weirx/core/engine';
import { connecting } from './connect.js';
import { ConnectableObservable } from './connectable-observable.js';

/**
 * Shares the source through a subject, from when `connect()` is called. Given a function, it makes a new
 * subject for each connection. With a `selector` it is `connect`.
 *
 *        -a--b--|    connect() at 3
 *     ^---a--b--|
 *
 * Flow: pauses the source while it has subscribers and all are paused.
 */
export function multicast<T>(
  subject: SubjectLike<T> | (() => SubjectLike<T>),
): UnaryFunction<Observable<T>, ConnectableObservable<T>>;
export function multicast<T, O extends ObservableInput<any>>(
  subject: SubjectLike<T> | (() => SubjectLike<T>),
  selector: (shared: Observable<T>) => O,
): Operator<T, ObservedValueOf<O>>;
export function multicast<T>(
  subject: SubjectLike<T> | (() => SubjectLike<T>),
  selector?: (shared: Observable<T>) => ObservableInput<unknown>,
): Operator<T, unknown> {
  if (typeof subject !== 'function' && typeof subject?.next !== 'function') {
    throw expected('multicast', 'subject', 'a subject or a function that makes one', subject);
  }
  const makeSubject = (): SubjectLike<T> => (typeof subject === 'function' ? subject() : subject);
  return selector
    ? connecting('multicast', selector, makeSubject)
    : traced((source) => new ConnectableObservable(source, makeSubject));
}

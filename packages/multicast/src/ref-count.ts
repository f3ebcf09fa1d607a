import type { Operator } from '@weirx/core';
import { expected, traced } from '@weirx/core/engine';
import type { ConnectableObservable } from './connectable-observable.js';

/**
 * Connects the result of `multicast` or a `publish` operator with its first subscriber, and disconnects it
 * when the last has left.
 *
 *     ^-a--b-!
 *        ^-b--c-!    the source is subscribed from 0 to 10
 *
 * Flow: as `share`.
 */
export function refCount<T>(): Operator<T> {
  return traced((source) => {
    const connectable = source as Partial<ConnectableObservable<T>>;
    if (typeof connectable.refCount === 'function') return connectable.refCount();
    throw expected('refCount', 'its source', 'the result of multicast or a publish operator', source);
  });
}

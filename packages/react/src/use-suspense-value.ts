import { EmptyError } from '@weirx/core';
import { none } from '@weirx/core/engine';
import { useSyncExternalStore } from 'react';
import { lease, leaseOf } from './lease.js';
import type { Source } from './store.js';
import { useStore } from './use-store.js';

/**
 * Gives the latest value of a state or a stream, and suspends the component until there is one. An error goes to the
 * nearest error boundary, as does an `EmptyError` if the stream completes with no value.
 *
 * React keeps nothing of a component that suspends before it has mounted, so make the stream above the boundary.
 */
export function useSuspenseValue<T>(source: Source<T>): T {
  const [store, listen] = useStore(source, 'useSuspenseValue');
  if (!store.state && (leaseOf(store) || !store.hasListeners)) lease(store);
  if (store.read() === none) throw store.isComplete ? new EmptyError() : lease(store).news();
  return useSyncExternalStore(listen, store.read, store.read) as T;
}

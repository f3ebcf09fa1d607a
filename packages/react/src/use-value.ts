import { none } from '@weirx/core/engine';
import { useSyncExternalStore } from 'react';
import type { Source } from './store.js';
import { useStore } from './use-store.js';

/**
 * Gives the latest value of a state or a stream, and renders the component again when that changes. An error goes to
 * the nearest error boundary.
 *
 * `initial` is the value until a stream has given one. It is also the value on the server and during hydration, for a
 * state too; without it, a state gives its current value there.
 */
export function useValue<T>(source: Source<T> & { readonly value: T }): T;
export function useValue<T>(source: Source<T>): T | undefined;
export function useValue<T, I = T>(source: Source<T>, initial: I): T | I;
export function useValue<T>(source: Source<T>, ...initial: unknown[]): unknown {
  const [store, listen] = useStore(source, 'useValue');
  const value = useSyncExternalStore(listen, store.read, initial.length > 0 ? nothing : store.read);
  return value === none ? initial[0] : value;
}

function nothing(): typeof none {
  return none;
}

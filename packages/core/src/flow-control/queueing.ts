import { checkCount, checkFunction, checkSize } from '../checks/arguments.js';
import { reporting } from '../protocol/hooks.js';
import { overflowLimit } from './overflow.js';

export interface PrefetchOptions<T = any> {
  /**
   * How many values may queue before the input is paused: 256 by default. With 0 it reads only what can start at once,
   * which `zip` and `observeOn` cannot do. `Infinity` never pauses or overflows.
   */
  prefetch?: number;
  /** Called with each queued value that is abandoned, oldest first, so that a message can be handed back. */
  onDiscard?: (value: T) => void;
}

/** `T`, in a place from which it is not to be inferred. `NoInfer` would need TypeScript 5.4. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** `PrefetchOptions`, checked and complete. */
export interface Queueing {
  readonly prefetch: number;
  readonly onDiscard?: (value: any) => void;
}

export const defaultPrefetch = 256;

export function queueingOf(name: string, options?: PrefetchOptions, usual = defaultPrefetch): Queueing {
  const prefetch = options?.prefetch ?? usual;
  const onDiscard = options?.onDiscard ?? undefined;
  checkCount(name, 'prefetch', prefetch);
  if (onDiscard !== undefined) checkFunction(name, 'onDiscard', onDiscard);
  return { prefetch, onDiscard };
}

/** For an operator whose values have to queue before anything can be done with them. */
export function alwaysQueueingOf(name: string, options?: PrefetchOptions): Queueing {
  checkSize(name, 'prefetch', options?.prefetch ?? defaultPrefetch);
  return queueingOf(name, options);
}

/** How many values may wait in a queue that has paused its input at `prefetch`, before it fails. */
export function capacityFor(prefetch: number): number {
  return Math.max(overflowLimit, prefetch * 2);
}

/** A callback that throws is reported, and still gets the other values. */
export function discardAll(values: unknown[], { onDiscard }: Queueing): void {
  if (onDiscard) for (const value of values) reporting(() => onDiscard(value));
}

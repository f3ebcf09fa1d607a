import type { Scheduler } from '@weirx/core';
import { ReplaySubject, Subject } from '@weirx/subjects';

/** The engine's window for that of RxJS 4 and RxPY, in which a value that is exactly as old as the window is still kept. */
export function inclusive(window: number | null | undefined): number | undefined {
  return typeof window === 'number' ? window + 0.001 : (window ?? undefined);
}

/** The engine's subject for their `ReplaySubject`. A size of 0 keeps nothing. */
export function replaying<T>(
  size?: number | null,
  window?: number | null,
  scheduler?: Scheduler | null,
): Subject<T> {
  return size === 0
    ? new Subject()
    : new ReplaySubject(size ?? undefined, inclusive(window), scheduler ?? undefined);
}

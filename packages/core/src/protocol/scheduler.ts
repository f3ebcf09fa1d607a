import type { Unsubscribable } from './types.js';

export interface TimestampProvider {
  /** The time in milliseconds, as dates and timestamps count it. */
  now(): number;
}

/** A clock, and a way to run work later by it. Any RxJS scheduler is one. */
export interface Scheduler extends TimestampProvider {
  schedule(task: () => void, delay?: number): Unsubscribable;
  /** A clock that is never set, for measuring durations. Needed only where `now()` can jump or tasks run late. */
  monotonic?(): number;
}

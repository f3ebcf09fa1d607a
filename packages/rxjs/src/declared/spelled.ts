import type { Unsubscribable } from '../types.js';

/** The engine's types, with no name that a library's declarations would need to import. Use them by a private alias. */
export interface Spelled {
  options: {
    /** The clock for every timed source and operator in the subscription, inner streams included. */
    scheduler?: {
      now(): number;
      schedule(task: () => void, delay?: number): Unsubscribable;
      monotonic?(): number;
    };
    /** Aborting it unsubscribes. */
    signal?: AbortSignal;
    /** A `Gate` of `@weirx/core`. Pausing it holds back the sources that can wait. */
    gate?: any;
  };
}

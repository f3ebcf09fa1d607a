// A read that closes a cycle cannot depend on what it read, or the graph would have a loop. It depends on `retry`
// instead, which the next write changes, so a computed recovers once the cycle is gone.
import { signal } from '@preact/signals-core';

export class CycleError extends Error {}

const retry = /* @__PURE__ */ signal(0);
let retried = 0;

/** `met` counts the reads that closed a cycle. */
export const cycles = { met: 0 };

export function meetCycle(): void {
  cycles.met++;
  void retry.value;
}

export function isRetryDue(): boolean {
  return retried !== cycles.met;
}

/** Has all that met a cycle run again. */
export function retryCycles(): void {
  retry.value = retried = cycles.met;
}

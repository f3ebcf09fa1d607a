// A read that closes a cycle cannot depend on what it read, or the graph would have a loop. It depends on `retry`
// instead, which the next write changes, so a computed recovers once the cycle is gone.
import { signal } from '@preact/signals-core';

const retry = /* @__PURE__ */ signal(0);
let retried = 0;

/** `met` counts the reads that closed a cycle. */
export const cycles = { met: 0 };

export function meetCycle(): void {
  cycles.met++;
  void retry.value;
}

/** Has all that met a cycle run again. */
export function retryCycles(): void {
  if (retried !== cycles.met) retry.value = retried = cycles.met;
}

// A shared source gets its last signal out before it is torn down, so its members leave before its cleanup has begun.
import { pending } from '../protocol/pending-cleanup.js';
import type { FanOutGate } from './fan-out-gate.js';

/** Runs `signal`, which tells a gate's members that its feeder has ended. The cleanup which that leaves is pending for each. */
export function passEnd(gate: FanOutGate, signal: () => void): void {
  gate._anticipated = gate.feeder && pending.books && pending.books.anticipate(gate.feeder);
  try {
    gate._endWith(signal);
  } finally {
    gate._anticipated = null;
  }
}

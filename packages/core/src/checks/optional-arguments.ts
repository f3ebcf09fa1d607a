import type { TimestampProvider } from '../protocol/scheduler.js';
import { checkFunction, expected } from './arguments.js';

/** Checks a scheduler, or any other clock, if one is given. */
export function checkClock(name: string, clock: TimestampProvider | null | undefined): void {
  if (clock != null && typeof clock.now !== 'function') {
    throw expected(name, 'scheduler', 'an object with a now method', clock);
  }
}

/** Checks those of the callbacks that are given. */
export function checkCallbacks(name: string, callbacks: Record<string, unknown>): void {
  for (const what in callbacks) if (callbacks[what]) checkFunction(name, what, callbacks[what]);
}

/** Refuses a number, say, where options go: it would be ignored in silence. */
export function checkOptions(name: string, options: unknown): void {
  if (options != null && typeof options !== 'object') throw expected(name, 'options', 'an object', options);
}

import { defaultScheduler, type Scheduler } from '@weirx/core';
import { asFallback, checkNumber } from '@weirx/core/engine';

const eventLoop: Scheduler = /* @__PURE__ */ asFallback(defaultScheduler);

/** The event loop. A subscription's own scheduler takes its place, so code that names it runs in virtual time too. */
export const MainScheduler = { instance: eventLoop, asyncInstance: eventLoop } as const;

export interface On {
  scheduler?: Scheduler;
}

export function toMilliseconds(name: string, what: string, seconds: number): number {
  checkNumber(name, what, seconds);
  // 1.1 × 1000 is not quite 1100, and would be due a tick late.
  return Number((seconds * 1000).toPrecision(15));
}

import type { Scheduler as Clock } from '@weirx/core';
import { animationFrameScheduler, asapScheduler, asyncScheduler, queueScheduler } from '@weirx/schedulers';

export type Scheduler = Clock;

export const Scheduler: Readonly<Record<'async' | 'asap' | 'queue' | 'animationFrame', Scheduler>> = {
  async: asyncScheduler,
  asap: asapScheduler,
  queue: queueScheduler,
  animationFrame: animationFrameScheduler,
};

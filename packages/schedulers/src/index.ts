export { defaultScheduler as asyncScheduler } from '@weirx/core';
export { animationFrameScheduler, asapScheduler, BatchScheduler } from './batch-scheduler.js';
export { HistoricalScheduler } from './historical-scheduler.js';
export { immediateScheduler } from './immediate-scheduler.js';
export { QueueScheduler, queueScheduler } from './queue-scheduler.js';
export { type VirtualTimeOptions, VirtualTimeScheduler } from './virtual-time-scheduler.js';

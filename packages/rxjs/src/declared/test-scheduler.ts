import type { MarbleScheduler } from '../testing/test-scheduler.js';

export * from '../testing/test-scheduler.js';

/** A virtual-time scheduler for marble tests. */
export declare class TestScheduler extends MarbleScheduler {}

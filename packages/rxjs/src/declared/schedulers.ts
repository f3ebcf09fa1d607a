import type { ActionScheduler } from '../schedulers/scheduler.js';
import type { FrameAction, FrameScheduler } from '../schedulers/virtual.js';

export * from '../schedulers/scheduler.js';
export * from '../schedulers/virtual.js';

/** @deprecated Implement `SchedulerLike`. */
export declare class Scheduler extends ActionScheduler {}

/** A scheduler whose time passes only in `flush`. */
export declare class VirtualTimeScheduler extends FrameScheduler {}

/** An action in virtual time. */
export declare class VirtualAction<T> extends FrameAction<T> {}

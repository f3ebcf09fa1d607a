export type { NextObserver as Observer } from '../chain/observer.js';
export { CompositeSubscription } from './composite-subscription.js';
export { Observable, type Subject, subject } from './observable.js';
export * from './operators.js';
export { createScheduler, type Scheduler } from './scheduler.js';
export * from './sinks.js';
export * from './sources.js';

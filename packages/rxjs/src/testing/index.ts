export { type RunHelpers, TestScheduler } from '../declared/test-scheduler.js';
export * from '../deep-paths/in-view/testing.js';

export { type RunHelpers, TestScheduler } from './test-scheduler.js';

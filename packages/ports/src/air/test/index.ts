export { EVENT, Event, type SubscriptionEvent } from './events.js';
export { marble, marble as fromMarble, toMarble } from './marble.js';
export {
  createTestScheduler,
  type TestObservable,
  type TestObserver,
  type TestScheduler,
} from './test-scheduler.js';

export type { OnNextObserver as Observer } from '../chain/observer.js';
export {
  CancellationException,
  ClassCastException,
  CompositeException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  TimeoutException,
} from './exceptions.js';
export { BackpressureMode, BackpressureOverflow } from './flow.js';
export { Notification } from './notification.js';
export { type ConnectableObservable, Observable } from './observable.js';
export { Schedulers, TestScheduler } from './schedulers.js';
export { AsyncSubject, BehaviorSubject, PublishSubject, ReplaySubject, Subject } from './subjects.js';
export {
  CompositeSubscription,
  type Emitter,
  Subscriber,
  Subscription,
  Subscriptions,
} from './subscriptions.js';
export { TestSubscriber } from './test-subscriber.js';
export { TimeUnit } from './time-unit.js';

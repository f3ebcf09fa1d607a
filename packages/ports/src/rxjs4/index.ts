export { ArgumentOutOfRangeError, EmptyError, TimeoutError } from '@weirx/core';
export type { OnNextEmitter as Emitter } from '../chain/emitter.js';
export {
  CompositeDisposable,
  Disposable,
  SerialDisposable,
  SingleAssignmentDisposable,
} from './disposables.js';
export { Notification } from './notification.js';
export { type ConnectableObservable, Observable } from './observable.js';
export { MockObserver, MockObserver as TestObserver, Observer } from './observers.js';
export { ReactiveTest, Recorded, Subscription } from './records.js';
export { Scheduler } from './scheduler.js';
export { CompositeError } from './sources.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';
export { type TestObservable, TestScheduler } from './test-scheduler.js';
export { HistoricalScheduler, VirtualTimeScheduler } from './virtual-time.js';

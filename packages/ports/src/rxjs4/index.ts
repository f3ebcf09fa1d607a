export { ArgumentOutOfRangeError, EmptyError, TimeoutError } from '@weirx/core';
export type { OnNextEmitter as Emitter } from '../chain/emitter.js';
export type { Plan } from '../chain/patterns.js';
export { AnonymousObservable, ConnectableObservable } from './constructors.js';
export {
  CompositeDisposable as BinaryDisposable,
  CompositeDisposable,
  CompositeDisposable as NAryDisposable,
  Disposable,
  RefCountDisposable,
  SerialDisposable,
  SingleAssignmentDisposable,
} from './disposables.js';
export { CompositeError, NotImplementedError, NotSupportedError, ObjectDisposedError } from './errors.js';
export { MockDisposable, MockObserver, MockObserver as TestObserver } from './mocks.js';
export { Notification, Observable } from './observable.js';
export { AnonymousObserver, Observer } from './observers.js';
export type { Pattern } from './patterns.js';
export { ReactiveTest, Recorded, Subscription } from './records.js';
export { Scheduler } from './scheduler.js';
export { config } from './settings.js';
export { helpers } from './small-functions.js';
export {
  AnonymousSubject,
  AsyncSubject,
  BehaviorSubject,
  Pauser,
  ReplaySubject,
  Subject,
} from './subjects.js';
export { type TestObservable, TestScheduler } from './test-scheduler.js';
export { HistoricalScheduler, VirtualTimeScheduler } from './virtual-time.js';

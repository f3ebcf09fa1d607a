export { ArgumentOutOfRangeError, EmptyError, pipe, TimeoutError, UnsubscriptionError } from '@weirx/core';
export { ObjectUnsubscribedError } from '@weirx/subjects';
export type { NextObserver as Observer } from '../chain/observer.js';
// Where a source and an operator share a name, this is the source. `operators` has them all.
export { combineLatest, concat, merge, onErrorResumeNext, race, zip } from './functions.js';
export * from './functions.js';
export * from './operators.js';
export * as operators from './operators.js';
export type { MonoTypeOperatorFunction, OperatorFunction } from './operator-shapes.js';
export { TimeInterval, Timestamp } from './records.js';
export { symbols as Symbol } from './symbols.js';
export { SubscriptionLog, type TestMessage } from './marbles.js';
export { ConnectableObservable, Notification, Observable, type Operator } from './observable.js';
export { Scheduler } from './scheduler.js';
export { AnonymousSubject, AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';
export { Subscriber, Subscription } from './subscriber.js';
export { type ColdObservable, type HotObservable, TestScheduler } from './test-scheduler.js';
export { VirtualAction, VirtualTimeScheduler } from './virtual-time.js';

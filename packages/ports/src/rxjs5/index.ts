export { ArgumentOutOfRangeError, EmptyError, Subscription, TimeoutError } from '@weirx/core';
export { ObjectUnsubscribedError } from '@weirx/subjects';
export type { NextEmitter as Subscriber } from '../chain/emitter.js';
export type { NextObserver as Observer } from '../chain/observer.js';
export * from './functions.js';
export type { Notification } from './methods.js';
export { type ConnectableObservable, Observable } from './observable.js';
export { Scheduler } from './scheduler.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';

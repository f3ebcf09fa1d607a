export type { Plan } from '../chain/patterns.js';
export { CompositeDisposable, Disposable } from './disposables.js';
export type { Notification } from './notification.js';
export { type ConnectableObservable, Observable } from './observable.js';
export { type Emitter, Observer } from './observer.js';
export type { Pattern } from './patterns.js';
export { Scheduler } from './scheduler.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';

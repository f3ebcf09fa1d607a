export { CooperativeScheduler } from '@weirx/cooperative';
export { type ConnectableObservable, Observable } from './observable.js';
export { Observer, Subscription } from './observer.js';
export { Scheduler, scheduler } from './scheduler.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';

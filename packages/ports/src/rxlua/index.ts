export { CooperativeScheduler } from '@weirx/cooperative';
export { type ConnectableObservable, Observable } from './observable.js';
export { Observer, Subscription } from './observer.js';
export { ImmediateScheduler, Scheduler, scheduler, TimeoutScheduler } from './scheduler.js';
export { util } from './small-functions.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';

export { CompositeDisposable, Disposable } from './disposables.js';
export { type ConnectableObservable, Observable } from './observable.js';
export { type Emitter, Observer } from './observer.js';
export { Scheduler } from './scheduler.js';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects.js';

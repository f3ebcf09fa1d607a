export { ArrayObservable, type ConnectableObservable, Observable } from './observable.js';
export { type Emitter, Observer, TestObserver } from './observers.js';
export { AsyncSubject, BehaviorSubject, PublishSubject, ReplaySubject } from './subjects.js';
export { ArraySubscription, type ObserverLike, Subscription } from './subscription.js';

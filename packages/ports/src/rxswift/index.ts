export { Disposable, Disposables, DisposeBag } from './disposables.js';
export { type AnyObserver, Event } from './event.js';
export { type ConnectableObservable, type Handlers, Observable } from './observable.js';
export { MainScheduler } from './scheduler.js';
export {
  AsyncSubject,
  BehaviorRelay,
  BehaviorSubject,
  PublishRelay,
  PublishSubject,
  ReplaySubject,
} from './subjects.js';
export { RxCocoaURLError, URLRequest, URLSession } from './url-session.js';

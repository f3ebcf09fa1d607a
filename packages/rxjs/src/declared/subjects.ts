import type * as native from '@weirx/subjects';
import type { Observer, Operator, TimestampProvider } from '../types.js';
import type { Observable } from './observable.js';
import type { OwnPaused } from './replaceable.js';
import type { Spelled } from './spelled.js';
import type { Subscription } from './subscriber.js';

export * from '../classes/subjects.js';

type Next<T> = (value: T) => void;
type SubscribeOptions = Spelled['options'];

// Each is one of this package's streams, and also the engine's subject of the same name. It repeats `subscribe`, whose type
// would otherwise name the engine's.
type Statics = Pick<typeof Subject, 'create'>;
declare const NativeSubject: new <T>() => Observable<T> & native.Subject<T> & OwnPaused;
declare const NativeBehavior: Statics & (new <T>() => Subject<T> & native.BehaviorSubject<T>);
declare const NativeAsync: Statics & (new <T>() => Subject<T> & native.AsyncSubject<T>);
declare const NativeReplay: Statics & (new <T>() => Subject<T> & native.ReplaySubject<T>);

/** A stream and an observer in one. */
export declare class Subject<T> extends NativeSubject<T> {
  /** @deprecated Joins an observer and a stream into one object. */
  static create: (...args: any[]) => any;

  /** @deprecated Use `observed`. This is a copy of the list: changing it changes nothing. */
  observers: Observer<T>[];
  /** @deprecated It is the subject's own state. */
  isStopped: boolean;
  /** @deprecated It is the subject's own state. */
  hasError: boolean;
  /** @deprecated It is the subject's own state. */
  thrownError: any;

  constructor();

  subscribe(observerOrNext?: Partial<Observer<T>> | Next<T>, options?: SubscribeOptions): Subscription;
  /** @deprecated Pass an observer. */
  subscribe(next?: Next<T> | null, error?: Next<any> | null, complete?: (() => void) | null): Subscription;

  /** @deprecated Write an operator as a function that returns `new Observable()`. */
  lift<R>(operator?: Operator<T, R>): Observable<R>;

  /** The same stream, with no way to send into it. */
  asObservable(): Observable<T>;
}

/** A subject with a current value, which each new subscriber gets at once. */
export declare class BehaviorSubject<T> extends NativeBehavior<T> {
  constructor(value: T);

  subscribe(observerOrNext?: Partial<Observer<T>> | Next<T>, options?: SubscribeOptions): Subscription;
  /** @deprecated Pass an observer. */
  subscribe(next?: Next<T> | null, error?: Next<any> | null, complete?: (() => void) | null): Subscription;
}

/** A subject that emits only its last value, when it completes. */
export declare class AsyncSubject<T> extends NativeAsync<T> {
  constructor();

  subscribe(observerOrNext?: Partial<Observer<T>> | Next<T>, options?: SubscribeOptions): Subscription;
  /** @deprecated Pass an observer. */
  subscribe(next?: Next<T> | null, error?: Next<any> | null, complete?: (() => void) | null): Subscription;
}

/** A subject that gives each new subscriber its last `bufferSize` values, of the last `windowTime` milliseconds. */
export declare class ReplaySubject<T> extends NativeReplay<T> {
  constructor(bufferSize?: number, windowTime?: number, timestampProvider?: TimestampProvider);

  subscribe(observerOrNext?: Partial<Observer<T>> | Next<T>, options?: SubscribeOptions): Subscription;
  /** @deprecated Pass an observer. */
  subscribe(next?: Next<T> | null, error?: Next<any> | null, complete?: (() => void) | null): Subscription;
}

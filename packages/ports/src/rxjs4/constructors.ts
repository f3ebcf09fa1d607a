// The classes whose streams are a static function's or a method's results here.
import { builtBy } from '../chain/built-by.js';
import type { OnNextEmitter } from '../chain/emitter.js';
import type { Cleanup } from '../chain/teardown.js';
import type { Source } from '../chain/types/kind.js';
import { type ConnectableObservable as Connectable, Observable } from './observable.js';
import type { Subject } from './subjects.js';

export type AnonymousObservable<T> = Observable<T>;

export const AnonymousObservable: new <T>(
  produce: (observer: OnNextEmitter<T>) => Cleanup | void,
) => Observable<T> = /* @__PURE__ */ builtBy(
  'AnonymousObservable',
  (produce) => Observable.create(produce),
  (value) => value instanceof Observable,
);

export type ConnectableObservable<T> = Connectable<T>;

export const ConnectableObservable: new <T>(source: Source<T>, subject: Subject<T>) => Connectable<T> =
  /* @__PURE__ */ builtBy(
    'ConnectableObservable',
    (source, subject) => new Observable(source).multicast(subject),
    (value) => value instanceof Observable && 'connect' in value,
  );

// Something for each rule that asks the compiler. The reports must be the same on RxJS and on the drop-in.
import {
  AsyncSubject,
  asyncScheduler,
  BehaviorSubject,
  catchError,
  combineLatest,
  concat,
  concatMap,
  concatMapTo,
  ConnectableObservable,
  defaultIfEmpty,
  defer,
  delay,
  EMPTY,
  EmptyError,
  expand,
  first,
  firstValueFrom,
  forkJoin,
  groupBy,
  last,
  lastValueFrom,
  map,
  merge,
  NEVER,
  Notification,
  Observable,
  of,
  type Operator,
  repeatWhen,
  ReplaySubject,
  Scheduler,
  shareReplay,
  Subject,
  Subscriber,
  Subscription,
  switchMap,
  take,
  takeUntil,
  takeWhile,
  tap,
  throwError,
  TimeoutError,
  toArray,
  UnsubscriptionError,
  VirtualTimeScheduler,
} from 'rxjs';
import { ajax, AjaxError } from 'rxjs/ajax';
import { onErrorResumeNext } from 'rxjs/operators';
import { TestScheduler } from 'rxjs/testing';
import { webSocket, WebSocketSubject } from 'rxjs/webSocket';

export class A extends Observable<1> {}
export class B extends Subject<1> {}
export class C extends BehaviorSubject<1> {}
export class D extends ReplaySubject<1> {}
export class E extends AsyncSubject<1> {}
export class F extends Subscriber<1> {}
export class G extends Scheduler {}
export class H extends Subscription {}
export class I extends VirtualTimeScheduler {}
export class J extends TestScheduler {}
export class K extends WebSocketSubject<1> {}
export class L extends ConnectableObservable<1> {}
export class M extends B {}

const numbers = of(1, 2);
const subject = new Subject<number>();
const current = new BehaviorSubject(1);

Observable.create(() => {});
Subject.create();
BehaviorSubject.create();

firstValueFrom(numbers);
lastValueFrom(numbers);
numbers.pipe(first(), last(), take(1), toArray(), defaultIfEmpty(1), concatMap(of), switchMap(of), delay(1));

numbers.subscribe(async () => numbers.subscribe());
subject.subscribe(() => current.subscribe(() => {}));
subject.pipe(map(() => numbers.subscribe()));
subject
  .pipe(
    takeUntil(NEVER),
    switchMap(() => EMPTY),
  )
  .subscribe();
current.pipe(
  shareReplay(1),
  takeUntil(subject),
  takeWhile(() => true),
);
numbers.pipe(
  catchError((error) => throwError(() => 'text' + error)),
  repeatWhen(() => NEVER),
);
defer(() => numbers);
combineLatest([numbers]);
forkJoin([numbers]);
merge(numbers);
webSocket('/').unsubscribe();
subject.unsubscribe();
current.getValue();
console.log(current.value);
new Subscription().add(subject);
new Subject<number | void>().next();
new ReplaySubject();
new Observable<number>((subscriber) => {
  subscriber.complete();
  subscriber.unsubscribe();
  console.log(subscriber.isStopped);
});
[1].forEach(() => numbers);
export const spread = { ...numbers };
export const exposed = new (class {
  subject = new Subject<1>();
  next = numbers.subscribe(this.handle);
  handle() {}
})();

numbers.subscribe(String, String, String);
subject.subscribe(null, String);
current.subscribe(String, String);
current.subscribe({ next: String });
numbers.pipe(tap(String, String), concatMapTo(numbers), concatMap(of, String), expand(of, 1, asyncScheduler));
numbers.pipe(groupBy(String, String), onErrorResumeNext(numbers));
concat(numbers, asyncScheduler);
numbers.toPromise();
numbers.forEach(String);
numbers.forEach(String, Promise);
export const internals = [
  numbers.source,
  numbers.operator,
  numbers.lift(),
  subject.isStopped,
  current.hasError,
  subject.observers,
];
export const errors = [
  new EmptyError(),
  new TimeoutError(),
  new UnsubscriptionError([]),
  new AjaxError('', null!, null!),
];
export const isEmpty = (error: unknown): error is EmptyError => error instanceof EmptyError;
export const others = [
  new Subscriber(),
  Subscriber.create(),
  new Notification('C'),
  Notification.createNext(1).hasValue,
];
export const request = ajax({ url: '/', crossDomain: true }).pipe(map((response) => response.responseType));
export type Lifted = Operator<1, 1>;

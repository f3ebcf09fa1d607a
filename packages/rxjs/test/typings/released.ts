// Code that compiled against the first release of the drop-in, though not against RxJS.
import * as core from '@weirx/core';
import * as multicast from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import * as subjects from '@weirx/subjects';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
/** Compiles only for a stream of exactly `T`: neither `any` nor `unknown` will do. */
declare function streamOf<T>(): <S extends core.Observable<any>>(
  stream: S & (Same<core.ObservedValueOf<S>, T> extends true ? unknown : never),
) => void;
const numbers = streamOf<number>();
// @ts-expect-error The check can fail.
numbers(rx.of<any>(1));

declare const native: core.Observable<number>;
declare const own: rx.Observable<number>;
declare const subject: rx.BehaviorSubject<number>;

// Values are inferred from either kind of stream to the other.
numbers(
  native.pipe(
    rx.map((n) => n),
    core.filter((n) => n > 0),
    rx.take(1),
  ),
);
numbers(
  own.pipe(
    core.map((n) => n),
    rx.switchMap(() => native),
    core.mergeMap(() => own),
    rx.concatMap(() => subject),
  ),
);
numbers(subject.pipe(core.take(1), multicast.share()));
numbers(new subjects.Subject<number>().pipe(rx.take(1)));
numbers(rx.merge(native, own, subject));
numbers(core.merge(native, own, subject));
numbers(rx.from(rx.firstValueFrom(native)));
numbers(rx.from(core.firstValueFrom(subject)));
numbers(rx.pipe(rx.take<number>(1), core.skip(1), rx.skip(1))(native));

// The classes are assignable as they were.
export const streams: [rx.Observable<number>, core.Observable<number>] = [native, own];
export const subscriptions: [rx.Subscription, core.Subscription] = [native.subscribe(), own.subscribe()];
export const subscribers: [rx.Subscriber<1>, core.Subscriber<1>] = [
  new core.Subscriber(),
  new rx.Subscriber(),
];
export const hot: [subjects.Subject<number>, subjects.BehaviorSubject<number>] = [
  new rx.ReplaySubject(),
  subject,
];
export const published: [rx.ConnectableObservable<number>, multicast.ConnectableObservable<number>] = [
  new multicast.ConnectableObservable(native, () => subject),
  rx.publish<number>()(own),
];
export const grouped: [
  rx.Observable<rx.GroupedObservable<string, number>>,
  core.Observable<core.GroupedObservable<string, number>>,
] = [native.pipe(core.groupBy(String)), own.pipe(rx.groupBy(String))];
export const operators: [rx.OperatorFunction<1, 1>, core.Operator<1>] = [core.take(1), rx.take(1)];

export function generic<O extends rx.ObservableInput<any>>(
  input: O,
): core.Observable<rx.ObservedValueOf<O>>[] {
  return [core.defer(() => input), rx.defer(() => input)];
}

// `pipe` returns what its last operator does.
export function apply<R>(last: (source: rx.Observable<number>) => R): R {
  return own.pipe(rx.take(1), last);
}
export const promise: Promise<number> = own.pipe((source) => rx.firstValueFrom(source));
export const connection = own.pipe(rx.take(1), rx.take(1), rx.take(1), rx.publishLast()).connect();
export const spelledAsStreams = own.pipe<rx.Observable<string>, rx.Observable<number>>(
  rx.map(String),
  rx.map((text) => text.length),
);

// What the engine adds.
declare const scheduler: core.Scheduler;
subject.subscribe(() => {}, { scheduler, signal: AbortSignal.abort(), gate: new core.Gate() });
own.subscribe({}, {} as core.SubscribeOptions);
export const paused: boolean = subject.paused;
subject.whenReady(() => {}).unsubscribe();
new rx.Observable<number>((subscriber) => {
  if (!subscriber.paused) subscriber.listen(native, (n) => subscriber.next(n));
  subscriber.signal.addEventListener('abort', (event) => event.type);
});
export class Throttled extends rx.Subject<number> {
  readonly pausedAtFirst = this.paused;
  override get paused(): boolean {
    return super.paused || !this.observed;
  }
  override subscribe(
    observer?: any,
    options?: core.SubscribeOptions | null | ((error: any) => void),
  ): core.Subscription {
    return super.subscribe(observer, options as core.SubscribeOptions);
  }
}
export class Timed extends rx.Subscriber<number> {
  readonly start = this.scheduler.now();
  override get signal(): AbortSignal {
    return super.signal;
  }
}
export async function loop(): Promise<void> {
  using subscription = own.subscribe();
  for await (const n of subject) n.toFixed();
  void subscription;
}

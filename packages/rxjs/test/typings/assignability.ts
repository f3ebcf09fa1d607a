// Code that compiles against RxJS, or is refused by it. The drop-in must take it the same way.
import * as rx from 'rxjs';
import * as op from 'rxjs/operators';

declare const n: rx.Observable<number>;
declare const user: rx.Observable<{ id: number }>;

// The expected type reaches the last operator.
export const literal: rx.Observable<{ kind: 'a' }> = n.pipe(op.map(() => ({ kind: 'a' })));
export const literalInner: rx.Observable<'a' | 'b'> = n.pipe(
  op.switchMap(() => rx.of('a' as const)),
  op.startWith('b' as const),
);
export const widened: rx.Observable<number | string> = n;
export const subject: rx.Subject<number> = new rx.BehaviorSubject(1);
export const sink: rx.Subject<number> = n.pipe(op.take(1)) as rx.Subject<number>;
export const connectable = n.pipe(op.publish()) as rx.ConnectableObservable<number>;

export function generic<T>(source: rx.Observable<T>, input: rx.ObservableInput<T>): rx.Observable<T> {
  return rx
    .merge(
      source,
      rx.from(input),
      rx.defer(() => source),
    )
    .pipe(
      op.switchMap((x) => rx.of(x)),
      op.catchError(() => input),
    );
}

class Doubling extends rx.Subscriber<number> {
  protected override _next(value: number): void {
    if (!this.isStopped) this.destination.next(value * 2);
  }
}

export class Store<T> extends rx.Observable<T> implements rx.Observer<T> {
  override lift<R>(operator: rx.Operator<T, R>): Store<R> {
    return Object.assign(new Store<R>(), { source: this, operator });
  }
  next(): void {
    this.lift({
      call: (subscriber: rx.Subscriber<number>, source) => source.subscribe(new Doubling(subscriber)),
    });
  }
  error(): void {}
  complete(): void {}
}

export class Emitter<T> extends rx.BehaviorSubject<T> {
  override subscribe(next?: any, error?: any, complete?: any): rx.Subscription {
    return super.subscribe(next, error, complete);
  }
  override next(value: T): void {
    super.next(value);
  }
  override get value(): T {
    return this.getValue();
  }
}

export class OwnScheduler implements rx.SchedulerLike {
  now = Date.now;
  schedule<T>(
    work: (this: rx.SchedulerAction<T>, state?: T) => void,
    delay?: number,
    state?: T,
  ): rx.Subscription {
    return rx.queueScheduler.schedule(work, delay, state);
  }
}

export function refused(): void {
  // @ts-expect-error The operator takes other values.
  n.pipe(op.map((x: string) => x));
  // @ts-expect-error It is no stream.
  n.pipe(op.mergeMap(() => 1));
  // @ts-expect-error It is no stream.
  rx.from(1);
  // @ts-expect-error It needs a value.
  new rx.Subject<number>().next();
  // @ts-expect-error It needs a first value.
  new rx.BehaviorSubject();
  // @ts-expect-error There is no such key.
  user.pipe(op.distinctUntilKeyChanged('nope'));
  // @ts-expect-error It needs `refCount`.
  op.shareReplay({ bufferSize: 1 });
  // @ts-expect-error It is no scheduler.
  rx.timer(1, 1, {});
}

// A subclass may have members of its own where the engine has getters.
export class Player extends rx.Subject<number> {
  paused = false;
}
export class Recorder extends rx.ReplaySubject<number> {
  get paused(): rx.Observable<boolean> {
    return rx.of(true);
  }
}
export class Later extends rx.Subscriber<number> {
  readonly paused = new rx.BehaviorSubject(false);
  constructor(
    readonly scheduler: rx.SchedulerLike,
    public signal: AbortSignal,
  ) {
    super();
  }
}

export const kinds = n.pipe<{ kind: 'a' }>(op.map(() => ({ kind: 'a' })));
const same = op.take<number>(1);
export const spelledOut = [
  n.pipe<1, 2, 3, 4>(op.mapTo(1), op.mapTo(2), op.mapTo(3), op.mapTo(4)) satisfies rx.Observable<4>,
  n.pipe<number, number, number, number, number, number, number, number, 9>(
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    op.mapTo(9),
  ) satisfies rx.Observable<9>,
];

declare const untyped: (source: rx.Observable<number>) => any;
n.pipe(untyped).subscribe((value) => value);
n.pipe(
  same,
  untyped,
  op.map((value) => value),
).subscribe((value) => value);
n.pipe(same, (source): any => source).pipe(op.tap((value) => value));

// @ts-expect-error An operator must be called.
n.pipe(rx.toArray);

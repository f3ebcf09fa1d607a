// Compiled once against RxJS and once against the drop-in. The declarations that come out must be the same.
import * as rx from 'rxjs';
import { ajax } from 'rxjs/ajax';
import { fromFetch } from 'rxjs/fetch';
import * as op from 'rxjs/operators';
import { TestScheduler } from 'rxjs/testing';
import { webSocket } from 'rxjs/webSocket';

declare const n: rx.Observable<number>;
declare const s: rx.Observable<string>;
declare const mixed: rx.Observable<string | number | null>;
declare const nested: rx.Observable<rx.Observable<number>>;
declare const user: rx.Observable<{ id: number; address: { city: string } }>;
declare const list: rx.Observable<number>[];
declare const anything: any;
declare const clock: rx.SchedulerLike;
declare const emitter: NodeJS.EventEmitter;
declare function isText(value: unknown): value is string;

export const values = {
  of: [
    rx.of(),
    rx.of(null),
    rx.of(undefined),
    rx.of(1),
    rx.of(1, 'a'),
    rx.of<string>(),
    rx.of(anything),
  ] as const,
  ofScheduled: [rx.of(clock), rx.of(1, 'a', clock), rx.of(...list), rx.of([1]), rx.of({ a: 1 })] as const,
  from: [
    rx.from([1]),
    rx.from('a'),
    rx.from(Promise.resolve(1)),
    rx.from(new Map([[1, 'a']])),
    rx.from(anything),
  ] as const,
  fromMore: [
    rx.from(n, clock),
    rx.from(new rx.Subject<1>()),
    rx.from(anything as AsyncIterable<1>),
    rx.from(anything as typeof n | typeof s),
    rx.from([1, 'a'] as const),
  ] as const,
  small: [
    rx.EMPTY,
    rx.NEVER,
    rx.empty(clock),
    rx.never(),
    rx.range(1),
    rx.throwError(() => 1),
    rx.throwError(1, clock),
  ] as const,
  timers: [
    rx.timer(1),
    rx.timer(1, 1),
    rx.timer(new Date(), undefined, clock),
    rx.interval(),
    rx.animationFrames(),
  ] as const,
  pairs: [rx.pairs({ a: 1, b: 'x' }), rx.pairs([1]), rx.pairs(5)] as const,
  generate: [
    rx.generate(
      1,
      (x) => x < 3,
      (x) => x + 1,
    ),
    rx.generate(
      1,
      (x) => x < 3,
      (x) => x + 1,
      (x) => `${x}`,
    ),
    rx.generate({ initialState: 1, iterate: (x) => x }),
    rx.generate({ initialState: 1, iterate: (x: number) => x, resultSelector: (x: number) => `${x}` }),
  ] as const,
  lazy: [
    rx.defer(() => (anything ? n : s)),
    rx.defer(async () => 1),
    rx.iif(() => true, n, s),
    rx.using(
      () => {},
      () => n,
    ),
    rx.scheduled([1], clock),
    rx.defer(() => anything),
  ] as const,
  events: [
    rx.fromEvent(document, 'click'),
    rx.fromEvent<MouseEvent>(document.body, 'click', { once: true }),
    rx.fromEvent(emitter, 'x'),
    rx.fromEvent<1>(emitter, 'x'),
    rx.fromEvent(emitter, 'x', (a: 1) => a),
    rx.fromEvent(document.querySelectorAll('a'), 'x', (e) => e.type),
    rx.fromEventPattern<1>(() => {}),
    rx.fromEvent(anything, 'x'),
  ] as const,
  bound: [
    rx.bindCallback((_: 1, done: (a: 2, b: 3) => void) => done(2, 3))(1),
    rx.bindCallback((done: () => void) => done())(),
    rx.bindNodeCallback((done: (error: any, a: 2) => void) => done(null, 2), clock)(),
  ] as const,
  promises: [
    rx.firstValueFrom(n),
    rx.lastValueFrom(n, { defaultValue: 'a' }),
    n.toPromise(),
    n.forEach(() => {}),
  ] as const,
};

export const joins = {
  combineLatest: [
    rx.combineLatest([n, s]),
    rx.combineLatest(n, s),
    rx.combineLatest({ n, s }),
    rx.combineLatest([]),
    rx.combineLatest({}),
    rx.combineLatest(anything),
    rx.combineLatest(list),
    rx.combineLatest([n, s], (a, b) => a + b),
    rx.combineLatest(n, s, (a, b) => a + b),
    rx.combineLatest([n, s], clock),
    rx.combineLatest([n, s] as const),
  ] as const,
  forkJoin: [
    rx.forkJoin([n, s]),
    rx.forkJoin(n, s),
    rx.forkJoin({ n, p: Promise.resolve('') }),
    rx.forkJoin([]),
    rx.forkJoin({}),
    rx.forkJoin(anything),
    rx.forkJoin(list),
    rx.forkJoin([n, s], (a, b) => a + b),
    rx.forkJoin(n),
  ] as const,
  zip: [rx.zip(n, s), rx.zip([n, s]), rx.zip(...list), rx.zip(n, s, (a, b) => a + b)] as const,
  concat: [rx.concat(n, s), rx.concat(n, ['a'], clock), rx.concat(...list), rx.concat()] as const,
  merge: [rx.merge(n, s), rx.merge(n, s, 2), rx.merge(n, s, 2, clock), rx.merge(...list, s)] as const,
  others: [
    rx.race(n, s),
    rx.race([n, s]),
    rx.onErrorResumeNext(n, s),
    rx.partition(mixed, isText),
    rx.partition(n, (x) => x > 1),
    rx.connectable(n),
  ] as const,
};

export const operators = {
  map: [
    n.pipe(op.map((x, i) => [x, i] as const)),
    n.pipe(
      op.map(
        function () {
          return this.a;
        },
        { a: '' },
      ),
    ),
    n.pipe(op.mapTo('a')),
    user.pipe(op.pluck('address', 'city')),
    user.pipe(op.pluck('nope')),
  ] as const,
  filter: [
    mixed.pipe(op.filter(isText)),
    mixed.pipe(op.filter(Boolean)),
    mixed.pipe(op.filter((x) => x !== null)),
    mixed.pipe(op.filter(isText, {})),
    mixed.pipe(op.takeWhile(isText)),
    mixed.pipe(op.takeWhile(Boolean)),
    mixed.pipe(op.takeWhile(Boolean, true)),
    mixed.pipe(op.takeWhile(isText, true)),
    mixed.pipe(op.skipWhile(Boolean)),
    n.pipe(op.skipWhile(() => true)),
  ] as const,
  picks: [
    mixed.pipe(op.first()),
    mixed.pipe(op.first(isText)),
    mixed.pipe(op.first(isText, false)),
    n.pipe(op.first(null, 'a')),
    mixed.pipe(op.last(Boolean)),
    n.pipe(op.last((x) => x > 1, 'a')),
    mixed.pipe(op.single(Boolean)),
    n.pipe(op.elementAt(1, 'a')),
    mixed.pipe(op.find(isText)),
    mixed.pipe(op.findIndex(Boolean)),
    mixed.pipe(op.every(Boolean)),
  ] as const,
  folds: [
    n.pipe(op.scan((a, x) => a + x)),
    n.pipe(op.scan((a, x) => a + x, '')),
    n.pipe(op.reduce((a: number[], x) => [...a, x], [])),
    n.pipe(op.reduce((_, x) => `${x}`, null as string | null)),
    n.pipe(op.count()),
    n.pipe(op.max()),
    n.pipe(op.toArray()),
    n.pipe(op.isEmpty()),
    n.pipe(op.sequenceEqual([1])),
    n.pipe(op.pairwise()),
    n.pipe(op.ignoreElements()),
    n.pipe(op.defaultIfEmpty(null)),
  ] as const,
  flatten: [
    n.pipe(op.mergeMap(() => s)),
    n.pipe(op.mergeMap((x) => (x ? s : n), 2)),
    n.pipe(
      op.mergeMap(
        () => s,
        (a, b) => a + b,
      ),
    ),
    n.pipe(op.concatMap(async (x) => x)),
    n.pipe(op.switchMap((x) => (x ? rx.EMPTY : ['a']))),
    n.pipe(
      op.exhaustMap(
        () => s,
        (a, b) => [a, b] as const,
      ),
    ),
    n.pipe(op.switchMap(() => anything)),
    n.pipe(op.mergeMapTo(s)),
    n.pipe(op.concatMapTo(s, (a, b) => a + b)),
    n.pipe(op.switchMapTo(s)),
    n.pipe(op.expand(() => n)),
    n.pipe(op.mergeScan((a) => [a], '')),
    n.pipe(op.switchScan((a) => [a], '')),
  ] as const,
  flattenAll: [
    nested.pipe(op.mergeAll()),
    nested.pipe(op.concatAll()),
    nested.pipe(op.switchAll()),
    nested.pipe(op.exhaust()),
    nested.pipe(op.zipAll()),
    nested.pipe(op.combineAll((a) => `${a}`)),
  ] as const,
  combine: [
    n.pipe(op.combineLatestWith(s)),
    n.pipe(op.combineLatest([s], (a, b) => a + b)),
    n.pipe(op.zipWith(s, n)),
    n.pipe(op.zip(s)),
    n.pipe(op.withLatestFrom(s)),
    n.pipe(op.withLatestFrom(s, (a, b) => a + b)),
    n.pipe(op.mergeWith(s)),
    n.pipe(op.merge(s, 1, clock)),
    n.pipe(op.concat(s, clock)),
    n.pipe(op.raceWith(s)),
    n.pipe(op.race([s])),
    n.pipe(op.onErrorResumeNext(s)),
  ] as const,
  edges: [
    n.pipe(op.startWith(null)),
    n.pipe(op.startWith('a', true)),
    n.pipe(op.startWith('a', clock)),
    n.pipe(op.startWith<number>()),
    n.pipe(op.endWith('a')),
    n.pipe(op.endWith(clock)),
  ] as const,
  batches: [
    n.pipe(op.bufferTime(1, null, 2, clock)),
    n.pipe(op.bufferCount(1)),
    n.pipe(op.bufferToggle(s, (x) => [x.length])),
    n.pipe(op.windowTime(1)),
    n.pipe(op.window(s)),
    mixed.pipe(op.groupBy(isText)),
    user.pipe(op.groupBy((x) => x.id, { element: (x) => x.address })),
    n.pipe(
      op.groupBy(
        String,
        (x) => [x],
        () => s,
      ),
    ),
  ] as const,
  time: [
    n.pipe(op.timeout(1)),
    n.pipe(op.timeout({ each: 1, with: () => s })),
    n.pipe(op.timeout({ first: 1, meta: 'a', with: ({ meta }) => [meta] })),
    n.pipe(op.timeoutWith(1, s)),
    n.pipe(op.timestamp()),
    n.pipe(op.timeInterval()),
    n.pipe(
      op.delayWhen(() => s, s),
      op.throttleTime(1, undefined, { trailing: true }),
      op.observeOn(rx.asapScheduler),
    ),
  ] as const,
  errors: [
    n.pipe(op.catchError(() => s)),
    n.pipe(op.catchError((_, caught) => caught)),
    n.pipe(op.catchError(() => rx.throwError(() => 1))),
    n.pipe(
      op.retry({ delay: () => s }),
      op.retryWhen((e) => e),
      op.repeatWhen((e) => e),
    ),
    n.pipe(op.materialize(), op.dematerialize()),
    n.pipe(
      op.materialize(),
      op.map((x) => x.kind),
    ),
  ] as const,
  sharing: [
    n.pipe(op.share({ connector: () => new rx.ReplaySubject(1) })),
    n.pipe(op.shareReplay({ refCount: true })),
    n.pipe(op.connect((x) => x.pipe(op.map(String)))),
    n.pipe(op.publish(), op.refCount()),
    n.pipe(op.publishReplay(1)),
    op.publishLast<1>()(rx.of(1 as const)),
    op.partition((x: number) => x > 1)(n),
  ] as const,
  piped: [
    n.pipe(),
    new rx.Subject<1>().pipe(op.tap()),
    new rx.BehaviorSubject(1).pipe(),
    n.pipe(anything as rx.OperatorFunction<any, any>),
    rx.pipe(
      op.map((x: number) => `${x}`),
      op.take(1),
    )(n),
    n.pipe(anything),
    n.pipe<string>(op.map((x) => `${x}`)),
    n.pipe(op.take(1), anything),
    n.pipe(op.map(String), anything, op.take(1)),
    n.pipe(
      op.tap(console.log),
      op.distinctUntilChanged((a, b) => a === b, String),
    ),
  ] as const,
};

export const objects = {
  subjects: [
    new rx.Subject(),
    new rx.Subject<void>().asObservable(),
    new rx.BehaviorSubject(1).value,
    new rx.ReplaySubject<1>(1),
    new rx.AsyncSubject<1>().observers,
  ] as const,
  made: [
    new rx.Observable<1>((subscriber) => subscriber.next(1)),
    new rx.Observable(),
    new rx.Subscription(),
    rx.Subscription.EMPTY,
    rx.Subscriber.create<1>(),
    rx.asyncScheduler.schedule(
      function (state) {
        this.schedule(state);
      },
      0,
      1,
    ),
    new rx.TimeoutError<1>().info,
    rx.Notification.createNext(1).value,
    new rx.VirtualTimeScheduler(rx.VirtualAction, 1).frame,
  ] as const,
  narrowed: (x: unknown) =>
    x instanceof rx.Subject
      ? x.asObservable()
      : x instanceof rx.UnsubscriptionError
        ? x.errors
        : rx.isObservable(x)
          ? x
          : null,
  network: [
    ajax.getJSON<1>(''),
    ajax<1>({ url: '' }).pipe(op.map((x) => x.response)),
    fromFetch(''),
    fromFetch('', { selector: (x) => x.text() }),
    webSocket<1>('').multiplex(String, String, Boolean),
  ] as const,
  testing: new TestScheduler(() => {}).run(
    ({ cold, hot }) => [cold('a').pipe(), hot('a', { a: 1 }).pipe()] as const,
  ),
};

type Shown<T> = { [K in keyof T]: T[K] } & {};
declare function show<T extends unknown[]>(): Shown<T>;
export const utilities =
  show<
    [
      rx.Cons<1, [2]>,
      rx.Head<[1, 2]>,
      rx.Tail<[1, 2]>,
      rx.Head<1[]>,
      rx.Tail<1[]>,
      rx.Tail<[]>,
      rx.ObservedValueOf<string[]>,
      rx.ObservedValueUnionFromArray<[typeof n, typeof n]>,
      rx.ObservedValueTupleFromArray<[typeof n, typeof s]>,
      rx.ValueFromArray<1[]>,
      rx.ValueFromNotification<rx.ObservableNotification<1>>,
      rx.TruthyTypesOf<0 | 1>,
    ]
  >();

// The overloads that rxjs4-differential.test.ts leaves out, and a scheduler in each place that takes one.
import { add, byCode, connected, fed, odd, opened, size, type Step, withoutCalls } from './differential.js';
import { compare } from './rxjs4-stage.js';

const twice = (stream, join) => join(stream, stream);

const overloads: Step[] = [
  (s, { O, scheduler }) => O.empty(scheduler).concat(s),
  (s, { O, scheduler, n }) => O.just(n, scheduler).concat(s),
  (_, { O, scheduler, n }) => O.return(n, scheduler),
  (s, { O, scheduler }) => O.throw('e', scheduler).catch(s),
  (_, { O, scheduler, n }) => O.range(n, 2, scheduler),
  (_, { O, scheduler, n }) => O.range(n, 0, scheduler),
  (_, { O, n }) => O.range(n, -1),
  (_, { O, scheduler, n }) => O.repeat(7, n - 1, scheduler),
  (_, { O, scheduler, n }) => O.repeat(7, null, scheduler).take(n),
  (_, { O, scheduler, n }) => O.repeat(7, -1, scheduler).take(n),
  (_, { O, scheduler, f }) => O.from([1, 2], f(add), 'this', scheduler),
  (_, { O, scheduler }) => O.from('ab', undefined, undefined, scheduler),
  (_, { O, n, f }) => O.from({ length: n }, f(add)),
  (_, { O, n }) => O.from(new Map([[1, n]])),
  (_, { O, scheduler, n }) => O.fromArray([1, n], scheduler),
  (_, { O, scheduler, n }) => O.ofWithScheduler(scheduler, 1, n),
  (_, { O, scheduler, n }) => O.pairs({ a: 1, b: n }, scheduler),
  (_, { O, scheduler, n, f }) =>
    O.generate(
      0,
      f((x) => x < n),
      f((x) => x + 1),
      f(size),
      scheduler,
    ),
  (_, { O, scheduler, n, f }) =>
    O.generateWithRelativeTime(
      0,
      f((x) => x < n),
      f((x) => x + 1),
      f(size),
      f((x) => x * 1000),
      scheduler,
    ),
  (_, { O, scheduler, n, f }) =>
    O.generateWithAbsoluteTime(
      0,
      f((x) => x < n),
      f((x) => x + 1),
      f(size),
      f((x) => new Date(2000 + x * 1000)),
      scheduler,
    ),
  (_, { O, scheduler, n }) => O.interval(n * 1000, scheduler).take(3),
  (_, { O, scheduler, n }) => O.timer(n * 1000, scheduler),
  (_, { O, scheduler }) => O.timer(-1, scheduler),
  (_, { O, scheduler, n }) => O.timer(n * 1000, undefined, scheduler),
  (_, { O, scheduler }) => O.timer(new Date(4000), scheduler),
  (_, { O, scheduler, n }) => O.timer(new Date(4000), n * 1000, scheduler).take(4),
  (_, { O, scheduler, n }) => O.timer(0, n * 1000, scheduler).take(2),
  (_, { O, scheduler, n, f }) =>
    O.start(
      f(() => n),
      'this',
      scheduler,
    ),
  (_, { O, scheduler, n, f }) => O.toAsync(f(add), 'this', scheduler)(1, n),
  (_, { O, n, f }) => O.fromCallback((x, done) => done(x, n), null, f(add))(7),
  (_, { O, n }) => O.fromCallback((done) => done(n, 2))(),
  (_, { O }) => O.fromCallback((done) => done())(),
  (_, { O, n }) => O.fromNodeCallback((done) => done(n > 2 ? 'e' : null, n, 2))(),
  (_, { O, n, f }) => O.fromNodeCallback((done) => done(null, n, 2), null, f(add))(),
  (s, { O, scheduler, n, f }) =>
    O.if(
      f(() => n > 1),
      s,
      scheduler,
    ),
  (s, { O, n, f }) =>
    O.if(
      f(() => n > 1),
      s,
    ),
  (s, { O, scheduler, n, f }) =>
    O.case(
      f(() => n),
      { 1: s },
      scheduler,
    ),
  (s, { O, n, f }) =>
    O.case(
      f(() => n),
      { 1: s },
    ),
  (s, { O, f }) => O.defer(f(() => s)),
  (s, { O, other, cold }) => O.merge(s, other, cold),
  (s, { O, cold }) => O.merge([s, cold]),
  (s, { O, scheduler, cold }) => O.merge(scheduler, s, cold),
  (s, { O, scheduler, cold }) => O.merge(scheduler, [s, cold]),
  (s, { O, cold }) => O.merge(null, s, cold),
  (_, { O }) => O.merge(),
  (s, { O, cold }) => O.concat(s, cold),
  (s, { O, cold }) => O.concat([cold, s]),
  (_, { O }) => O.concat(),
  (s, { O, other, cold }) => O.amb(s, other, cold),
  (s, { O, cold }) => O.amb([s, cold]),
  (s, { O, cold }) => O.catch(s, cold),
  (_, { O }) => O.catch(),
  (s, { O, other, cold }) => O.onErrorResumeNext([s, cold, other]),
  (s, { O, cold }) => O.mergeDelayError([s, cold]),
  (s, { O, cold }) => O.forkJoin(s, cold),
  (s, { O, cold, f }) => O.forkJoin(s, cold, f(add)),
  (_, { O }) => O.forkJoin([]),
  (s, { O, cold, f }) => O.when([s.thenDo(f(size)), cold.thenDo(size)]),
  (_, { Rx, scheduler, n }) => Rx.Notification.createOnNext(n).toObservable(scheduler),
  (_, { Rx, scheduler }) => Rx.Notification.createOnError('e').toObservable(scheduler),

  (s, { Rx, f }) => s.do(Rx.Observer.create(f(size), f(size), f(size))),
  (s, { Rx, f }) => s.do(Rx.Observer.create(f(size), f(size), f(size)).checked()),
  (s, { f }) => s.do({ onNext: f(size), onError: f(size), onCompleted: f(size) }),
  (s, { f }) => s.do(null, f(size)),
  (s, { f }) => s.do(null, null, f(size)),
  (s, { f }) => s.doOnError(f(size), 'this'),
  (s, { Rx }) => s.do(new Rx.Subject()),
  (s, { n }) => s.let((source) => source.skip(n)),
  (s) => s.map(7),
  (s) => s.map((x) => ({ a: odd(x) ? [x] : undefined })).pluck('a', 0),
  (s, { scheduler }) => s.take(0, scheduler),
  (s, { scheduler, n }) => s.take(n, scheduler),
  (s) => s.takeLast(0),
  (s) => s.skipLast(0),
  (s) => s.takeLastBuffer(0),
  (s, { n }) => s.slice(n),
  (s, { n }) => s.slice(n, n),
  (s, { scheduler }) => s.startWith(scheduler, 7, 8),
  (s, { scheduler }) => s.startWith(scheduler),
  (s) => s.startWith(),
  (s, { n }) => s.defaultIfEmpty(n),
  (s) => s.distinct(),
  (s) => s.distinct(null, (a, b) => a < b),
  (s) =>
    s
      .map((x) => [x])
      .distinct()
      .distinctUntilChanged(),
  (s) => s.count(),
  (s) => s.sum(),
  (s) => s.average(),
  (s) => s.min(),
  (s, { f }) => s.maxBy(f(odd)),
  (s, { f }) =>
    s.minBy(
      f(size),
      f((a, b) => (a % 2) - (b % 2)),
    ),
  (s, { n }) => s.includes(n),
  (s, { n }) => s.indexOf(n),
  (s, { n }) => s.lastIndexOf(n),
  (s) => s.first(),
  (s) => s.last(),
  (s) => s.toSet(),
  (s, { f }) => s.toMap(f(odd)),
  (s) => s.ignoreElements(),
  (s) => s.materialize().map(String),
  (s) => s.sequenceEqual([1, 2]),
  (s, { cold }) => s.sequenceEqual(cold),
  (s, { cold }) => s.onErrorResumeNext(cold),
  (s, { f }) => s.withLatestFrom(s, f(add)),
  (s, { other, cold, f }) => s.withLatestFrom([other, cold], f(add)),
  (s, { other, cold }) => s.withLatestFrom(other, cold),
  (s, { cold }) => s.amb(cold),
  (_, { O, n }) =>
    O.just(1)
      .concat(O.throw('e'))
      .retryWhen((errors) => errors.take(n)),
  (_, { O, n }) => O.just(1).repeatWhen((ends) => ends.take(n)),
  (_, { O, n, scheduler }) => O.just(1).repeatWhen((ends) => ends.delay(1000, scheduler).take(n)),
  (s, { Rx, scheduler }) => fed(new Rx.BehaviorSubject(7), s).timeout(0, scheduler),
  (s, { O, cold }) => s.sample(cold.catch(O.empty())),
  (s, { cold }) => s.buffer(cold),
  (s, { cold }) => opened(s.window(cold)),
  (s, { cold }) => s.buffer(cold, () => cold),
  (s, { cold }) =>
    s.join(
      cold,
      () => cold,
      () => cold,
      add,
    ),
  (_, { O, n }) => twice(O.range(0, n).share(), (a, b) => a.zip(b, add)),
  (_, { O }) => twice(O.of(1, 2, 3).publish().refCount(), (a, b) => a.merge(b.skip(1))),
  (_, { O, n }) => twice(O.range(0, 4).shareValue(7), (a, b) => O.forkJoin(a.take(n), b.count())),
  (s, { cold }) => s.merge(cold),
  (s, { n, f }) =>
    s.flatMap(
      f((x) => [x, n]),
      f(add),
    ),
  (s) => s.flatMap([7, 8]),
  (s, { cold }) => s.concatMap(cold),
  (s, { n, f }) =>
    s.concatMap(
      f((x) => [x, n]),
      f(add),
      'this',
    ),
  (s, { cold }) => s.flatMapLatest(cold),
  (s, { cold }) => s.flatMapFirst(cold),
  (s, { cold, f }) =>
    s.flatMapFirst(
      f(() => cold),
      f(add),
      'this',
    ),
  (s, { cold, n }) => s.flatMapWithMaxConcurrent(n, cold),
  (s, { cold, n, f }) =>
    s.flatMapWithMaxConcurrent(
      n,
      f(() => cold),
      f(add),
      'this',
    ),
  (s, { cold, f }) =>
    s.concatMapObserver(
      f(() => cold),
      f(() => cold),
      f(() => cold),
      'this',
    ),
  (s, { cold }) => s.map(() => cold).mergeAll(),
  (s, { cold }) => s.map(() => cold).concatAll(),
  (s, { cold }) => s.map(() => cold).switchFirst(),
  (_, { cold }) => cold.retry(0),
  (_, { cold }) => cold.repeat(0),
  (_, { cold }) => cold.repeat(-1).take(4),
  (s, { f }) => opened(s.groupBy(f(odd))),
  (s, { cold, f }) =>
    opened(
      s.groupByUntil(
        f(odd),
        f(size),
        f(() => cold),
      ),
    ),
  (s) => opened(s.groupBy(odd).take(1)),

  (s, { n }) => s.bufferWithCount(n),
  (s, { n }) => opened(s.windowWithCount(n)),
  (s, { cold }) => opened(s.window(() => cold)),
  (s, { other, n }) => opened(s.window(other).take(n)),
  (s, { scheduler, n }) => s.bufferWithTime(n * 1000, scheduler),
  (s, { scheduler, n }) => s.bufferWithTime(n * 1000, null, scheduler),
  (s, { scheduler, n }) => s.bufferWithTimeOrCount(3000, n, scheduler),
  (s, { scheduler, n }) => opened(s.windowWithTime(n * 1000, scheduler)),
  (s, { scheduler, n }) => opened(s.windowWithTime(n * 1000, null, scheduler)),
  (s, { scheduler, n }) => opened(s.windowWithTime(n * 1000, scheduler).take(2)),
  (s, { scheduler, n }) => opened(s.windowWithTimeOrCount(3000, n, scheduler)),
  (s, { scheduler, n }) => s.delay(n * 1000, scheduler),
  (s, { scheduler }) => s.delay(0, scheduler),
  (s, { scheduler, n }) => s.delaySubscription(n * 1000, scheduler),
  (s, { scheduler }) => s.delaySubscription(new Date(2200), scheduler),
  (s, { scheduler, n }) => s.debounce(n * 1000, scheduler),
  (s, { scheduler, n }) => s.throttle(n * 1000, scheduler),
  (s, { scheduler, n }) => s.sample(n * 1000, scheduler),
  (s, { scheduler, n }) => s.timeout(n * 1000, scheduler),
  (s, { scheduler, n }) => s.timeout(n * 1000, null, scheduler),
  (s, { scheduler, cold, n }) => s.timeout(n * 1000, cold, scheduler),
  (s, { scheduler, n }) => s.timeout(n * 1000, new RangeError(), scheduler),
  (s, { cold, f }) =>
    s.timeout(
      cold,
      f(() => cold),
    ),
  (s, { other, cold, f }) =>
    s.timeout(
      f(() => cold),
      other,
    ),
  (s, { scheduler, n }) => s.takeWithTime(n * 1000, scheduler),
  (s, { scheduler, n }) => s.takeUntilWithTime(n * 1000, scheduler),
  (s, { scheduler, n }) => s.takeLastWithTime(n * 1000, scheduler, scheduler),
  (s, { scheduler, cold }) => s.timeout(new Date(4200), cold, scheduler),
  (s, { scheduler }) => s.timestamp(scheduler),
  (s, { scheduler }) => s.timeInterval(scheduler),
  (s, { scheduler }) => s.observeOn(scheduler),
  (s, { scheduler }) => s.subscribeOn(scheduler),

  (s) => s.share().retry(2).repeat(2),
  (s) => s.publish().refCount().retry(2).repeat(2),
  (s) => s.publishLast().refCount(),
  (s) => s.shareValue(7),
  (s, { scheduler, n }) => s.shareReplay(n, null, scheduler),
  (s, { scheduler, n }) => s.shareReplay(null, n * 1000, scheduler),
  (s) => s.shareReplay(0),
  (s, { scheduler, n }) => s.replay((shared) => shared.take(2).concat(shared), n, 2000, scheduler),
  (s, { Rx, f }) =>
    s.multicast(
      () => new Rx.ReplaySubject(1),
      f((shared) => shared.concat(shared)),
    ),
  (s, { n, at }) => connected(s.publish(), at, n),
  (s, { n, at }) => connected(s.publishValue(7), at, n),
  (s, { n, at }) => connected(s.publishLast(), at, n),
  (s, { scheduler, n, at }) => connected(s.replay(null, n, 2000, scheduler), at, n),
  (s, { Rx, n, at }) => connected(s.multicast(new Rx.Subject()), at, n),
  (s, { Rx }) => fed(new Rx.Subject(), s),
  (s, { Rx }) => fed(new Rx.BehaviorSubject(7), s),
  (s, { Rx }) => fed(new Rx.AsyncSubject(), s),
  (s, { Rx, n }) => fed(new Rx.ReplaySubject(n - 1), s),
  (s, { Rx, scheduler, n }) => fed(new Rx.ReplaySubject(2, n * 1000, scheduler), s),
];

compare.each('gives the same messages, subscriptions and calls', byCode(overloads));

// What the original keeps for a subscriber, these keep for all.
compare.each(
  'gives a lone subscriber the same',
  byCode([
    (s) => s.singleInstance().retry(2).repeat(2),

    (s, { scheduler, n }) => s.skipWithTime(n * 1000, scheduler),
    (s, { scheduler, n }) => s.skipUntilWithTime(n * 1000, scheduler),
  ]),
  { late: false },
);

// Their timers are set at other moments than the original's.
compare.each(
  'gives the same, but for ties',
  byCode([
    (s, { scheduler, n }) => s.bufferWithTime(2300, n * 1109, scheduler),
    (s, { scheduler, n }) => opened(s.windowWithTime(2300, n * 1109, scheduler)),
  ]),
  { ties: false },
);

// Their callbacks get the library's own objects, or one argument more or less.
compare.each(
  'gives the same messages and subscriptions',
  byCode([
    (s, { scheduler, f }) =>
      s
        .manySelect(
          f((rest) => rest.first()),
          scheduler,
        )
        .mergeAll(),
    (s, { Rx, f }) => s.tap(Rx.Observer.fromNotifier(f(size)).asObserver()),

    (s, { O, f }) => O.create(f((observer) => s.subscribe(observer))),
    (s, { Rx, O, f }) =>
      O.using(
        f(() => Rx.Disposable.create(() => {})),
        f(() => s),
      ),
    (s, { O, cold, f }) => s.expand(f((x) => (x < 3 ? cold.take(1).map(() => x + 2) : O.empty()))),
    (s, { O, scheduler, cold, f }) =>
      s.expand(
        f((x) => (x < 3 ? cold.take(1).map(() => x + 2) : O.empty())),
        scheduler,
      ),
  ]),
  { part: withoutCalls },
);

compare.each(
  'gives the same, but for the class of an error',
  byCode([(s) => s.single(), (s, { f }) => s.single(f(odd)), (s, { f }) => s.single(f(odd), 'this', 9)]),
  {
    part: (outcome) => ({ ...outcome, messages: outcome.messages.replaceAll('SequenceError', 'Error') }),
  },
);

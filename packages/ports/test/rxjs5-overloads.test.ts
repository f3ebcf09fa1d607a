// The overloads that rxjs5-differential.test.ts leaves out, and a scheduler in each place that takes one.
import { add, byCode, connected, fed, messagesOnly, odd, opened, size, type Step } from './differential.js';
import { compare } from './rxjs5-stage.js';

const overloads: Step[] = [
  (s, { O, scheduler }) => O.empty(scheduler).concat(s),
  (s, { O, scheduler }) => O.of(scheduler).concat(s),
  (_, { O, scheduler, n }) => O.of(n, scheduler).merge(O.of(7, 8, scheduler), O.range(4, 2, scheduler)),
  (s, { O, scheduler }) => O.throw('e', scheduler).catch(() => s),
  (_, { O, scheduler, n }) => O.range(n, 0, scheduler),
  (_, { O, n }) => O.range(n),
  (_, { O, scheduler, n }) => O.from({ length: 1, 0: n }, scheduler),
  (s, { O, scheduler }) => O.from(s, scheduler),
  (_, { O, scheduler, n, f }) =>
    O.generate(
      0,
      f((x) => x < n),
      f((x) => x + 1),
      scheduler,
    ),
  (_, { O, n, f }) =>
    O.generate(
      0,
      f((x) => x < n),
      f((x) => x + 1),
      f(size),
    ),
  (_, { O, scheduler, n, f }) =>
    O.generate({
      initialState: 0,
      condition: f((x) => x < n),
      iterate: f((x) => x + 1),
      resultSelector: f(size),
      scheduler,
    }),
  (_, { O, scheduler, n }) => O.interval(-1, scheduler).take(n),
  (_, { O, scheduler, n }) => O.interval(undefined, scheduler).take(n),
  (_, { O, scheduler, n }) => O.timer(n * 1000, scheduler),
  (_, { O, scheduler, n }) => O.timer(n * 1000, undefined, scheduler),
  (_, { O, scheduler, n }) => O.timer(n * 1000, -1, scheduler).take(3),
  (_, { O, n }) => O.bindCallback((x, done) => done(x, n))(7),
  (_, { O, scheduler, n, f }) =>
    O.bindCallback(
      f((done) => done(n, 2)),
      f(add),
      scheduler,
    )(),
  (_, { O, scheduler }) => O.bindCallback((done) => done(), null, scheduler)(),
  (_, { O, n, f }) => O.bindNodeCallback(f((done) => done(n > 2 ? 'e' : null, n, 2)))(),
  (_, { O, scheduler, n, f }) =>
    O.bindNodeCallback((done) => done(n > 2 ? 'e' : null, n, 2), f(add), scheduler)(),
  (s, { O, cold, n, f }) =>
    O.if(
      f(() => n > 1),
      s,
      cold,
    ),
  (_, { O, cold, n, f }) =>
    O.if(
      f(() => n > 1),
      undefined,
      cold,
    ),
  (s, { O }) => O.create((observer) => s.subscribe(observer)),
  (s, { O, scheduler, cold }) => O.merge(s, cold, scheduler),
  (s, { O, other, cold, n }) => O.merge(s, cold, other, n),
  (s, { O, scheduler, other, cold, n }) => O.merge(s, cold, other, n, scheduler),
  (s, { O, scheduler }) => O.merge(s, scheduler),
  (_, { O, scheduler }) => O.merge(scheduler),
  (s, { O }) => O.merge([7, 8], s),
  (s, { O, scheduler }) => O.concat(s, scheduler),
  (s, { O, cold }) => O.concat([7], s, cold),
  (s, { O, other, cold }) => O.race(s, other, cold),
  (s, { O, cold }) => O.race([s, cold]),
  (s, { O }) => O.race(s),
  (_, { O }) => O.race(),
  (s, { O, cold }) => O.zip(s, cold),
  (s, { O, other, cold, f }) => O.zip(s, other, cold, f(add)),
  (_, { O }) => O.zip(),
  (s, { O, cold }) => O.combineLatest([s, cold]),
  (s, { O, scheduler, cold }) => O.combineLatest([s, cold], scheduler),
  (s, { O, scheduler, cold, f }) => O.combineLatest([s, cold], f(add), scheduler),
  (s, { O, scheduler, cold }) => O.combineLatest(s, cold, scheduler),
  (s, { O, f }) => O.combineLatest(s, f(size)),
  (_, { O }) => O.combineLatest([]),
  (s, { O, cold }) => O.forkJoin(s, cold),
  (s, { O, cold }) => O.forkJoin(s, cold, add),
  (s, { O }) => O.forkJoin(s, [1, 2]),
  (_, { O }) => O.forkJoin(),

  (s, { f }) => s.do({ next: f(size), error: f(size), complete: f(size) }),
  (s, { f }) => s.do(null, f(size)),
  (s, { f }) => s.do(null, null, f(size)),
  (s, { Rx, f }) => s.do(Rx.Subscriber.create(f(size), f(size), f(size))),
  (s, { Rx }) => s.do(new Rx.Subject()),
  (s, { n }) => s.let((source) => source.skip(n)),
  (s, { scheduler }) => s.startWith(7, scheduler),
  (s) => s.startWith(),
  (s, { n }) => s.defaultIfEmpty(n),
  (s) => s.distinct(),
  (s) => s.distinctUntilChanged(),
  (s, { f }) => s.distinctUntilChanged(null, f(odd)),
  (s) => s.map((a) => ({ a })).distinctUntilKeyChanged('a'),
  (s) => s.count(),
  (s) => s.min(),
  (s) => s.first(),
  (s, { f }) => s.first(null, f(add)),
  (s) => s.first(null, null, 9),
  (s) => s.last(),
  (s, { f }) => s.last(null, f(add)),
  (s, { f }) => s.last(f(odd), null, 9),
  (s) => s.single(),
  (s, { n }) => s.elementAt(n),
  (s, { f }) => s.scan(f(add), undefined),
  (s, { f }) => s.reduce(f(add), undefined),
  (s) => s.skip(-1),
  (s) => s.materialize().map(({ kind, hasValue }) => [kind, hasValue]),
  (s, { O, cold }) => s.sequenceEqual(cold.catch(() => O.empty())),
  (s, { scheduler }) => s.merge(scheduler),
  (s, { scheduler, n }) => s.merge(n, scheduler),
  (s, { scheduler, cold }) => s.merge(cold, scheduler),
  (s, { other, cold, n }) => s.merge(cold, other, n),
  (s, { scheduler }) => s.concat(scheduler),
  (s, { scheduler, cold }) => s.concat(cold, scheduler),
  (s, { other, cold }) => s.race([other, cold]),
  (s, { cold }) => s.race(cold),
  (s, { f }) => s.zip(f(size)),
  (s, { other, cold }) => s.zip(cold, other),
  (s, { f }) => s.combineLatest(f(size)),
  (s, { other, cold }) => s.combineLatest(cold, other),
  (s, { cold }) => s.combineLatest([cold]),
  (s, { f }) => s.withLatestFrom(f(size)),
  (s) => s.withLatestFrom(s),
  (s, { n }) => s.takeUntil(s.skip(n)),
  (s, { O }) => s.takeUntil(O.empty()),
  (s, { cold, n, f }) =>
    s.mergeMap(
      f(() => cold),
      n,
    ),
  (s, { cold, n, f }) =>
    s.mergeMap(
      f(() => cold),
      null,
      n,
    ),
  (s, { cold, n, f }) => s.mergeMapTo(cold, f(add), n),
  (s) => s.mergeMapTo([7, 8]),
  (s, { cold, f }) => s.concatMap(f(() => cold)),
  (s, { cold }) => s.concatMapTo(cold),
  (s, { cold, f }) => s.switchMap(f(() => cold)),
  (s, { cold }) => s.switchMapTo(cold),
  (s, { cold, f }) => s.exhaustMap(f(() => cold)),
  (s, { cold }) => s.mapTo(cold).mergeAll(),
  (s, { cold }) => s.take(2).mapTo(cold).combineAll(),
  (s, { cold }) => s.take(2).mapTo(cold).zipAll(),
  (s, { cold, f }) =>
    s.mergeScan(
      f((sum, x) => cold.mapTo(size(sum) + x)),
      0,
    ),
  (s, { cold }) => s.expand((x) => (x < 3 ? cold.take(1).mapTo(x + 2) : [])),
  (_, { O, scheduler, cold }) =>
    cold
      .catch((_, caught) => caught)
      .take(4)
      .takeUntil(O.timer(15_500, scheduler)),
  (_, { O, scheduler, cold }) => cold.retry().take(4).takeUntil(O.timer(15_500, scheduler)),
  (_, { O, scheduler, cold }) => cold.repeat(-1).take(4).takeUntil(O.timer(15_500, scheduler)),
  (s, { f }) => opened(s.groupBy(f(odd))),

  (s, { n }) => s.bufferCount(n),
  (s, { n }) => opened(s.windowCount(n)),
  (s, { scheduler, n }) => s.bufferTime(n * 1000, null, scheduler),
  (s, { scheduler, n }) => s.bufferTime(n * 1000, -1, scheduler),
  (s, { scheduler, n }) => s.bufferTime(n * 1000, undefined, undefined, scheduler),
  (s, { scheduler, n }) => opened(s.windowTime(n * 1000, null, scheduler)),
  (s, { scheduler, n }) => opened(s.windowTime(2500, 3000, n, scheduler)),
  (s, { scheduler }) => s.delay(0, scheduler),
  (s, { scheduler }) => s.delay(-1000, scheduler),
  (s, { scheduler }) => s.debounceTime(0, scheduler),
  (s, { scheduler }) => s.throttleTime(0, scheduler),
  (s, { scheduler, n }) => s.throttleTime(n * 1000, scheduler, { leading: false, trailing: false }),
  (s, { cold, f }) =>
    s.throttle(
      f(() => cold),
      { leading: true },
    ),
  (s, { cold }) => s.sample(cold),
  (s, { O, cold }) => s.concat(O.never()).skipUntil(cold.concat(O.never()).take(1)),
  (_, { O, n }) => O.of(1).repeatWhen((ends) => ends.take(n)),
  (s, { O, cold }) => s.concat(O.never()).buffer(cold.concat(O.never())),
  (s, { O, cold }) => opened(s.window(cold.concat(O.never()))),
  (s, { cold }) => s.bufferToggle(cold, () => cold),
  (s, { cold }) => opened(s.windowToggle(cold, () => cold)),
  (s, { O, cold }) => s.distinct(odd, cold.concat(O.never())),
  (s, { cold }) => s.takeUntil(cold),
  (s, { scheduler }) => s.timeout(0, scheduler),
  (s, { scheduler, n }) => s.timeoutWith(n * 1000, [7, 8], scheduler),
  (s, { scheduler }) => s.observeOn(scheduler),
  (s, { scheduler }) => s.subscribeOn(scheduler),
  (s, { scheduler }) => s.subscribeOn(scheduler, -1),

  (s) => s.share().retry(1).repeat(2),
  (s) => s.publish().refCount(),
  (s) => s.shareReplay(),
  (s) => s.shareReplay(0),
  (s, { n }) => s.shareReplay(n).retry(1),
  (s) => s.publishReplay(0).refCount(),
  (s, { Rx }) => s.multicast(new Rx.Subject(), (shared) => shared.skip(1)),
  (s, { Rx }) => s.multicast(() => new Rx.ReplaySubject(1)).refCount(),
  (s, { n, at }) => connected(s.publish(), at, n),
  (s, { n, at }) => connected(s.publishBehavior(7), at, n),
  (s, { n, at }) => connected(s.publishLast(), at, n),
  (s, { scheduler, n, at }) => connected(s.publishReplay(n, 2000, scheduler), at, n),
  (s, { Rx, n, at }) =>
    connected(
      s.multicast(() => new Rx.Subject()),
      at,
      n,
    ),
  (s, { Rx }) => fed(new Rx.Subject(), s),
  (s, { Rx }) => fed(new Rx.BehaviorSubject(7), s),
  (s, { Rx }) => fed(new Rx.AsyncSubject(), s),
  (s, { Rx, n }) => fed(new Rx.ReplaySubject(n - 1), s),
];

compare.each('gives the same messages, subscriptions and calls', byCode(overloads));

// In the original, these are used up by one subscriber, or count a date from their creation.
compare.each(
  'gives a lone subscriber the same',
  byCode([
    (s, { n }) => s.publishReplay(n, undefined, (shared) => shared.take(2).concat(shared)),

    (_, { O, scheduler, n }) => O.from(new Set([1, n]), scheduler),
    (_, { O, scheduler }) => O.timer(new Date(4000), scheduler),
    (_, { O, scheduler, n }) => O.timer(new Date(4000), n * 1000, scheduler).take(4),
    (s, { O, cold }) => O.onErrorResumeNext([s, cold]),
    (s, { other, cold }) => s.onErrorResumeNext([cold, other]),
    (s, { other, cold }) => s.onErrorResumeNext(cold, other),
  ]),
  { late: false },
);

// After its result has ended, the original still subscribes to an input, or calls a selector.
compare.each(
  'gives the same messages',
  byCode([
    (s, { cold, f }) => s.bufferWhen(f(() => cold)),
    (s, { Rx, cold, f }) =>
      opened(
        s.groupBy(
          f(odd),
          f(size),
          f(() => cold),
          () => new Rx.ReplaySubject(1),
        ),
      ),

    (s, { O }) => s.takeUntil(O.of(1)),
    (s, { n, f }) =>
      s.mergeMap(
        f((x) => [x, n]),
        f(add),
      ),
  ]),
  { part: messagesOnly },
);

// The original replays in a task of the scheduler, which a live signal of the same instant overtakes.
compare.each(
  'gives the same, but for ties',
  byCode([
    (s, { scheduler, n }) => s.shareReplay(n, 2000, scheduler),
    (s, { Rx, scheduler, n }) => fed(new Rx.ReplaySubject(2, n * 1000, scheduler), s),
    (s, { Rx, scheduler }) => fed(new Rx.ReplaySubject(2, 0, scheduler), s),
  ]),
  { ties: false },
);

import { play, raise, same } from './side-by-side.js';

const all = (...args) => args;
const context = { limit: 'b' };
function isLimit(value) {
  return value === this.limit;
}

/** Each makes a stream, or an operator for `-a-b-c|`, from the library, two other streams and a scheduler. */
const forms = {
  'map with thisArg': (rx) => rx.map(isLimit, context),
  'filter with thisArg': (rx) => rx.filter(isLimit, context),
  'every with thisArg': (rx) => rx.every(isLimit, context),
  'find with thisArg': (rx) => rx.find(isLimit, context),
  'findIndex with thisArg': (rx) => rx.findIndex(isLimit, context),
  'partition with thisArg': (rx, x) => rx.zip(...rx.partition(rx.merge(x, 'bb'), isLimit, context)),
  'the partition operator': (rx) => (source) => rx.zip(...rx.operators.partition(isLimit, context)(source)),
  'tap with three callbacks': (rx) => rx.tap(null, null, () => raise('from complete')),
  mapTo: (rx) => rx.mapTo(1),
  pluck: (rx) => rx.of({ a: { b: 1 } }, { a: null }, null, { a: { b: null } }).pipe(rx.pluck('a', 'b')),
  'pluck with no path': (rx) => rx.pluck(),
  'mergeMap with a selector': (rx, x) => rx.mergeMap(() => x, all, 2),
  'concatMap with a selector': (rx, x) => rx.concatMap(() => x, all),
  'switchMap with a selector': (rx, x) => rx.switchMap(() => x, all),
  'exhaustMap with a selector': (rx, x) => rx.exhaustMap(() => x, all),
  'a selector that throws': (rx, x) => rx.mergeMap(() => x, raise),
  mergeMapTo: (rx, x) => rx.mergeMapTo(x, 1),
  'mergeMapTo with a selector': (rx, x) => rx.mergeMapTo(x, all, 1),
  concatMapTo: (rx, x) => rx.concatMapTo(x, all),
  switchMapTo: (rx, x) => rx.switchMapTo(x, all),
  'of on a scheduler': (rx, x, y, s) => rx.merge(rx.of(1, 2, s), rx.of(3, 4, s), rx.of(s)),
  'from on a scheduler': (rx, x, y, s) =>
    rx.merge(rx.from('ab', s), rx.from(new Set('cd'), s), rx.from(x, s)),
  'range on a scheduler': (rx, x, y, s) =>
    rx.merge(rx.range(1, 3, s), rx.range(2, undefined, s), rx.of(9, s)),
  'empty on a scheduler': (rx, x, y, s) => rx.merge(rx.concat(rx.empty(s), 'a'), 'b'),
  'throwError on a scheduler': (rx, x, y, s) => rx.merge(rx.throwError('value', s), 'b'),
  pairs: (rx, x, y, s) => rx.merge(rx.pairs({ a: 1, b: 2 }, s), rx.pairs([3]), rx.pairs(5)),
  'generate by position': (rx, x, y, s) => {
    const loop = [1, (n) => n < 4, (n) => n + 1];
    return rx.merge(rx.generate(...loop, s), rx.generate(...loop, String, s), rx.generate(...loop));
  },
  'concat on a scheduler': (rx, x, y, s) => rx.concat(x, y, s),
  'merge on a scheduler': (rx, x, y, s) => rx.merge(x, y, 'z', 2, s),
  'merge of one on a scheduler': (rx, x, y, s) => rx.merge(rx.merge('ab', s), 'c'),
  'combineLatest by position': (rx, x, y) => rx.combineLatest(x, y, all),
  'combineLatest on a scheduler': (rx, x, y, s) =>
    rx.merge(rx.combineLatest(['ab', 'cd'], s), rx.from('12345', s)),
  'combineLatest of a dictionary with a selector': (rx, x, y) => rx.combineLatest({ x, y }, all),
  'combineLatest of nothing': (rx, x, y, s) =>
    rx.merge(rx.concat(rx.combineLatest([], s), 'a'), rx.combineLatest()),
  'forkJoin by position': (rx, x, y) => rx.merge(rx.forkJoin(x, y, all), rx.forkJoin(x), rx.forkJoin()),
  'zip with a selector': (rx, x, y) => rx.merge(rx.zip(x, y, all), rx.zip([x, y], all), rx.zip()),
  'startWith on a scheduler': (rx, x, y, s) => rx.startWith(1, 2, s),
  'endWith on a scheduler': (rx, x, y, s) => rx.endWith(1, 2, s),
  'the combineLatest operator': (rx, x, y) => rx.operators.combineLatest([x, y], all),
  'the zip operator': (rx, x, y) => rx.operators.zip(x, y, all),
  'the zip operator with an array': (rx) => rx.operators.zip([1, 2]),
  'the concat operator': (rx, x, y, s) => rx.operators.concat(x, y, s),
  'the merge operator': (rx, x, y, s) => rx.operators.merge(x, y, 2, s),
  'mergeWith an array': (rx) => rx.mergeWith([1, 2]),
  'the race operator': (rx, x, y) => rx.operators.race([x, y]),
  'the onErrorResumeNext operator': (rx, x, y) => rx.operators.onErrorResumeNext([rx.throwError('e'), x, y]),
  combineAll: (rx, x, y) => rx.of(x, y).pipe(rx.combineAll(all)),
  'zipAll with a projection': (rx, x, y) => rx.of(x, y).pipe(rx.zipAll(all)),
  'withLatestFrom with a projection': (rx, x, y) => rx.withLatestFrom(x, y, all),
  'groupBy by position': (rx, x) =>
    rx.groupBy(
      () => 1,
      all,
      () => x,
      () => new rx.ReplaySubject(1),
    ),
  'delayWhen with a subscription delay': (rx, x, y) => rx.delayWhen(() => x, y),
  'expand on a scheduler': (rx, x, y, s) => rx.expand((v) => (v.length < 3 ? [v + 1, v + 2] : []), 1, s),
  'bindCallback with a selector and a scheduler': (rx, x, y, s) =>
    rx.merge(rx.bindCallback((n, done) => done(n, 2), all, s)(1), rx.from('abc', s)),
  'bindNodeCallback that fails': (rx, x, y, s) => rx.bindNodeCallback((done) => done('no'), s)(),
  materialize: (rx) => rx.materialize(),
  dematerialize: (rx) => rx.of({ kind: 'N', value: 1 }, { kind: 'other' }).pipe(rx.dematerialize()),
  'dematerialize with no kind': (rx) => rx.dematerialize(),
  timeInterval: (rx) => rx.timeInterval(),
  timestamp: (rx) => rx.timestamp(),
  'publish with a selector': (rx) => rx.publish((shared) => rx.zip(shared, shared.pipe(rx.skip(1)))),
  'multicast with a selector': (rx) =>
    rx.multicast(
      () => new rx.ReplaySubject(1),
      (shared) => rx.concat(shared, shared),
    ),
  'publishReplay with a selector': (rx) => rx.pipe(rx.publishReplay(2, 9, rx.take(3)), rx.repeat(2)),
  'publishReplay with a window': (rx) => rx.pipe(rx.publishReplay(9, 2), rx.refCount(), rx.repeat(2)),
  publishBehavior: (rx) => rx.pipe(rx.publishBehavior(0), rx.refCount(), rx.repeat(2)),
  publishLast: (rx) => rx.pipe(rx.publishLast(), rx.refCount(), rx.repeat(2)),
  'publish twice': (rx) => rx.pipe(rx.publish(), rx.refCount(), rx.publish(), rx.refCount()),
  'refCount on a connectable': (rx, x) => rx.connectable(x).pipe(rx.refCount()),
  'repeatWhen with a delay': (rx) => rx.repeatWhen(rx.pipe(rx.delay(2), rx.take(2))),
  'repeatWhen at once': (rx) => rx.of(1, 2).pipe(rx.repeatWhen(rx.take(3))),
  'repeatWhen with a notifier of its own': (rx, x) => rx.repeatWhen(() => x),
  'repeatWhen with an empty notifier': (rx) => rx.repeatWhen(() => []),
  'repeatWhen with a failing notifier': (rx) => rx.repeatWhen(rx.map(() => raise('stop'))),
  'retryWhen with a delay': (rx, x) =>
    rx.concat(x, rx.throwError('e')).pipe(rx.retryWhen(rx.pipe(rx.delay(2), rx.take(2)))),
  'retryWhen at once': (rx) => rx.concat('ab', rx.throwError('e')).pipe(rx.retryWhen(rx.take(3))),
  'retryWhen with a notifier of its own': (rx, x, y) =>
    rx.concat(y, rx.throwError('e')).pipe(rx.retryWhen(() => x)),
  'retryWhen that rethrows': (rx) => rx.throwError('e').pipe(rx.retryWhen(rx.map(raise))),
};

for (const [name, form] of Object.entries(forms)) {
  same(name, (rx, log) => {
    for (const kind of ['virtual', 'asyncScheduler', 'asapScheduler', 'queueScheduler']) {
      play(rx, log, ({ cold }, scheduler) => {
        const made = form(rx, cold('-x-y|'), cold('--p--q|'), rx[kind] ?? scheduler);
        return typeof made === 'function' ? cold('-a-b-c|').pipe(made) : made;
      });
    }
  });
}

same('repeatWhen and retryWhen tear a round down before the next', (rx, log) => {
  for (const [again, end] of [
    [rx.repeatWhen, 'complete'],
    [rx.retryWhen, 'error'],
  ]) {
    const source = new rx.Observable((subscriber) => {
      subscriber.next(1);
      subscriber[end]();
      return () => log('teardown');
    });
    source.pipe(again(rx.identity), rx.take(3)).subscribe(log.observer());
  }
});

same('a replay gets all of a synchronous source that its first subscriber leaves', (rx, log) => {
  for (const publish of [rx.publishReplay(), rx.multicast(new rx.ReplaySubject())]) {
    const shared = rx.of(1, 2).pipe(publish, rx.refCount());
    shared.pipe(rx.first()).subscribe(log.observer());
    shared.subscribe(log.observer());
  }
});

same('the publishing operators return what looks like a connectable', (rx, log) => {
  for (const publish of [rx.publish(), rx.publishBehavior(0), rx.publishLast(), rx.publishReplay()]) {
    const published = rx.NEVER.pipe(publish);
    published.refCount().subscribe();
    log(published instanceof rx.ConnectableObservable, published.getSubject().observed, published._refCount);
  }
});

same('combineLatest with a selector and a scheduler ends its sources before a finalizer', (rx, log) => {
  const scheduler = new rx.VirtualTimeScheduler();
  const source = new rx.Observable(() => () => log('source'));
  const subscription = rx
    .combineLatest(source, all, scheduler)
    .pipe(rx.finalize(() => log('finalizer')))
    .subscribe();
  scheduler.flush();
  subscription.unsubscribe();
});

same('constants and aliases are the same objects', (rx, log) => {
  const stream = rx.of(1);
  log(rx.empty() === rx.EMPTY, rx.never() === rx.NEVER, rx.merge() === rx.EMPTY, rx.range(0) === rx.EMPTY);
  log(
    [
      rx.from(stream),
      rx.merge(stream),
      rx.race(stream),
      stream.pipe(),
      stream.pipe(rx.raceWith(), rx.skipLast(0), rx.tap(), rx.retry(0)),
    ].map((made) => made === stream),
  );
  log(rx.flatMap === rx.mergeMap, rx.exhaust === rx.exhaustAll, rx.combineAll === rx.combineLatestAll);
  log(rx.async === rx.asyncScheduler, rx.asap === rx.asapScheduler, rx.queue === rx.queueScheduler);
  log(
    rx.animationFrames() === rx.animationFrames(),
    rx.pipe() === rx.identity,
    rx.observable,
    rx.NotificationKind,
  );
});

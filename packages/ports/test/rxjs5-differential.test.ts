import { add, messagesOnly, odd, opened, size, type Steps, valuesOnly } from './differential.js';
import { compare } from './rxjs5-stage.js';

const steps: Steps = {
  map: (s, { f }) => s.map(f(add), 'this'),
  mapTo: (s) => s.mapTo(1),
  pluck: (s) => s.map((value: any) => ({ a: odd(value) ? [value] : undefined })).pluck('a', '0'),
  filter: (s, { f }) => s.filter(f(odd), 'this'),
  take: (s, { n }) => s.take(n - 1),
  skip: (s, { n }) => s.skip(n),
  takeLast: (s, { n }) => s.takeLast(n - 1),
  skipLast: (s, { n }) => s.skipLast(n - 1),
  takeWhile: (s, { f }) => s.takeWhile(f(odd)),
  skipWhile: (s, { f }) => s.skipWhile(f(odd)),
  scan: (s, { f }) => s.scan(f(add)),
  'scan from a seed': (s, { f }) => s.scan(f(add), 0),
  reduce: (s, { f }) => s.reduce(f(add)),
  'reduce from a seed': (s, { f }) => s.reduce(f(add), 0),
  count: (s, { f }) => s.count(f(odd)),
  max: (s) => s.map(size).max(),
  'min with a comparer': (s, { f }) => s.min(f((a, b) => +odd(a) - +odd(b))),
  'max with a comparer': (s, { f }) => s.max(f((a, b) => +odd(a) - +odd(b))),
  every: (s, { f }) => s.every(f(odd), 'this'),
  isEmpty: (s) => s.isEmpty(),
  first: (s, { f }) => s.first(f(odd)),
  'first with a selector': (s, { f }) => s.first(f(odd), f(add), 9),
  last: (s, { f }) => s.last(f(odd), null, undefined),
  'last with a selector': (s, { f }) => s.last(f(odd), f(add), 9),
  single: (s, { f }) => s.single(f(odd)),
  find: (s, { f }) => s.find(f(odd), 'this'),
  findIndex: (s, { f }) => s.findIndex(f(odd), 'this'),
  elementAt: (s, { n }) => s.elementAt(n, n > 1 ? 9 : undefined),
  defaultIfEmpty: (s) => s.defaultIfEmpty(),
  ignoreElements: (s) => s.ignoreElements(),
  distinct: (s, { f }) => s.distinct(f(size)),
  distinctUntilChanged: (s, { f }) =>
    s.distinctUntilChanged(
      f((a, b) => a < b),
      f(size),
    ),
  distinctUntilKeyChanged: (s, { f }) =>
    s
      .map((a: any) => ({ a }))
      .distinctUntilKeyChanged(
        'a',
        f((a, b) => a < b),
      )
      .pluck('a'),
  pairwise: (s) => s.pairwise(),
  toArray: (s) => s.toArray(),
  partition: (s, { f, n }) => s.partition(f(odd), 'this')[n % 2],
  do: (s, { f }) => s.do(f(size), f(size), f(size)),
  startWith: (s) => s.startWith(7, 8),
  'startWith a scheduler': (s, { scheduler, n }) => s.startWith(...[7, 8].slice(n - 1), scheduler),
  materialize: (s) => s.materialize().dematerialize(),
  bufferCount: (s, { n }) => s.bufferCount(2, n),
  windowCount: (s, { n }) => opened(s.windowCount(2, n)),
  groupBy: (s, { f }) => opened(s.groupBy(f(odd), f(size))),
  'zip with an array': (s, { f }) => s.zip([7, 8], f(add)),
  share: (s) => s.share(),
  shareReplay: (s, { n }) => s.shareReplay(n).repeat(2),
  publish: (s) => s.publish((shared: any) => shared.merge(shared.skip(1))),
  publishBehavior: (s) => s.publishBehavior(7).refCount().repeat(2),
  publishLast: (s) => s.publishLast().refCount().repeat(2),
  multicast: (s, { Rx }) =>
    s.multicast(
      () => new Rx.ReplaySubject(1),
      (shared: any) => shared.concat(shared),
    ),
  delay: (s, { scheduler, n }) => s.delay(n * 1000, scheduler),
  debounceTime: (s, { scheduler, n }) => s.debounceTime(n * 1000, scheduler),
  'debounce by an empty stream': (s, { O }) => s.debounce(() => O.empty()),
  'audit by an empty stream': (s, { O }) => s.audit(() => O.empty()),
  throttleTime: (s, { scheduler, n }) => s.throttleTime(n * 1000, scheduler),
  sampleTime: (s, { scheduler, n }) => s.sampleTime(n * 1000, scheduler),
  bufferTime: (s, { scheduler, n }) => s.bufferTime(n * 1000, scheduler),
  timeInterval: (s, { scheduler }) => s.timeInterval(scheduler),
  timestamp: (s, { scheduler }) => s.timestamp(scheduler),
  observeOn: (s, { scheduler, n }) => s.observeOn(scheduler, (n - 1) * 1000),
  subscribeOn: (s, { scheduler, n }) => s.subscribeOn(scheduler, (n - 1) * 1000),
  timer: (s, { O, scheduler, n }) => s.merge(O.timer(800, 2000, scheduler).take(n)),
  interval: (s, { O, scheduler, n }) => s.merge(O.interval(1000, scheduler).take(n)),
  merge: (s, { other }) => s.merge(other),
  'merge with a limit and a scheduler': (s, { other, cold, scheduler, n }) =>
    s.merge(other, cold, n, scheduler),
  concat: (s, { cold }) => s.concat(cold, [7]),
  'concat with a scheduler': (s, { O, cold, scheduler }) => O.concat(s, cold, scheduler),
  mergeMap: (s, { cold, f, n }) =>
    s.mergeMap(
      f(() => cold),
      f(add),
      n,
    ),
  mergeMapTo: (s, { cold, n }) => s.mergeMapTo(cold, n),
  concatMap: (s, { cold, f }) =>
    s.concatMap(
      f(() => cold),
      f(add),
    ),
  concatMapTo: (s, { cold, f }) => s.concatMapTo(cold, f(add)),
  switchMap: (s, { cold, f }) =>
    s.switchMap(
      f(() => cold),
      f(add),
    ),
  switchMapTo: (s, { cold, f }) => s.switchMapTo(cold, f(add)),
  exhaustMap: (s, { cold, f }) =>
    s.exhaustMap(
      f(() => cold),
      f(add),
    ),
  mergeAll: (s, { cold, n }) => s.mapTo(cold).mergeAll(n),
  concatAll: (s, { cold }) => s.mapTo(cold).concatAll(),
  switch: (s, { cold }) => s.mapTo(cold).switch(),
  exhaust: (s, { cold }) => s.mapTo(cold).exhaust(),
  combineAll: (s, { cold, f }) => s.take(2).mapTo(cold).combineAll(f(add)),
  zipAll: (s, { cold, f }) => s.take(2).mapTo(cold).zipAll(f(add)),
  mergeScan: (s, { cold, f, n }) =>
    s.mergeScan(
      f((sum) => cold.map((value: any) => size(sum) + value)),
      1,
      n,
    ),
  catch: (s, { cold, f }) => s.catch(f(() => cold)),
  race: (s, { other }) => s.race(other),
  zip: (s, { other, f }) => s.zip(other, f(add)),
  combineLatest: (s, { other, f }) => s.combineLatest([other], f(add)),
  'combineLatest on a scheduler': (s, { O, other, f, scheduler }) =>
    O.combineLatest(s, other, f(add), scheduler),
  withLatestFrom: (s, { other, cold, f }) => s.withLatestFrom(other, cold, f(add)),
  forkJoin: (s, { O, cold }) => O.forkJoin([s, cold], add),
  takeUntil: (s, { other }) => s.takeUntil(other),
  retry: (s, { cold, n }) => s.concat(cold.retry(n - 1)),
  repeat: (s, { cold, n }) => s.concat(cold.repeat(n - 1)),
  retryWhen: (_, { cold, n, f }) => cold.retryWhen(f((errors) => errors.take(n))),
  'retryWhen a delay': (_, { cold, n, scheduler }) =>
    cold.retryWhen((errors: any) => errors.delay(1000, scheduler).take(n)),
  if: (s, { O, n, f }) =>
    O.if(
      f(() => n > 1),
      s,
    ),
  using: (s, { O, f }) =>
    O.using(
      f(() => null),
      f(() => s),
    ),
  defer: (s, { O, f }) => O.defer(f(() => s)),
  generate: (s, { O, f, scheduler }) =>
    s.concat(
      O.generate(
        0,
        f((n) => n < 2),
        f((n) => n + 1),
        f(size),
        scheduler,
      ),
    ),
  'generate with options': (s, { O, f }) =>
    s.concat(O.generate({ initialState: 0, iterate: f((n) => n + 1) }).take(2)),
  'groupBy with a duration': (s, { f, cold }) =>
    opened(
      s.groupBy(
        f(odd),
        null,
        f(() => cold),
      ),
    ),
  'a group that outlives its consumer': (s) => opened(s.groupBy(odd).take(1)),
  'a window that outlives its consumer': (s, { n }) => opened(s.windowCount(n).take(1)),
  window: (s, { other, O }) => opened(s.window(other.concat(O.never()))),
  windowToggle: (s, { other, cold, f }) =>
    opened(
      s.windowToggle(
        other,
        f(() => cold),
      ),
    ),
  windowTime: (s, { scheduler, n }) => opened(s.windowTime(n * 1000, scheduler)),
  'windowTime with an interval': (s, { scheduler, n }) => opened(s.windowTime(2000, n * 1000, scheduler)),
  'windowTime with a size': (s, { scheduler, n }) => opened(s.windowTime(4000, null, n, scheduler)),
  buffer: (s, { other, O }) => s.concat(O.never()).buffer(other.concat(O.never())),
  bufferToggle: (s, { other, cold, f }) =>
    s.bufferToggle(
      other,
      f(() => cold),
    ),
  'bufferTime with an interval': (s, { scheduler, n }) => s.bufferTime(2000, n * 1000, scheduler),
  'bufferTime with a size': (s, { scheduler, n }) => s.bufferTime(4000, null, n, scheduler),
  'bufferTime with both': (s, { scheduler, n }) => s.bufferTime(2500, 3000, n, scheduler),
  audit: (s, { O, cold, f }) => s.concat(O.never()).audit(f(() => cold)),
  auditTime: (s, { O, scheduler, n }) => s.concat(O.never()).auditTime(n * 1000, scheduler),
  debounce: (s, { cold, f }) => s.debounce(f(() => cold)),
  'delay until a date': (s, { scheduler }) => s.delay(new Date(1200), scheduler),
  throttle: (s, { cold, f }) => s.throttle(f(() => cold)),
  'throttle at both edges': (s, { cold, f }) =>
    s.throttle(
      f(() => cold),
      { leading: true, trailing: true },
    ),
  'throttle at the trailing edge': (s, { cold, f }) =>
    s.throttle(
      f(() => cold),
      { trailing: true },
    ),
  'throttleTime at both edges': (s, { scheduler, n }) =>
    s.throttleTime(n * 1000, scheduler, { leading: true, trailing: true }),
  'throttleTime at the trailing edge': (s, { scheduler, n }) =>
    s.throttleTime(n * 1000, scheduler, { leading: false, trailing: true }),
  sample: (s, { other }) => s.sample(other),
  timeout: (s, { scheduler, n }) => s.timeout(n * 1000, scheduler),
  timeoutWith: (s, { scheduler, cold, n }) => s.timeoutWith(n * 1000, cold, scheduler),
  expand: (s, { cold, n, f }) =>
    s.expand((value: number) => f(() => (value < 9 ? cold.take(1).mapTo(value + 5) : []))(value), n),
  sequenceEqual: (s, { O, other, f }) =>
    s.sequenceEqual(
      other.catch(() => O.empty()),
      f((a, b) => odd(a) === odd(b)),
    ),
  'distinct with flushes': (s, { O, other }) => s.distinct(odd, other.concat(O.never())),
  repeatWhen: (_, { cold, n }) => cold.repeatWhen((ends: any) => ends.take(n)),
  'retryWhen a source that fails at once': (s, { O, n }) =>
    O.of(1)
      .concat(O.throw('e'))
      .retryWhen((errors: any) => errors.take(n))
      .concat(s),
  'zip with an iterable': (s, { other, n, f }) => s.zip('abc'.slice(n), other, f(add)),
  'groupBy until its own values': (s) => opened(s.groupBy(odd, size, (group: any) => group.skip(1))),
  'a timed window whose consumer leaves': (s, { scheduler }) => opened(s.windowTime(2500, scheduler).take(1)),
  windowWhen: (s, { cold }) => opened(s.windowWhen(() => cold)),
  bufferWhen: (s, { cold }) => s.bufferWhen(() => cold),
  // The original drops a falsy value whose duration only completes.
  delayWhen: (s, { cold, f }) => s.map(String).delayWhen((value: any) => f(() => cold)(value)),
};

compare.each('gives the same messages, subscriptions and calls', steps);

// In the original, these are used up by one subscriber, or count a date from their creation.
compare.each(
  'gives a lone subscriber the same',
  {
    'publishReplay with a selector': (s, { n, scheduler }) =>
      s.publishReplay(n, 2000, (shared: any) => shared.take(2).concat(shared), scheduler),
    onErrorResumeNext: (s, { O, cold, other }) => O.onErrorResumeNext(s.onErrorResumeNext(cold), other),
    'sources on a scheduler': (s, { O, scheduler }) =>
      O.merge(
        O.of(1, 2, scheduler),
        O.from('ab', scheduler),
        O.pairs({ a: 1 }, scheduler),
        O.from(s, scheduler),
      ),
    'timeout at a date': (s, { scheduler }) => s.timeout(new Date(4000), scheduler),
    'timeoutWith at a date': (s, { scheduler, cold }) => s.timeoutWith(new Date(4000), cold, scheduler),
  },
  { late: false },
);

// The original subscribes again after the end, or stays subscribed after its consumer has left.
compare.each(
  'gives the same messages',
  {
    publishReplay: (s, { n, scheduler }) => s.publishReplay(n, 2000, scheduler).refCount().retry(1).repeat(2),
    'delayWhen with a subscription delay': (s, { cold, other }) => s.map(String).delayWhen(() => cold, other),
  },
  { part: messagesOnly },
);

// Here the original may never complete.
compare.each(
  'gives the same values',
  {
    skipUntil: (s, { O, other }) => s.skipUntil(other.catch(() => O.empty())),
    'groupBy with subjects': (s, { Rx, scheduler }) =>
      s
        .groupBy(odd, null, null, () => new Rx.ReplaySubject(1))
        .delay(1000, scheduler)
        .mergeAll(),
  },
  { part: valuesOnly },
);

const chainable = `map filter skip takeWhile scan reduce first last defaultIfEmpty distinctUntilChanged pairwise toArray
  startWith bufferCount windowCount groupBy share publish merge concat mergeMap concatMap switchMap exhaustMap catch race
  zip combineLatest withLatestFrom takeUntil debounce throttle sample`;

// Two timers that are due at one instant may run in another order, so these are off each other's grid.
compare.pipelines({
  ...Object.fromEntries(chainable.split(/\s+/).map((name) => [name, steps[name]])),
  delay: (s, { scheduler }) => s.delay(1303, scheduler),
  debounceTime: (s, { scheduler }) => s.debounceTime(1709, scheduler),
  throttleTime: (s, { scheduler }) => s.throttleTime(1511, scheduler),
  sampleTime: (s, { scheduler }) => s.sampleTime(2311, scheduler),
  bufferTime: (s, { scheduler }) => s.bufferTime(3119, scheduler),
  timeoutWith: (s, { scheduler, cold }) => s.timeoutWith(2917, cold, scheduler),
});

import { add, messagesOnly, odd, opened, size, type Steps, valuesOnly } from './differential.js';
import { compare } from './rxjs4-stage.js';

// Timers are set off the grid of the events, since two that are due at one instant may run in another order.
const steps: Steps = {
  map: (s, { f }) => s.map(f(add), 'this'),
  filter: (s, { f }) => s.where(f(odd), 'this'),
  take: (s, { n }) => s.take(n),
  skip: (s, { n }) => s.skip(n),
  slice: (s, { n }) => s.slice(1, n + 1),
  takeLast: (s, { n }) => s.takeLast(n),
  skipLast: (s, { n }) => s.skipLast(n),
  takeLastBuffer: (s, { n }) => s.takeLastBuffer(n),
  takeWhile: (s, { f }) => s.takeWhile(f(odd), 'this'),
  skipWhile: (s, { f }) => s.skipWhile(f(odd), 'this'),
  scan: (s, { f }) => s.scan(f(add)),
  'scan from a seed': (s, { f }) => s.scan(f(add), 0),
  reduce: (s, { f }) => s.reduce(f(add)),
  'reduce from a seed': (s, { f }) => s.reduce(f(add), 0),
  count: (s, { f }) => s.count(f(odd), 'this'),
  sum: (s, { f }) => s.sum(f(size), 'this'),
  average: (s, { f }) => s.average(f(size), 'this'),
  max: (s) => s.map(size).max(),
  'min with a comparer': (s) => s.min((a: any, b: any) => +odd(a) - +odd(b)),
  'max with a comparer': (s) => s.max((a: any, b: any) => +odd(a) - +odd(b)),
  minBy: (s, { f }) => s.minBy(f(odd)),
  maxBy: (s, { f }) =>
    s.maxBy(
      f(size),
      f((a, b) => (a % 2) - (b % 2)),
    ),
  every: (s, { f }) => s.every(f(odd), 'this'),
  some: (s, { f }) => s.some(f(odd), 'this'),
  includes: (s, { n }) => s.includes(n, 1),
  indexOf: (s, { n }) => s.indexOf(n, 1),
  lastIndexOf: (s, { n }) => s.lastIndexOf(n, 1),
  isEmpty: (s) => s.isEmpty(),
  first: (s, { f }) => s.first(f(odd), 'this'),
  'first with options': (s, { f }) => s.first({ predicate: f(odd), thisArg: 'this', defaultValue: 9 }),
  last: (s, { f }) => s.last(f(odd), 'this', 9),
  'last with options': (s) => s.last({ defaultValue: 9 }),
  single: (s, { f }) => s.take(1).single(f(odd), 'this'),
  'single with options': (s) => s.take(1).single({ predicate: odd, defaultValue: 9 }),
  find: (s, { f }) => s.find(f(odd), 'this'),
  findIndex: (s, { f }) => s.findIndex(f(odd), 'this'),
  elementAt: (s, { n }) => s.elementAt(n, 9),
  'elementAt with no default': (s, { n }) => s.elementAt(n, undefined),
  defaultIfEmpty: (s) => s.defaultIfEmpty(),
  distinct: (s, { f }) => s.distinct(f(size)),
  distinctUntilChanged: (s, { f }) =>
    s.distinctUntilChanged(
      f(size),
      f((a, b) => a < b),
    ),
  pairwise: (s) => s.pairwise(),
  toArray: (s) => s.toArray(),
  toMap: (s, { f }) => s.toMap(f(odd), f(size)).map((map: any) => [...map]),
  partition: (s, { f }) => s.partition(f(odd), 'this')[1],
  do: (s, { f }) => s.do(f(size), f(size), f(size)),
  doOnNext: (s, { f }) => s.doOnNext(f(size), 'this').doOnCompleted(f(size), 'this'),
  bufferWithCount: (s, { n }) => s.bufferWithCount(n, 2),
  windowWithCount: (s, { n }) => opened(s.windowWithCount(n, 2)),
  'a window that outlives its consumer': (s, { n }) => opened(s.windowWithCount(n).take(1)),
  groupBy: (s, { f }) => opened(s.groupBy(f(odd), f(size))),
  materialize: (s) => s.materialize().dematerialize(),
  zipIterable: (s, { f }) => s.zipIterable([7, 8], new Set([5, 6, 4]), f(add)),
  share: (s) => s.share(),
  singleInstance: (s) => s.singleInstance(),
  publish: (s) => s.publish((shared: any) => shared.merge(shared.skip(1))),
  publishValue: (s) => s.publishValue((shared: any) => shared.take(2).concat(shared), 7),
  publishLast: (s) => s.publishLast((shared: any) => shared.concat(shared)),
  delay: (s, { scheduler }) => s.delay(1303, scheduler),
  debounce: (s, { scheduler }) => s.debounce(1709, scheduler),
  'debounce by an empty stream': (s, { O }) => s.debounce(() => O.empty()),
  throttle: (s, { scheduler }) => s.throttle(2000, scheduler),
  sample: (s, { scheduler }) => s.sample(2311, scheduler),
  bufferWithTime: (s, { scheduler }) => s.bufferWithTime(3119, scheduler),
  timeInterval: (s, { scheduler }) => s.timeInterval(scheduler).pluck('interval'),
  timer: (s, { O, scheduler, n }) => s.merge(O.timer(701, 1999, scheduler).take(n)),
  takeLastWithTime: (s, { scheduler }) => s.takeLastWithTime(3000, scheduler),
  takeLastBufferWithTime: (s, { scheduler }) => s.takeLastBufferWithTime(3000, scheduler),
  skipLastWithTime: (s, { scheduler }) => s.skipLastWithTime(3000, scheduler),
  merge: (s, { other }) => s.merge(other),
  concat: (s, { cold }) => s.concat(cold),
  flatMap: (s, { cold, f }) =>
    s.flatMap(
      f(() => cold),
      f(add),
      'this',
    ),
  concatMap: (s, { cold, f }) => s.concatMap(() => cold, f(add)),
  catch: (s, { cold }) => s.catch(cold),
};

// In a pipeline these would meet ties, or one of the differences in the README.
const loneSteps: Steps = {
  startWith: (s) => s.startWith(7),
  amb: (s, { other }) => s.amb(other),
  takeUntil: (s, { other }) => s.takeUntil(other),
  withLatestFrom: (s, { other, f }) => s.withLatestFrom(other, f(add)),
  flatMapLatest: (s, { cold, f }) =>
    s.flatMapLatest(
      f(() => cold),
      f(add),
      'this',
    ),
  flatMapFirst: (s, { cold, f }) => s.flatMapFirst(() => cold, f(add)),
  'flatMap to a constant': (s, { cold }) => s.flatMap(cold),
  flatMapWithMaxConcurrent: (s, { cold, f, n }) => s.flatMapWithMaxConcurrent(n, () => cold, f(add)),
  flatMapObserver: (s, { cold, f }) =>
    s.flatMapObserver(
      f(() => cold),
      f(() => cold),
      f(() => cold),
      'this',
    ),
  concatMapObserver: (s, { cold }) =>
    s.concatMapObserver(
      () => cold,
      () => cold.take(1),
      () => cold.skip(1),
    ),
  'merge with a limit': (s, { cold, n }) => s.map(() => cold).merge(n),
  switch: (s, { cold }) => s.map(() => cold).switch(),
  'catch with a handler': (s, { cold, f }) => s.catch((error: unknown) => f(() => cold)(error)),
  'catch of several': (s, { O, cold, other }) => O.catch([s, cold, other]),
  onErrorResumeNext: (s, { O, cold }) => O.onErrorResumeNext(s, cold),
  mergeDelayError: (s, { O, other }) => O.mergeDelayError(s, other),
  forkJoin: (s, { O, cold, f }) => O.forkJoin([s, cold], f(add)),
  'forkJoin as a method': (s, { cold, f }) => s.forkJoin(cold, f(add)),
  sequenceEqual: (s, { other }) => s.sequenceEqual(other, (a: any, b: any) => odd(a) === odd(b)),
  'sequenceEqual by contents': (s) =>
    s
      .take(1)
      .map((value: any) => [odd(value)])
      .sequenceEqual([[true]]),
  retry: (s, { cold, n }) => s.concat(cold.retry(n)),
  repeat: (s, { cold, n }) => s.concat(cold.repeat(n)),
  retryWhen: (_, { cold, n }) => cold.retryWhen((errors: any) => errors.take(n)),
  'retryWhen another stream': (_, { cold, other }) => cold.retryWhen(() => other),
  repeatWhen: (_, { cold, n }) => cold.repeatWhen((ends: any) => ends.take(n)),
  'repeatWhen another stream': (_, { cold, other }) => cold.repeatWhen(() => other),
  while: (s, { O, cold, n, f }) =>
    s.concat(
      O.while(
        f(() => n-- > 0),
        cold,
      ),
    ),
  doWhile: (_, { cold, n, f }) => cold.doWhile(f(() => n-- > 0)),
  for: (_, { O, cold, f }) =>
    O.for(
      [1, 2],
      f(() => cold),
      'this',
    ),
  case: (s, { O, cold, other, n, f }) =>
    O.case(
      f(() => n),
      { 1: s, 2: cold },
      other,
    ),
  if: (s, { O, cold, n, f }) =>
    O.if(
      f(() => n > 1),
      s,
      cold,
    ),
  using: (s, { O, f }) =>
    O.using(
      f(() => null),
      f(() => s),
    ),
  replay: (s, { n }) =>
    s.replay((shared: any) => shared.take(2).ignoreElements().concat(shared), n).toArray(),
  'buffer closed by its own source': (s) => s.buffer(() => s.skip(1)),
  groupByUntil: (s, { f, cold }) => opened(s.groupByUntil(f(odd), null, () => cold)),
  'groupByUntil its own values': (s) => opened(s.groupByUntil(odd, size, (group: any) => group.skip(1))),
  manySelect: (s) => s.manySelect((rest: any) => rest.first()).mergeAll(),
  join: (s, { other, cold, f }) =>
    s.join(
      other,
      f(() => cold),
      f(() => cold),
      add,
    ),
  groupJoin: (s, { other, cold, f }) =>
    opened(
      s.groupJoin(
        other,
        f(() => cold),
        f(() => cold),
        f((_, rights) => rights),
      ),
    ),
  when: (s, { O, other, cold, f }) =>
    O.when(s.and(other).thenDo(f(add)), s.and(cold).thenDo(f(add)), cold.thenDo(f(size))),
  'window at boundaries': (s, { other }) => opened(s.window(other)),
  'window with closings': (s, { cold }) => opened(s.window(() => cold)),
  'window with openings': (s, { other, cold, f }) =>
    opened(
      s.window(
        other,
        f(() => cold),
      ),
    ),
  'buffer at boundaries': (s, { other }) => s.buffer(other),
  'buffer with closings': (s, { cold, f }) => s.buffer(f(() => cold)),
  'buffer with openings': (s, { other, cold, f }) =>
    s.buffer(
      other,
      f(() => cold),
    ),
  windowWithTime: (s, { scheduler, n }) => opened(s.windowWithTime(3119, n * 1301, scheduler)),
  windowWithTimeOrCount: (s, { scheduler, n }) => opened(s.windowWithTimeOrCount(3119, n, scheduler)),
  'bufferWithTime with a shift': (s, { scheduler, n }) => s.bufferWithTime(3119, n * 1301, scheduler),
  bufferWithTimeOrCount: (s, { scheduler, n }) => s.bufferWithTimeOrCount(3119, n, scheduler),
  'debounce by streams': (s, { cold, f }) => s.debounce(f(() => cold)),
  'delay by streams': (s, { cold, f }) => s.delay(f(() => cold)),
  'delay with a subscription delay': (s, { other, cold, f }) =>
    s.delay(
      other,
      f(() => cold),
    ),
  'delay until a date': (s, { scheduler }) => s.delay(new Date(1503), scheduler),
  delaySubscription: (s, { scheduler }) => s.delaySubscription(1503, scheduler),
  'sample by a stream': (s, { O, other }) => s.sample(other.catch(O.empty())),
  timeout: (s, { scheduler, cold }) => s.timeout(2917, cold, scheduler),
  'timeout at a date': (s, { scheduler }) => s.timeout(new Date(4917), scheduler),
  'timeout by streams': (s, { cold, f }) => s.timeout(f(() => cold)),
  'timeout with a first limit': (s, { other, cold, f }) =>
    s.timeout(
      cold,
      f(() => cold),
      other,
    ),
  // The original loses an error that comes during a pause.
  pausableBuffered: (s, { O, other }) => s.catch(O.empty()).pausableBuffered(other.map(odd).catch(O.never())),
  'pause and resume': (s, { O, at }) => {
    const stream = s.catch(O.empty()).pausableBuffered();
    [2100, 4100, 7100].forEach((time, index) =>
      at(time, () => (index === 1 ? stream.pause() : stream.resume())),
    );
    return stream;
  },
  controlled: (s, { at, n }) => {
    const stream = s.controlled();
    for (const time of [2100, 4100, 9100]) at(time, () => stream.request(n));
    return stream;
  },
  'controlled with no queue': (s, { at, n }) => {
    const stream = s.controlled(false);
    for (const time of [2100, 4100, 9100]) at(time, () => stream.request(n));
    return stream;
  },
};

compare.each('gives the same messages, subscriptions and calls', { ...steps, ...loneSteps });
compare.pipelines(steps);

// What the original keeps for a subscriber, these keep for all.
compare.each(
  'gives a lone subscriber the same',
  {
    takeWithTime: (s, { scheduler }) => s.takeWithTime(4917, scheduler).skipWithTime(1917, scheduler),
    takeUntilWithTime: (s, { scheduler }) =>
      s.takeUntilWithTime(new Date(4917), scheduler).skipUntilWithTime(new Date(1917), scheduler),
  },
  { late: false },
);

// The original stays subscribed to the pauser after its end.
compare.each(
  'gives the same messages',
  { pausable: (s, { O, other }) => s.pausable(other.map(odd).catch(O.never())) },
  { part: messagesOnly },
);

// These complete at other times than the original's (see the README).
compare.each(
  'gives the same values',
  {
    zip: (s, { other }) => s.zip(other, add),
    combineLatest: (s, { other }) => s.combineLatest(other, add),
    skipUntil: (s, { other }) => s.skipUntil(other),
  },
  { part: valuesOnly, late: false },
);

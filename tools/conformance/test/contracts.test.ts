import * as core from '@weirx/core';
import { disableJit, enableJit } from '@weirx/core/jit';
import * as multicasting from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
import { checkOperator } from '@weirx/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { streamExports } from '../src/stream-exports.js';
import { exportOf, fusable } from '../src/vocabularies.js';

const rx = { ...core, ...multicasting };
const { NEVER, EMPTY, of, pipe, map, mergeAll, timer, interval, refCount } = rx;

const odd = (n) => n % 2 === 1;
const add = (a, b) => a + b;
const twice = (n) => of(n, n);
const wait = () => timer(5);
const later = (n) => timer(5).pipe(map(() => n));
const flaky = async (n, { attempt }) => (n === 2 && attempt === 1 ? Promise.reject(n) : n);
const flat = (operator) => pipe(operator, mergeAll());
const counted = (operator) => pipe(operator, refCount());

const inner = (stream) => rx.concatMap(() => stream.pipe(rx.take(2)));
const counting = { initialState: 0, iterate: (n) => n + 1 };
const connectedAtOnce = (source) =>
  new core.Observable((subscriber) => {
    const shared = rx.connectable(source);
    shared.subscribe(subscriber);
    return shared.connect();
  });

const answersBeforeEnding = {
  sameOnReentry: 'as in RxJS, it is still listening while its answer is delivered',
};
const skipsWhileBusy = {
  sameOnReentry: 'a value sent from inside a delivery finds the inner stream running',
};
const quietAfterDelivery = {
  sameOnReentry: 'as in RxJS, the quiet period starts once the value has been delivered',
};
const connectsRegardless = { stopsPulling: 'a share ignores pauses during the call that connects it' };
const keepsValues = { releases: 'it keeps values for later subscribers' };
const finishesItsRequest = {
  stopsSource: 'a request that has begun to answer runs to its end',
  unsubscribes: 'a request that has begun to answer runs to its end',
};

/** Each export with one use of it, and the contracts that it cannot keep. */
// prettier-ignore
const uses = {
  abortable: [(s) => rx.abortable(() => s)],
  audit: [rx.audit(wait)],
  auditTime: [rx.auditTime(5)],
  average: [rx.average()],
  backoff: [rx.retry({ count: 2, delay: rx.backoff({ base: 3 }) })],
  backpressure: [rx.backpressure()],
  'backpressure/evict': [rx.backpressure({ capacity: 10_000, overflow: 'evict' })],
  batch: [rx.batch(3, 20)],
  'batch/discarding': [rx.batch(3, { maxWait: 20, onDiscard: rx.noop })],
  buffer: [rx.buffer(interval(30))],
  bufferCount: [rx.bufferCount(2)],
  bufferTime: [rx.bufferTime(30)],
  bufferToggle: [rx.bufferToggle(timer(0, 30), () => timer(30))],
  bufferUntilChanged: [rx.bufferUntilChanged((n) => n >> 1)],
  bufferWhen: [rx.bufferWhen(() => timer(30))],
  cache: [(s) => s.pipe(rx.cache({ ttl: 50 })), { ...connectsRegardless, ...keepsValues, ...finishesItsRequest }],
  catchError: [rx.catchError(() => of(0))],
  combineLatest: [(s) => rx.combineLatest([of(0), s])],
  combineLatestAll: [(s) => of(of(0), s).pipe(rx.combineLatestAll())],
  combineLatestWith: [(s) => of(0).pipe(rx.combineLatestWith(s))],
  concat: [(s) => rx.concat(s, of(0))],
  concatEager: [(s) => rx.concatEager(s, of(0)), (s) => rx.concatEager(of(0), s)],
  concatAll: [pipe(map(later), rx.concatAll())],
  concatMap: [rx.concatMap(later)],
  'concatMap/0': [rx.concatMap(later, { prefetch: 0, onDiscard: rx.noop })],
  concatWith: [rx.concatWith(of(0))],
  connect: [rx.connect((shared) => shared.pipe(rx.skip(1)))],
  connectable: [connectedAtOnce, { stopsSource: 'it runs with or without subscribers' }],
  count: [rx.count()],
  debounce: [rx.debounce(wait)],
  debounceTime: [rx.debounceTime(5)],
  defaultIfEmpty: [rx.defaultIfEmpty(0)],
  defer: [(s) => rx.defer(() => s)],
  delay: [rx.delay(5)],
  delayWhen: [rx.delayWhen(wait)],
  dematerialize: [pipe(map((value) => ({ kind: 'N', value })), rx.dematerialize())],
  distinct: [rx.distinct()],
  distinctUntilChanged: [rx.distinctUntilChanged()],
  distinctUntilKeyChanged: [pipe(map((n) => ({ n })), rx.distinctUntilKeyChanged('n'))],
  elementAt: [rx.elementAt(2)],
  endWith: [rx.endWith(0)],
  every: [rx.every((n) => n < 4), answersBeforeEnding],
  exhaustAll: [pipe(map(twice), rx.exhaustAll()), skipsWhileBusy],
  exhaustMap: [rx.exhaustMap(twice), skipsWhileBusy],
  exhaustMapLatest: [rx.exhaustMapLatest(twice), skipsWhileBusy],
  expand: [rx.expand((n) => (n > 0 ? of(-n) : EMPTY))],
  filter: [rx.filter(odd)],
  finalize: [rx.finalize(() => {})],
  find: [rx.find((n) => n > 2), answersBeforeEnding],
  findIndex: [rx.findIndex((n) => n > 2), answersBeforeEnding],
  first: [rx.first((n) => n > 2)],
  forkJoin: [(s) => rx.forkJoin([of(0), s])],
  from: [(s) => rx.from(s)],
  fromPublisher: [(s, scheduler) => rx.fromPublisher(core.toPublisher(s, { scheduler }))],
  groupBy: [flat(rx.groupBy(odd))],
  'groupBy/slowest': [flat(rx.groupBy(odd, { pace: 'slowest' }))],
  ignoreElements: [rx.ignoreElements()],
  iif: [(s) => rx.iif(() => true, s, EMPTY)],
  isEmpty: [rx.isEmpty(), answersBeforeEnding],
  last: [rx.last()],
  lines: [pipe(map((n) => `${n}\n${n}\n`), rx.lines())],
  map: [map((n) => n * 2)],
  mapAsync: [rx.mapAsync(async (n) => n, 2)],
  'mapAsync/keyed': [rx.mapAsync(async (n) => n, { concurrency: 2, key: odd, rate: { count: 50, per: 5 } })],
  'mapAsync/unordered': [rx.mapAsync(async (n) => n, { concurrency: 2, ordered: false })],
  'mapAsync/retrying': [rx.mapAsync(flaky, { concurrency: 2, window: 4, retry: { count: 1, delay: 1 }, timeout: 50 })],
  'mapAsync/skipping': [rx.mapAsync(async (n) => (n === 2 ? Promise.reject(n) : n), { concurrency: 2, onFailure: rx.noop })],
  'mapAsync/limited': [(s, scheduler) => s.pipe(rx.mapAsync(flaky, { concurrency: 3, retry: 1, limiter: rx.limiter({ concurrency: 1, rate: { count: 50, per: 5 }, scheduler }) }))],
  materialize: [rx.materialize()],
  max: [rx.max()],
  merge: [(s) => rx.merge(of(0), s, later(0), 2)],
  mergeAll: [pipe(map(later), mergeAll(2))],
  mergeDelayError: [(s) => rx.mergeDelayError(of(0), s)],
  mergeMap: [rx.mergeMap(later, 2)],
  mergeMapOrdered: [rx.mergeMapOrdered(later, 2)],
  mergeScan: [rx.mergeScan((sum, n) => later(sum + n), 0, 1)],
  mergeSorted: [(s) => rx.mergeSorted([of(2, 5), s], Number)],
  'mergeSorted/maxWait': [(s) => rx.mergeSorted([NEVER, s], Number, { maxWait: 5 })],
  mergeWith: [rx.mergeWith(of(0))],
  min: [rx.min()],
  multicast: [counted(rx.multicast(() => new Subject())), connectsRegardless],
  observeOn: [(s, scheduler) => s.pipe(rx.observeOn(scheduler))],
  onErrorResumeNext: [(s) => rx.onErrorResumeNext(s, of(0))],
  onErrorResumeNextWith: [rx.onErrorResumeNextWith(of(0))],
  pairwise: [rx.pairwise()],
  partition: [(s) => rx.partition(s, odd)[1]],
  publish: [counted(rx.publish()), connectsRegardless],
  publishBehavior: [counted(rx.publishBehavior(0)), { ...connectsRegardless, ...keepsValues }],
  publishLast: [counted(rx.publishLast()), { ...connectsRegardless, ...keepsValues }],
  publishReplay: [counted(rx.publishReplay(2, 50)), { ...connectsRegardless, ...keepsValues }],
  race: [(s) => rx.race(NEVER, s)],
  raceWith: [rx.raceWith(NEVER)],
  rateLimit: [rx.rateLimit(2, 5)],
  readAhead: [rx.readAhead(2)],
  reduce: [rx.reduce(add, 0)],
  refCount: [counted(rx.publish()), connectsRegardless],
  reorder: [rx.reorder((n) => n ^ 1, { lateness: 2 })],
  repeat: [rx.repeat({ count: 2, delay: 5 })],
  repeatWhile: [rx.repeatWhile((rounds) => rounds < 2)],
  retry: [rx.retry({ count: 2, delay: 5 })],
  'retry/resetAfter': [rx.retry({ count: 2, delay: 5, resetAfter: 10_000 })],
  sample: [rx.sample(interval(30))],
  sampleTime: [rx.sampleTime(30)],
  scan: [rx.scan(add, 0)],
  scheduled: [(s, scheduler) => rx.scheduled(s, scheduler)],
  sequenceEqual: [rx.sequenceEqual(of(1, 2, 3)), answersBeforeEnding],
  share: [rx.share(), connectsRegardless],
  'share/slowest': [rx.share({ pace: 'slowest' })],
  shareReplay: [rx.shareReplay({ bufferSize: 2, windowTime: 50, refCount: true }), { ...connectsRegardless, ...keepsValues }],
  single: [rx.single((n) => n === 3)],
  skip: [rx.skip(2)],
  skipLast: [rx.skipLast(2)],
  skipUntil: [rx.skipUntil(of(0))],
  skipWhile: [rx.skipWhile((n) => n < 3)],
  startWith: [rx.startWith(0)],
  subscribeOn: [(s, scheduler) => s.pipe(rx.subscribeOn(scheduler))],
  sum: [rx.sum()],
  switchAll: [pipe(map((n) => of(n)), rx.switchAll())],
  switchMap: [rx.switchMap((n) => of(n))],
  switchScan: [rx.switchScan((sum, n) => of(sum + n), 0)],
  take: [rx.take(20)],
  takeLast: [rx.takeLast(2)],
  takeUntil: [rx.takeUntil(timer(50))],
  takeWhile: [rx.takeWhile((n) => n < 20)],
  tap: [pipe(rx.tap(() => {}), rx.tap({ next() {} }))],
  throttle: [rx.throttle(wait), quietAfterDelivery],
  throttleTime: [rx.throttleTime(5, undefined, { trailing: true }), quietAfterDelivery],
  through: [rx.through(() => new TransformStream())],
  throwIfEmpty: [rx.throwIfEmpty()],
  timeInterval: [rx.timeInterval()],
  timeout: [rx.timeout({ each: 50, with: () => of(0) })],
  timestamp: [rx.timestamp()],
  toArray: [rx.toArray()],
  usingAsync: [(s) => rx.usingAsync(async () => 0, () => s, async () => {})],
  using: [(s) => rx.using(() => new core.Subscription(), () => s)],
  valve: [rx.valve(of(true))],
  window: [flat(rx.window(interval(30)))],
  windowCount: [flat(rx.windowCount(2))],
  windowTime: [flat(rx.windowTime(30))],
  windowToggle: [flat(rx.windowToggle(of(0), () => timer(30)))],
  windowWhen: [flat(rx.windowWhen(() => timer(30)))],
  withLatestFrom: [rx.withLatestFrom(of(0))],
  zip: [(s) => rx.zip(s, interval(5))],
  zipAll: [(s) => of(s, interval(5)).pipe(rx.zipAll())],
  zipWith: [rx.zipWith(interval(5))],

  // Sources that take no stream run as inner streams.
  EMPTY: [inner(EMPTY)],
  NEVER: [inner(NEVER)],
  animationFrames: [inner(rx.animationFrames().pipe(map(() => 0)))],
  bindCallback: [rx.concatMap((n) => rx.bindCallback((done) => done(n))())],
  bindNodeCallback: [rx.concatMap((n) => rx.bindNodeCallback((done) => done(null, n))())],
  fromEvent: [rx.takeUntil(rx.fromEvent(new EventTarget(), 'stop'))],
  fromEventPattern: [inner(rx.fromEventPattern((handler) => [1, 2].forEach((n) => handler(n))))],
  generate: [inner(rx.generate(counting))],
  generateTimed: [inner(rx.generateTimed({ ...counting, delay: () => 1 }))],
  interval: [inner(interval(1))],
  of: [inner(of(1, 2, 3))],
  range: [inner(rx.range(0, Infinity))],
  throwError: [inner(rx.throwError(() => 'failed'))],
  timer: [inner(timer(1))],
};

const untried = { fromFetch: 'it needs a server and real time' };

it('leaves out no source or operator', () => {
  const names = new Set(Object.keys({ ...uses, ...untried }).map(exportOf));
  expect([...names].toSorted()).toEqual(streamExports(rx));
});

// The JIT compiles only steps, so outside `npm run fuzz` it is tried only where there are some.
const withSteps = [
  ...fusable.operators,
  'distinctUntilKeyChanged',
  'ignoreElements',
  'mergeScan',
  'min',
  'of',
  'partition',
  'range',
  'sum',
  'switchScan',
];

describe.each([
  ['interpreted', disableJit, Object.keys(uses)],
  [
    'with the JIT forced on',
    () => enableJit({ threshold: 0 }),
    import.meta.env.MODE === 'fuzz' ? Object.keys(uses) : withSteps,
  ],
])('%s', (_, prepare, names) => {
  beforeAll(() => void prepare());
  afterAll(() => disableJit());

  it.each(names)('%s keeps the contracts', async (name) => {
    const [operator, exempt] = uses[name];
    await checkOperator(operator, { exempt });
  });
});

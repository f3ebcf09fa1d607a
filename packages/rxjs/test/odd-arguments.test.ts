import { describe, vi } from 'vitest';
import { fakeTimers, play, same } from './side-by-side.js';

const numbers = [undefined, null, -1, 0, 1, 1.5, 2, '2', NaN, Infinity];
const delays = [undefined, 0, 1.5, 3, new Date(5)];
const nonFunctions = [undefined, null, 0, 'text', {}];
const nonStreams = [undefined, null, 7, true, {}, () => {}, { subscribe() {} }];

/** For each form, a test that tries it with each of `values` on a source with values and on an empty one. */
function tryEach(values, forms) {
  for (const [name, form] of Object.entries(forms)) {
    same(name, (rx, log) => {
      for (const value of values) {
        for (const marbles of ['-a-b-c-d-e|', '--|']) {
          log(value, marbles);
          play(rx, log, ({ cold }, scheduler) => {
            const made = form({ ...rx, cold, scheduler }, value);
            return typeof made === 'function' ? cold(marbles).pipe(made) : made;
          });
        }
      }
    });
  }
}

const byName = (names, form) =>
  Object.fromEntries(names.split(' ').map((name) => [name, (rx, value) => form(rx[name], value, rx)]));

describe('counts', () => {
  tryEach(numbers, {
    ...byName('take takeLast skip bufferCount', (operator, count) => operator(count)),
    'elementAt with a default': (rx, n) => rx.elementAt(n, 'none'),
    elementAt: (rx, n) => rx.elementAt(n),
    "bufferCount's stride": (rx, n) => rx.bufferCount(2, n),
    "bufferCount's size beside a stride": (rx, n) => rx.bufferCount(n, 2),
    "bufferTime's size": (rx, n) => rx.bufferTime(5, null, n),
    "windowTime's size": (rx, n) => rx.windowTime(5, null, n),
    repeat: (rx, n) => rx.repeat(n),
    "repeat's config": (rx, count) => rx.repeat({ count, delay: 2 }),
    retry: (rx, n) => rx.cold('-a-#').pipe(rx.retry(n)),
    "retry's config": (rx, count) => rx.cold('-a-#').pipe(rx.retry({ count, delay: 2 })),
    mergeMap: (rx, n) => rx.mergeMap(() => rx.cold('--x--|'), undefined, n),
    "mergeMap's second argument": (rx, n) => rx.mergeMap(() => rx.cold('--x--|'), n),
    mergeAll: (rx, n) => rx.of(rx.cold('-x|'), rx.cold('-y|'), rx.cold('-z|')).pipe(rx.mergeAll(n)),
    mergeScan: (rx, n) => rx.mergeScan((all, x) => rx.cold('--x--|', { x: all + x }), '', n),
    expand: (rx, n) => rx.expand((x) => (x === 'x' ? [] : rx.cold('--x--|')), n),
    merge: (rx, n) => rx.merge(rx.cold('-x|'), rx.cold('-y|'), rx.cold('-z|'), n),
    shareReplay: (rx, n) => (source) => {
      const shared = source.pipe(rx.shareReplay(n));
      return rx.concat(shared, shared);
    },
    "shareReplay's window": (rx, n) => (source) => {
      const shared = source.pipe(rx.shareReplay(9, n));
      return rx.concat(shared, shared);
    },
  });
  tryEach([undefined, null, -1, 0, 1, 2, NaN, Infinity], {
    range: (rx, n) => rx.range(3, n).pipe(rx.take(4)),
    'range on a scheduler': (rx, n) => rx.range(3, n, rx.scheduler).pipe(rx.take(4)),
    windowCount: (rx, n) => rx.windowCount(n),
    "windowCount's stride": (rx, n) => rx.windowCount(2, n),
  });
  tryEach(
    [null, -1, 0, 1, 2, 9],
    byName('skipLast', (operator, count) => operator(count)),
  );
});

describe('times', () => {
  tryEach(delays, {
    ...byName('delay auditTime throttleTime timer', (operator, due) => operator(due)),
    timeoutWith: (rx, due) => rx.timeoutWith(due, rx.cold('-z|')),
    "timeout's first": (rx, first) => rx.timeout({ first }),
    timeout: (rx, due) => rx.timeout(due),
  });
  tryEach(delays.slice(0, -1), {
    debounceTime: (rx, due) => rx.debounceTime(due),
    observeOn: (rx, due) => rx.observeOn(rx.asyncScheduler, due),
    subscribeOn: (rx, due) => rx.subscribeOn(rx.asyncScheduler, due),
    interval: (rx, period) => rx.interval(period).pipe(rx.take(3)),
    "timer's period": (rx, period) => rx.timer(2, period).pipe(rx.take(3)),
    "timeout's each": (rx, each) => rx.timeout({ first: 9, each, with: (info) => [info], meta: 'm' }),
    "repeat's delay": (rx, delay) => rx.repeat({ count: 2, delay }),
  });
});

// RxJS's virtual time never reaches a delay of null and goes backwards for a negative one, so these take fake timers.
same('times of null and below zero', (rx, log) => {
  fakeTimers();
  for (const due of [null, -1]) {
    const timed = [rx.delay, rx.auditTime, rx.throttleTime, rx.debounceTime].map((operator) => operator(due));
    for (const operator of [
      ...timed,
      rx.observeOn(rx.asyncScheduler, due),
      rx.timeout({ first: due, each: 9 }),
    ]) {
      rx.interval(5).pipe(rx.take(2), operator).subscribe(log.observer());
      vi.runAllTimers();
    }
  }
});

same('every export that can be called with no arguments', (rx, log) => {
  const sources =
    'of concat merge zip race forkJoin combineLatest onErrorResumeNext timer throwError empty never';
  const needMore =
    /^(bufferTime|windowTime|sampleTime|skipLast|repeat|multicast|observeOn|subscribeOn|partition|window)$/;
  const makers = [
    ...sources.split(' ').map((name) => [name, rx[name]]),
    ...Object.entries(rx.operators).sort(),
  ];
  for (const [name, make] of makers.filter(([each]) => !needMore.test(each))) {
    log(name);
    play(rx, log, ({ cold }) => {
      const made = make();
      return typeof made === 'function' ? cold('-a-b|').pipe(made) : made;
    });
  }
});

describe('optional arguments', () => {
  tryEach([undefined, null], {
    throttleTime: (rx, none) => rx.throttleTime(3, none, none),
    delay: (rx, none) => rx.delay(3, none),
    timer: (rx, none) => rx.timer(3, none),
    bufferTime: (rx, none) => rx.bufferTime(3, none, none, none),
    expand: (rx, none) => rx.expand(() => [], none, none),
    groupBy: (rx, none) => rx.groupBy(String, none, none, none),
    distinct: (rx, none) => rx.distinct(none, none),
    distinctUntilChanged: (rx, none) => rx.distinctUntilChanged(none, () => 1),
    timeoutWith: (rx, none) => rx.timeoutWith(1, 'z', none),
    publishReplay: (rx, none) => rx.pipe(rx.publishReplay(1, undefined, none, none), rx.refCount()),
    bindCallback: (rx, none) => rx.bindCallback((done) => done(1), none, none)(),
    fromEventPattern: (rx, none) => rx.fromEventPattern((handler) => handler(1), none, none),
    from: (rx, none) => rx.from('ab', none),
  });
  tryEach([false, true, 0, 'text', { reentry: 'other' }], {
    Subject: (rx, surplus) => new rx.Subject(surplus),
    AsyncSubject: (rx, surplus) => new rx.AsyncSubject(surplus),
    BehaviorSubject: (rx, surplus) => new rx.BehaviorSubject(1, surplus),
    "fromEvent's options": (rx, options) =>
      rx.fromEvent(
        { addEventListener: (_, handler, given) => handler(given), removeEventListener() {} },
        'x',
        options,
      ),
    "throttle's config": (rx, config) => rx.throttle(() => rx.timer(3), config),
    "tap's handlers": (rx, handler) => rx.tap({ error: handler }),
    "takeWhile's inclusive": (rx, inclusive) => rx.takeWhile(() => false, inclusive),
  });
});

describe('callbacks that are none', () => {
  tryEach(nonFunctions, {
    ...byName(
      'map filter scan reduce tap takeWhile skipWhile first last single count max min every find findIndex distinct ' +
        'mergeMap concatMap switchMap exhaustMap expand mergeScan switchScan audit debounce throttle delayWhen ' +
        'groupBy bufferWhen windowWhen catchError retryWhen repeatWhen throwIfEmpty connect defer iif using ' +
        'fromEventPattern',
      (operator, callback) => operator(callback),
    ),
  });
  tryEach(
    [undefined, null],
    byName('finalize distinctUntilChanged', (operator, callback) => operator(callback)),
  );
});

describe('streams that are none', () => {
  tryEach(nonStreams, {
    ...byName(
      'from takeUntil skipUntil sample buffer window sequenceEqual withLatestFrom concatWith mergeWith raceWith ' +
        'zipWith combineLatestWith onErrorResumeNextWith mergeMapTo concatMapTo switchMapTo concat merge race zip ' +
        'forkJoin combineLatest onErrorResumeNext',
      (operator, input) => operator(input),
    ),
    scheduled: (rx, input) => rx.scheduled(input, rx.scheduler),
    fromEvent: (rx, target) => rx.fromEvent(typeof target === 'function' ? {} : (target ?? {}), 'x'),
    timeoutWith: (rx, input) => rx.timeoutWith(1, input),
  });
  describe('from a callback', () =>
    tryEach(nonStreams, {
      ...byName(
        'mergeMap concatMap switchMap exhaustMap expand mergeScan switchScan audit debounce throttle delayWhen ' +
          'bufferWhen windowWhen repeatWhen connect defer',
        (operator, input) => operator(() => input),
      ),
      ...byName('catchError retryWhen', (operator, input, rx) => rx.cold('-#').pipe(operator(() => input))),
      ...byName('bufferToggle windowToggle', (operator, input, rx) => operator(rx.cold('--o'), () => input)),
      using: (rx, input) => rx.using(rx.noop, () => input),
      groupBy: (rx, input) => rx.groupBy(String, { duration: () => input }),
    }));
  describe('as values', () =>
    tryEach(
      nonStreams,
      byName('mergeAll concatAll switchAll exhaustAll zipAll combineLatestAll', (operator, x, rx) =>
        rx.cold('-x-|', { x }).pipe(operator()),
      ),
    ));
});

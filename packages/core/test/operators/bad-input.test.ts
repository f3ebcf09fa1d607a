import * as core from '@weirx/core';
import * as multicasting from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import * as subjects from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { counting } from '../fixtures/counting.js';

const { NEVER, Observable, of, throwError } = core;
const library = { ...core, ...subjects, ...multicasting };

/** One argument that can never work: the values to try in its place, and what the message must ask for. */
class Bad {
  constructor(
    readonly values: unknown[],
    readonly wanted: RegExp,
  ) {}
}

const size = new Bad([0, NaN, -1, 1.5, '3'], /positive integer/);
const stride = new Bad([NaN, -1, 1.5], /positive integer/);
const count = new Bad([NaN, -1, 1.5, '3'], /positive integer or 0/);
const number = new Bad([NaN, '3'], /number|integer/);
const period = new Bad([0, NaN, -1], /positive number/);
const duration = new Bad([NaN, -1, '3'], /positive number or 0/);
const fn = new Bad([42], /function/);
const stream = new Bad([42, true], /Observable/);
const clock = new Bad([42, 'async'], /now|schedul/);
const choice = new Bad(['sideways'], /" or "/);
const subject = new Bad([42], /subject/);
/** A callback that returns something bad. */
const giving = (bad: Bad) => Object.assign(new Bad(bad.values, bad.wanted), { returned: true });
const projection = giving(new Bad([42, undefined, null], /Observable/));

const f = () => NEVER;
const virtual = new VirtualTimeScheduler();
const limits = [
  [f, size],
  [f, { concurrency: size }],
  [f, { prefetch: count }],
  [f, { onDiscard: fn }],
];

// prettier-ignore
const calls: Record<string, unknown[][]> = {
  abortable: [[fn], [projection]],
  animationFrames: [[clock]],
  bindCallback: [[fn], [f, fn]],
  bindNodeCallback: [[fn]],
  combineLatest: [[[stream]], [{ a: stream }], [[NEVER], fn], [new Bad([42], /array/)]],
  concat: [[NEVER, stream]],
  concatEager: [[NEVER, stream]],
  defer: [[fn], [projection]],
  forkJoin: [[[stream]], [{ a: stream }], [[NEVER], fn]],
  from: [[new Bad([42, null, undefined], /Observable/)]],
  fromEvent: [[new Bad([42, null], /event target/), 'click']],
  fromEventPattern: [[fn]],
  fromFetch: [['data:,', { selector: fn }]],
  fromPublisher: [[{ subscribe: fn }]],
  generate: [[{ iterate: fn }], [{ iterate: f, condition: fn }], [{ iterate: f, resultSelector: fn }]],
  generateTimed: [[{ iterate: fn, delay: f }], [{ iterate: f, delay: fn }], [{ iterate: f, delay: giving(number) }],
    [{ iterate: f, delay: () => 1, condition: fn }]],
  iif: [[fn, NEVER, NEVER], [() => true, stream, NEVER]],
  interval: [[number], [1, clock]],
  merge: [[NEVER, NEVER, new Bad([0, NaN], /positive integer/)], [stream, NEVER]],
  mergeDelayError: [[stream]],
  mergeSorted: [[[stream], f], [{ a: stream }, f], [new Bad([42], /array/), f], [[], fn], [[], f, { maxWait: number }],
    [[], f, { onLate: fn }], [[], f, { scheduler: clock }]],
  onErrorResumeNext: [[stream]],
  partition: [[stream, f], [NEVER, fn]],
  race: [[NEVER, stream]],
  range: [[number], [0, number], [new Bad([NaN, Infinity], /number|integer/), 3]],
  scheduled: [[stream, virtual], [[], clock]],
  throwError: [[fn]],
  timer: [[number], [1, number], [1, 1, clock]],
  using: [[fn, f], [() => {}, fn], [() => {}, giving(stream)]],
  usingAsync: [[fn, f], [f, fn], [f, f, fn]],
  zip: [[NEVER, stream], [[NEVER], { prefetch: size }], [[NEVER], { onDiscard: fn }]],

  average: [[fn]], count: [[fn]], every: [[fn]], find: [[fn]], findIndex: [[fn]], max: [[fn]], min: [[fn]],
  reduce: [[fn]], sum: [[fn]],
  sequenceEqual: [[stream], [NEVER, fn]],

  mapAsync: [[fn], ...limits, [f, { key: fn }], [f, { ordered: new Bad([0, 'no'], /true or false/) }],
    [f, { rate: new Bad([10], /count and per/) }], [f, { rate: { count: size, per: 1 } }], [f, { rate: { count: 1, per: period } }],
    [f, { window: size }], [f, { timeout: period }], [f, { onFailure: fn }], [f, { limiter: new Bad([4], /limiter\(\)/) }],
    [f, { retry: count }], [f, { retry: { count } }], [f, { retry: { when: fn } }], [f, { retry: { delay: duration } }]],
  limiter: [[new Bad([4], /object/)], [{ concurrency: size }], [{ rate: { count: size, per: 1 } }], [{ rate: { count: 1, per: period } }],
    [{ scheduler: clock }]],
  through: [[fn], [giving(new Bad([42, undefined], /Duplex or a TransformStream/))]],

  batch: [[size], [1, duration], [1, { maxWait: duration }], [1, { onDiscard: fn }]],
  buffer: [[stream]], window: [[stream]],
  bufferCount: [[size], [2, size]],
  windowCount: [[size], [2, stride]],
  bufferTime: [[number], [1, number], [1, null, size], [1, { maxSize: size }], [1, { scheduler: clock }]],
  windowTime: [[number], [1, number], [1, null, size]],
  bufferToggle: [[stream, f], [NEVER, fn], [of(1), projection]],
  windowToggle: [[stream, f], [NEVER, fn], [of(1), projection]],
  bufferUntilChanged: [[fn]],
  bufferWhen: [[fn], [projection]],
  windowWhen: [[fn], [projection]],
  groupBy: [[fn], [f, { pace: choice }], [f, { duration: projection }], [f, { duration: fn }], [f, { element: fn }],
    [f, { connector: fn }], [f, { connector: giving(subject) }]],

  combineLatestAll: [[fn]], zipAll: [[fn], [{ prefetch: size }]],
  combineLatestWith: [[stream]], concatWith: [[stream]], mergeWith: [[stream]], raceWith: [[stream]],
  withLatestFrom: [[stream]], zipWith: [[stream]], onErrorResumeNextWith: [[stream]],

  backoff: [[{ base: period }], [{ max: period }], [{ jitter: new Bad([NaN, -1, 2], /0 to 1/) }]],
  catchError: [[fn], [projection]],
  repeat: [[{ resetAfter: duration }], [number], [{ count: number }], [{ delay: number }], [{ delay: projection }]],
  retry: [[{ resetAfter: duration }], [number], [{ count: number }], [{ delay: number }], [{ delay: projection }]],
  repeatWhile: [[fn]], throwIfEmpty: [[fn]],

  distinct: [[fn], [f, stream]],
  distinctUntilChanged: [[fn], [f, fn]],
  distinctUntilKeyChanged: [['key', fn]],
  elementAt: [[new Bad([NaN, -1, 1.5], /integer/)]],
  filter: [[fn]], first: [[fn]], last: [[fn]], single: [[fn]], skipWhile: [[fn]], takeWhile: [[fn]],
  skip: [[number]], skipLast: [[number]], take: [[number]], takeLast: [[number]],
  skipUntil: [[stream]], takeUntil: [[stream]],

  concatAll: [[{ prefetch: count }]],
  concatMap: [[fn], [projection], [f, { prefetch: count }], [f, new Bad([4], /object|options/)]],
  exhaustMap: [[fn], [projection]],
  exhaustMapLatest: [[fn], [projection]],
  expand: [[fn], [projection], ...limits],
  mergeAll: [[size], [{ prefetch: count }]],
  mergeMap: [[fn], [projection], ...limits],
  mergeMapOrdered: [[fn], [projection], ...limits],
  mergeScan: [[fn, 0], [projection, 0], [f, 0, size]],
  switchMap: [[fn], [projection]],
  switchScan: [[fn, 0], [projection, 0]],

  backpressure: [[{ capacity: size }], [{ overflow: choice }], [{ onDrop: fn }], [new Bad([100], /object|options/)]],
  rateLimit: [[size, 1], [1, period], [1, 1, { prefetch: count }], [1, 1, { scheduler: clock }]],
  readAhead: [[size]],
  valve: [[stream], [NEVER, { prefetch: count }]],

  audit: [[fn], [projection]], debounce: [[fn], [projection]], delayWhen: [[fn], [projection]],
  throttle: [[fn], [projection]],
  auditTime: [[number], [1, clock]], debounceTime: [[number], [1, clock]], delay: [[number], [1, clock]],
  sampleTime: [[number], [1, clock]], throttleTime: [[number], [1, clock]],
  observeOn: [[clock], [virtual, number], [virtual, 0, { prefetch: size }]],
  subscribeOn: [[clock], [virtual, number]],
  reorder: [[fn, { lateness: 1 }], [f, { lateness: number }], [f, { lateness: 1, onLate: fn }], [f, new Bad([60], /object/)]],
  sample: [[stream]],
  timeInterval: [[clock]], timestamp: [[clock]],
  timeout: [[number], [{ each: number }], [{ first: number }], [{ each: 1, with: fn }], [{ each: 1, with: projection }],
    [1, clock]],

  finalize: [[fn]], map: [[fn]], scan: [[fn]], tap: [[fn]],
  lines: [[{ maxLength: size }], [{ encoding: new Bad(['klingon'], /TextDecoder/) }]],

  Subject: [[{ reentry: choice }]],
  ReplaySubject: [[size], [1, period]],

  cache: [[{ ttl: number }], [{ ttl: new Bad([-1, undefined], /number|zero/) }], [{ ttl: 1, scheduler: clock }]],
  connect: [[fn], [projection], [f, { connector: fn }], [f, { connector: giving(subject) }], [f, { pace: choice }]],
  connectable: [[stream], [NEVER, { connector: fn }], [NEVER, { pace: choice }]],
  multicast: [[subject], [giving(subject)], [new subjects.Subject(), projection]],
  publish: [[fn], [projection]],
  publishReplay: [[size], [1, period], [1, 1, projection]],
  share: [[{ connector: fn }], [{ connector: giving(subject) }], [{ pace: choice }], [{ resetOnError: fn }]],
  shareReplay: [[size], [1, period], [{ bufferSize: size }], [{ pace: choice }], [1, 1, clock]],
};

/** Those that take a value, not an argument, which they cannot use. */
const takingStreams = ['combineLatestAll', 'concatAll', 'exhaustAll', 'mergeAll', 'switchAll', 'zipAll'];
const takingOtherValues = ['dematerialize', 'lines'];

// prettier-ignore
const takingAnything = [
  'of', 'startWith', 'endWith', 'defaultIfEmpty', 'publishBehavior', 'identity', 'noop', 'isObservable',
  'ignoreElements', 'isEmpty', 'materialize', 'pairwise', 'toArray', 'publishLast', 'refCount',
];
const testedWithTheKernel = [
  'operator',
  'pipe',
  'firstValueFrom',
  'lastValueFrom',
  'toPlatformObservable',
  'toPublisher',
  'toReadableStream',
];

/** Copies a call's arguments, with what `fill` returns in place of the bad one. */
function substitute(template, fill) {
  if (template instanceof Bad) return fill(template);
  if (Array.isArray(template)) return template.map((item) => substitute(item, fill));
  if (template?.constructor !== Object) return template;
  return Object.fromEntries(Object.entries(template).map(([key, item]) => [key, substitute(item, fill)]));
}

/** The error of a call: thrown at once, or signalled when what it returns is used. */
function errorOf(name, args, input?) {
  const failing = name === 'catchError' || name === 'retry';
  const source = input ?? (failing ? throwError(() => 'boom') : name === 'timeout' ? NEVER : of(1));
  let error;
  try {
    const result = /^[A-Z]/.test(name) ? new library[name](...args) : library[name](...args);
    const scheduler = new VirtualTimeScheduler();
    const used = result instanceof Observable ? result : result(source);
    const subscription = used
      .pipe(core.take(9))
      .subscribe({ error: (reason) => (error = reason) }, { scheduler });
    scheduler.advanceBy(10);
    subscription.unsubscribe();
  } catch (thrown) {
    error = thrown;
  }
  return error;
}

const show = (value) => (typeof value === 'string' ? `"${value}"` : String(value));
const messageFor = (name, value) => new RegExp(`^${name}: .+ must be .+, got ${show(value)}$`);

describe('an argument that can never work', () => {
  it.each(Object.keys(calls))('is refused by %s, with its name, the value and what it expected', (name) => {
    for (const template of calls[name]) {
      let bad;
      substitute(template, (found) => (bad = found));
      for (const value of bad.values) {
        const args = substitute(template, () => (bad.returned ? () => value : value));
        const message = String(errorOf(name, args)?.message);
        const label = `call ${calls[name].indexOf(template) + 1} with ${show(value)}`;
        expect.soft(message, label).toMatch(messageFor(name, value));
        if (message.startsWith(`${name}:`)) expect.soft(message, label).toMatch(bad.wanted);
      }
    }
  });

  it.each([...takingStreams, ...takingOtherValues])('is refused by %s when it comes as a value', (name) => {
    expect(errorOf(name, [], of(42)).message).toMatch(messageFor(name, 42));
  });

  it('is tried on every export', () => {
    const covered = [
      Object.keys(calls),
      takingStreams,
      takingOtherValues,
      takingAnything,
      testedWithTheKernel,
    ].flat();
    const functions = Object.keys(library).filter(
      (name) => /^[a-z]/.test(name) && typeof library[name] === 'function',
    );
    expect(functions.filter((name) => !covered.includes(name))).toEqual([]);
  });

  it.each(['timer', 'delay', 'timeout'])('is refused by %s when it is an invalid date', (name) => {
    expect(errorOf(name, [new Date(NaN)]).message).toMatch(
      new RegExp(`^${name}: .*valid date.*Invalid Date`),
    );
  });

  it('is refused by refCount when its source cannot connect', () => {
    expect(errorOf('refCount', []).message).toMatch(/^refCount: .*publish/);
  });

  it.each(['mergeMapOrdered', 'expand', 'mapAsync'])(
    'is refused by %s when it is a stream of limits',
    (name) => {
      expect(errorOf(name, [f, of(1)])?.message).toMatch(new RegExp(`^${name}: concurrency must be`));
    },
  );

  it('does not hang take, when the count is a fraction', () => {
    const source = counting();
    errorOf('take', [1.5], source.stream);
    expect(source.pulled).toBeLessThanOrEqual(2);
  });

  it('does not hang range, where adding 1 changes nothing', () => {
    let seen = 0;
    try {
      core
        .range(2 ** 53, 4)
        .pipe(core.take(100))
        .subscribe(() => seen++);
    } catch (error) {
      expect(error.message).toMatch(/^range: /);
    }
    expect(seen).toBeLessThanOrEqual(4);
  });
});

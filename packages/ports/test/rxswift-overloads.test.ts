import { setImmediate } from 'node:timers/promises';
import type * as core from '@weirx/core';
import {
  Disposables,
  DisposeBag,
  Event,
  MainScheduler,
  Observable,
  PublishRelay,
  PublishSubject,
  ReplaySubject,
} from '@weirx/ports/rxswift';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { afterEach, expect, test, vi } from 'vitest';
import { script, trace } from './trace.js';

const scheduler = MainScheduler.instance;
const from = (text: string) => Observable.from(script(text));
const four = Observable.of(1, 2, 3, 4);
const spread = from('1@1 2@6 3@11 4@16 |@19');
const add = (a, b) => a + b;

afterEach(() => vi.restoreAllMocks());

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['take until, inclusive', four.take({ until: (n) => n > 1, behavior: 'inclusive' }), '1 2 |'],
  ['take while, inclusive', four.take({ while: (n) => n < 2, behavior: 'inclusive' }), '1 2 |'],
  ['takeUntil with a behavior', four.takeUntil('exclusive', { predicate: (n) => n > 1 }), '1 |'],
  [
    'a number with a scheduler is a time',
    spread.skip(0.005, { scheduler }).take(0.012, { scheduler }),
    '2@6 3@11 |@12',
  ],
  ['takeLast(0) waits for the end', spread.takeLast(0), '|@19'],
  ['reduce with mapResult', four.reduce(0, { accumulator: add, mapResult: (n) => -n }), '-10 |'],
  [
    'distinctUntilChanged with a comparer',
    four.distinctUntilChanged((n) => n, { comparer: (a, b) => b - a < 2 }),
    '1 3 |',
  ],
  [
    'distinctUntilChanged at a key',
    Observable.of('a', 'b', 'cc').distinctUntilChanged({ at: 'length' }),
    'a cc |',
  ],
  [
    'sample with a default',
    from('1@1 |@7').sample(from('x@2 x@4 x@8'), { defaultValue: 0 }),
    '1@2 0@4 0@8 |@8',
  ],
  ['a window outlives its consumer', spread.window({ timeSpan: 1, count: 2 }).take(1).merge(), '1@1 2@6 |@6'],
  ['from an optional', Observable.from({ optional: null }).concat(Observable.from({ optional: 0 })), '0 |'],
  ['of an object that is no label', Observable.of({ scheduler: 1 }), '{scheduler:1} |'],
  [
    'generate with a trailing closure',
    Observable.generate({ initialState: 1, condition: (n) => n < 3 }, (n) => n + 1),
    '1 2 |',
  ],
  ['zip with a label', Observable.zip(four, from('5'), { resultSelector: add }), '6'],
  ['zip of a list gives one array', Observable.zip([four, from('5 |')], (row) => row.join('')), '15 |'],
  ['or an argument each', Observable.zip([four, from('5 |')], (...row) => row.join('')), '15 |'],
  ['combineLatest of no sources', Observable.combineLatest([]), '[] |'],
  ['combineLatest gives up at a value', Observable.combineLatest(spread, from('|@2')), '|@6'],
  ['the static catchError', Observable.catchError([from('1 #e'), from('2 |')]), '1 2 |'],
  ['catch of a sequence', Observable.catch({ sequence: new Set([from('#e'), from('#f')]) }), '#f'],
  [
    'multicast with makeSubject',
    four
      .multicast({ makeSubject: () => new PublishSubject() })
      .refCount()
      .take(1),
    '1 |',
  ],
  [
    'multicast with a selector',
    from('1 |').multicast(() => ReplaySubject.createUnbounded(), { selector: (s) => s.concat(s) }),
    '1 1 |',
  ],
  [
    'materialize',
    from('1 #e').materialize().concat(from('|').materialize()).map(String),
    'next(1) error(e) completed |',
  ],
  ['dematerialize', Observable.of(Event.next(1), Event.error('e'), Event.next(2)).dematerialize(), '1 #e'],
  [
    'an observer takes events',
    Observable.create((observer) => [Event.next(1), Event.completed].forEach((event) => observer.on(event))),
    '1 |',
  ],
  ['withUnretained', from('1').withUnretained(Math, { resultSelector: (math, n) => math.sign(-n) }), '-1'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test.each<[string, (on: any) => Observable<unknown>]>([
  ['of', (on) => Observable.of(1, { scheduler: on })],
  ['from an optional', (on) => Observable.from({ optional: 1, scheduler: on })],
  ['just, with no label', (on) => Observable.just(1, on)],
  ['delay, with no label', (on) => Observable.just(1).delay(60, on)],
])('%s uses its scheduler', (_, build) => {
  const [clock, seen] = [new VirtualTimeScheduler(), vi.fn()];
  build(clock).subscribe(seen);
  expect(seen).not.toHaveBeenCalled();
  clock.start();
  expect(seen.mock.calls).toEqual([[1]]);
});

test('a bad form is refused by name, and a surplus index is ignored', () => {
  expect(() => four.scan({ into: [] }, add)).toThrow(/^scan: this form is not supported; .* without into/);
  expect(() => four.take({ until: add, behavior: 'both' } as never)).toThrow(/^take: behavior must be/);
  expect(() => four.take({ first: 1 } as never)).toThrow(
    /^take: argument 1 must be a number or an object with until/,
  );
  expect(() => four.do({ afterNext: 1 } as never)).toThrow(/^do: afterNext must be a function/);
  expect(trace(Observable.concat([1, 2].map(Observable.just as never)))).toBe('1 2 |');
});

test("do's actions run in order", () => {
  const log: string[] = [];
  const labels = 'onSubscribe onNext afterNext onCompleted afterCompleted onSubscribed onDispose'.split(' ');
  const actions = Object.fromEntries(labels.map((label) => [label, () => log.push(label)]));
  from('1 |')
    .do(actions)
    .subscribe(() => log.push('value'));
  expect(log).toEqual(labels.toSpliced(2, 0, 'value'));
});

test('debug prints the subscription, its events and its end', () => {
  const print = vi.spyOn(console, 'log').mockImplementation(() => {});
  trace(Observable.of('a'.repeat(50)).debug('id', { trimOutput: true }));
  expect(
    print.mock.calls.map(([line]) => line.replace(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}: id -> /, '')),
  ).toEqual([
    'subscribed',
    `Event next(${'a'.repeat(15)}...${'a'.repeat(19)})`,
    'Event completed',
    'isDisposed',
  ]);
});

test('an owner is not kept alive', async () => {
  const [subject, log] = [new PublishSubject<number>(), [] as string[]];
  const note = ({ name }, n) => log.push(name + n);
  const completed = vi.fn();
  const watch = (owner) => {
    subject.withUnretained(owner).subscribe({ onNext: (pair) => note(...pair), onCompleted: completed });
    subject.subscribe({ with: owner, onNext: note });
    subject.bind({ with: owner, onNext: note });
    subject.on(Event.next(1));
  };
  watch({ name: 'a' });
  await setImmediate();
  globalThis.gc!();
  subject.onNext(2);
  expect(log).toEqual(['a1', 'a1', 'a1']);
  expect(completed).toHaveBeenCalledOnce();
});

test('bind takes several targets, with one subscription, or a binder', () => {
  const [relay, subject, subscribed] = [
    new PublishRelay<number>(),
    ReplaySubject.createUnbounded<number>(),
    vi.fn(),
  ];
  relay.map((n) => -n).bind({ to: subject.asObserver() });
  from('1 |')
    .do({ onSubscribe: subscribed })
    .bind({ to: [relay, subject] });
  expect([trace(subject), subscribed.mock.calls.length]).toEqual(['-1 1 |', 1]);
  expect(four.bind({ to: (source) => source })).toBe(four);
});

test('a bag disposes of all that it was made with', () => {
  const action = vi.fn();
  const made = () => Disposables.create({ with: action });
  new DisposeBag(made(), made()).dispose();
  new DisposeBag({ disposing: [made(), made()] }).dispose();
  expect(action).toHaveBeenCalledTimes(4);
});

import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import type * as core from '@weirx/core';
import * as Rx from '@weirx/ports/rxjs4';
import { expect, test, vi } from 'vitest';
import { errorOf, script, trace } from './trace.js';

const { Observable, Scheduler, TestScheduler } = Rx;
const { onNext, onError, onCompleted, subscribe } = Rx.ReactiveTest;
const from = (text: string) => Observable.from(script(text));
const counting = [0, (n: number) => n < 2, (n: number) => n + 1, (n: number) => n * 10] as const;
const times = (count: number) => () => count-- > 0;

test.each<[string, core.ObservableInput<unknown>, string]>([
  [
    'return, of and fromArray',
    Observable.concat(Observable.return(1), Observable.just(2), Observable.of(3), Observable.fromArray([4])),
    '1 2 3 4 |',
  ],
  [
    'from with a mapFn',
    Observable.from(
      'ab',
      function (this: string, letter, index) {
        return letter + index + this;
      },
      '!',
    ),
    'a0! b1! |',
  ],
  ['repeat', Observable.repeat(1, 2).concat(Observable.repeat(2).take(2)), '1 1 2 2 |'],
  ['pairs', Observable.pairs({ a: 1 }), '[a,1] |'],
  [
    'generateWithRelativeTime',
    Observable.generateWithRelativeTime(...counting, (n) => n + 5),
    '0@5 10@11 |@11',
  ],
  [
    'generateWithAbsoluteTime',
    Observable.generateWithAbsoluteTime(...counting, (n) => (n ? new Date(9) : 5)),
    '0@5 10@9 |@9',
  ],
  [
    'forkJoin',
    Observable.concat(
      Observable.forkJoin(from('1 |'), from('2 |')),
      Observable.forkJoin([from('1 |'), from('2 |')], (a, b) => a + b),
      Observable.forkJoin(),
    ),
    '[1,2] 3 |',
  ],
  [
    'if',
    Observable.concat(
      Observable.if(() => true, [1]),
      Observable.if(() => false, [2]),
      Observable.if(() => false, [3], [4]),
    ),
    '1 4 |',
  ],
  [
    'while',
    Observable.while(times(2), from('1 |')).concat(Observable.whileDo(times(0), from('2 |'))),
    '1 1 |',
  ],
  ['for and case', Observable.for([1, 2], (n) => Observable.case(() => n, { 1: ['a'] }, ['z'])), 'a z |'],
  ['onErrorResumeNext', Observable.onErrorResumeNext(from('1 #e'), from('2 |'), from('#e')), '1 2 |'],
  ['mergeDelayError with one error', Observable.mergeDelayError(from('#e'), from('1@5 |@5')), '1@5 #e@5'],
  ['timer and interval', Observable.timer(5).concat(Observable.interval(2).take(2)), '0@5 0@7 1@9 |@9'],
  [
    'distinct compares contents',
    Observable.of({ a: [1] }, { a: [2] }, { a: [1] }).distinct(),
    '{a:[1]} {a:[2]} |',
  ],
  ['a constant for a projection', from('1 2 |').flatMap(Observable.of('x') as never), 'x x |'],
  ['materialize', from('1 |').materialize().map(String), 'OnNext(1) OnCompleted() |'],
  [
    'synchronous sources do not take turns',
    Observable.merge(Observable.of(1, 2), Observable.of(3, 4)),
    '1 2 3 4 |',
  ],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('work that is due now runs now', () => {
  const run = (create: (scheduler: Rx.TestScheduler) => Rx.Observable<unknown>) => {
    const scheduler = new TestScheduler();
    return scheduler.start(() => create(scheduler)).messages.join(' ');
  };
  expect(run((s) => Observable.throw('e', s))).toBe('OnError(e)@200');
  expect(run((s) => Observable.empty(s))).toBe('OnCompleted()@200');
  const sources: ((s: Rx.Scheduler) => Rx.Observable<unknown>)[] = [
    (s) => Observable.just(0, s),
    (s) => Observable.range(0, 1, s),
    (s) => Observable.repeat(0, 1, s),
    (s) => Observable.fromArray([0], s),
    (s) => Observable.from([0], null, null, s),
    (s) => Observable.ofWithScheduler(s, 0),
    (s) => Observable.generate(...counting, s).take(1),
    (s) => Observable.pairs({ a: 0 }, s).pluck(1),
  ];
  for (const source of sources) {
    expect(run(source)).toBe('OnNext(0)@200 OnCompleted()@200');
    // Nothing runs on a scheduler that is not started, and everything on an immediate one.
    expect([trace(source(new TestScheduler())), trace(source(Scheduler.immediate))]).toEqual(['', '0 |']);
  }
});

test('several errors arrive as one CompositeError', () => {
  const error = errorOf(Observable.mergeDelayError(from('#a'), from('#b')));
  expect(error).toBeInstanceOf(Rx.CompositeError);
  expect(error.innerErrors).toEqual(['a', 'b']);
});

test('using disposes of its resource', () => {
  const dispose = vi.fn();
  expect(
    trace(
      Observable.using(
        () => ({ dispose, id: 7 }),
        ({ id }) => Observable.just(id),
      ),
    ),
  ).toBe('7 |');
  expect(
    trace(
      Observable.using(
        () => Rx.Disposable.create(dispose),
        (): never => {
          throw new RangeError('x');
        },
      ),
    ),
  ).toBe('#RangeError');
  expect(dispose).toHaveBeenCalledTimes(2);
});

test('fromCallback calls at once, and once', () => {
  const func = vi.fn((n: number, done: (...results: number[]) => void) => done(n, 2));
  const stream = Observable.fromCallback(func)(1);
  expect(func).toHaveBeenCalledOnce();
  expect([trace(stream), trace(stream), func.mock.calls.length]).toEqual(['[1,2] |', '[1,2] |', 1]);
  expect(trace(Observable.fromCallback(func, null, (a, b) => a + b)(1))).toBe('3 |');
  expect(trace(Observable.fromNodeCallback((done: (error: unknown) => void) => done('e'))())).toBe('#e');
  expect([stream, {}, null].map(Observable.isObservable)).toEqual([true, false, false]);
});

test('equal records are deeply equal', () => {
  const { Notification, Recorded, Subscription } = Rx;
  expect(Rx.ReactiveTest).toMatchObject({ created: 100, subscribed: 200, disposed: 1000 });
  deepStrictEqual(
    [onNext(1, 'a'), onError(2, 'e'), onCompleted(3), subscribe(4), subscribe(4, 5)],
    [
      new Recorded(1, Notification.createOnNext('a')),
      new Recorded(2, Notification.createOnError('e')),
      new Recorded(3, Notification.createOnCompleted()),
      new Subscription(4),
      new Subscription(4, 5),
    ],
  );
  notDeepStrictEqual(onNext(1, 'a'), onNext(1, 'b'));
  notDeepStrictEqual(onNext(1, 'a'), onError(1, 'a'));
});

test('hot and cold observables note their subscriptions', () => {
  const scheduler = new TestScheduler();
  const hot = scheduler.createHotObservable(onNext(150, 1), onNext(210, 2), onCompleted(220));
  const cold = scheduler.createColdObservable([onNext(10, 3), onNext(900, 4)]);
  const observer = scheduler.startScheduler(() => hot.concat(cold));
  deepStrictEqual(observer.messages, [onNext(210, 2), onNext(230, 3)]);
  deepStrictEqual(
    [hot.subscriptions, cold.subscriptions, observer.subscriptions],
    [[subscribe(200, 220)], [subscribe(220, 1000)], [subscribe(200, 1000)]],
  );
  expect(observer.isDisposed).toBe(true);
});

test('start takes its times, and its clock reaches operators that were given none', () => {
  const expected = [onNext(15, 0), onNext(25, 1)];
  deepStrictEqual(new TestScheduler().start(() => Observable.interval(10), 0, 5, 30).messages, expected);
  deepStrictEqual(
    new TestScheduler().startScheduler(() => Observable.interval(10), {
      created: 0,
      subscribed: 5,
      disposed: 30,
    }).messages,
    expected,
  );
});

test('a MockObserver needs no scheduler', () => {
  const observer = new Rx.TestObserver();
  const subscription = from('1').subscribe(observer);
  deepStrictEqual(
    [observer.messages, observer.subscriptions, observer.isDisposed],
    [[onNext(0, 1)], [subscribe(0)], false],
  );
  subscription.dispose();
  deepStrictEqual(
    [observer.subscriptions, observer.isDisposed, Rx.TestObserver],
    [[subscribe(0, 0)], true, Rx.MockObserver],
  );
});

test.each([TestScheduler, Rx.VirtualTimeScheduler, Rx.HistoricalScheduler])(
  '%o schedules and moves',
  (Class) => {
    const scheduler = new Class(100);
    const log: string[] = [];
    const note = (given: unknown, state: unknown) =>
      log.push(`${String(state)}@${scheduler.clock}${given === scheduler ? '' : '?'}`);
    scheduler.scheduleAbsolute('absolute', 130, note);
    scheduler.scheduleRelative('relative', 10, note);
    scheduler.schedule('delayed', 20, note);
    scheduler.schedule('now', note);
    scheduler.schedule('cancelled', note).dispose();
    scheduler.scheduleRecursiveAbsolute(0, 140, (state, again) => {
      note(scheduler, state);
      if (state === 1) scheduler.stop();
      if (state < 2) again(state + 1, scheduler.now() + 5);
    });
    scheduler.advanceBy(10);
    expect(log).toEqual(['now@100', 'relative@110']);
    scheduler.advanceTo(125);
    expect(scheduler.now()).toBe(125);
    scheduler.start();
    expect(log.slice(2)).toEqual(['delayed@120', 'absolute@130', '0@140', '1@145']);
    scheduler.sleep(50);
    scheduler.start();
    expect(log.at(-1)).toBe('2@195');
    expect(() => scheduler.advanceTo(0)).toThrow(/^advanceTo: /);
  },
);

test('a HistoricalScheduler takes dates and a comparer', () => {
  const comparer = vi.fn((a: number, b: number) => a - b);
  const scheduler = new Rx.HistoricalScheduler(new Date(1000), comparer);
  const observer = new Rx.MockObserver(scheduler);
  Observable.timer(new Date(1500), scheduler).subscribe(observer);
  scheduler.advanceTo(new Date(2000));
  expect([observer.messages.join(), comparer.mock.calls]).toEqual([
    'OnNext(0)@1500,OnCompleted()@1500',
    [[1000, 2000]],
  ]);
});

test('the real schedulers', async () => {
  const order = (scheduler: Rx.Scheduler) => {
    const log: number[] = [];
    scheduler.schedule(2, (same, state) => {
      same.schedule(1, (_, inner) => log.push(inner));
      log.push(state);
    });
    return log;
  };
  const later = order(Scheduler.default);
  expect([order(Scheduler.immediate), order(Scheduler.currentThread), later]).toEqual([[1, 2], [2, 1], []]);
  await vi.waitFor(() => expect(later).toEqual([2, 1]), { interval: 2 });
  let last = 0;
  Scheduler.immediate.scheduleRecursive(0, (n, again) => (last = n) < 20_000 && again(n + 1));
  expect(last).toBe(20_000);
});

test('the disposables', () => {
  const log: number[] = [];
  const [one, two, three] = [1, 2, 3].map((n) => Rx.Disposable.create(() => log.push(n)));
  const serial = new Rx.SerialDisposable();
  const group = new Rx.CompositeDisposable(serial, three);
  serial.setDisposable(one);
  serial.setDisposable(two);
  expect([group.remove(three), group.remove(three), group.length, log]).toEqual([true, false, 1, [1, 3]]);
  group.dispose();
  expect([log, serial.isDisposed]).toEqual([[1, 3, 2], true]);
});

test('the four subjects', () => {
  const subjects = [
    new Rx.Subject<number>(),
    new Rx.BehaviorSubject(0),
    new Rx.ReplaySubject<number>(2),
    new Rx.AsyncSubject<number>(),
  ];
  for (const subject of subjects)
    from('1 2 3').subscribe(Rx.Observer.create((n: number) => subject.onNext(n)));
  expect(subjects.map((subject) => trace(subject))).toEqual(['', '3', '2 3', '']);
  for (const subject of subjects) subject.onCompleted();
  expect(subjects.map((subject) => trace(subject))).toEqual(['|', '|', '2 3 |', '3 |']);
});

test.each<[string, (scheduler: Rx.Scheduler) => Rx.Observable<string>]>([
  ['repeat', (scheduler) => Observable.repeat('a', scheduler).take(2)],
  ['from', (scheduler) => Observable.from(['a', 'a'], scheduler)],
])('%s takes a scheduler in the place of its optional arguments', (_, make) => {
  const scheduler = new TestScheduler();
  const seen: string[] = [];
  make(scheduler).subscribe((letter) => seen.push(letter));
  expect(seen).toEqual([]);
  scheduler.start();
  expect(seen).toEqual(['a', 'a']);
});

test('the clock can be set, which runs nothing', () => {
  const scheduler = new TestScheduler();
  const seen: number[] = [];
  scheduler.scheduleAbsolute(null, 5, () => seen.push(scheduler.clock));
  scheduler.clock = 10;
  expect(seen).toEqual([]);
  scheduler.start();
  expect(seen).toEqual([10]);
  expect(() => (scheduler.clock = Infinity)).toThrow(/^clock: /);
});

test('a MockObserver that is the resource of using is disposed of with the stream', () => {
  const resource = new Rx.MockObserver();
  const subscription = Observable.using(
    () => resource,
    () => Observable.never(),
  ).subscribe();
  expect(resource.isDisposed).toBe(false);
  subscription.dispose();
  expect(resource.isDisposed).toBe(true);
});

test("a notification's accept returns what its callback does", () => {
  const results = [onNext(0, 'value'), onError(0, 'error'), onCompleted(0)].map((record) =>
    record.value.accept(String, String, () => 'end'),
  );
  expect(results).toEqual(['value', 'error', 'end']);
});

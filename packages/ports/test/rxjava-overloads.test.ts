import * as core from '@weirx/core';
import {
  BackpressureMode,
  BackpressureOverflow,
  Notification,
  Observable,
  PublishSubject,
  ReplaySubject,
  Schedulers,
  type Subscription,
  TimeUnit,
} from '@weirx/ports/rxjava';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, script, trace } from './trace.js';

const { MILLISECONDS: MS, SECONDS } = TimeUnit;
const from = (text: string) => Observable.from(script(text));
const after = (time: number) => Observable.timer(time, MS);
const lists = (windows: Observable<Observable<unknown>>) => windows.flatMap((window) => window.toList());
const spread = from('1@1 2@6 3@11 4@16 |@19');
const failing = Observable.just(from('1@5 #a@5'), from('2 |'), from('#b'));

type Cases = [string, core.ObservableInput<unknown>, string][];
const check = (cases: Cases) =>
  test.each(cases)('%s', (_, stream, expected) => expect(trace(stream)).toBe(expected));

describe('a time and a unit', () => {
  check([
    ['takeLast', Observable.just(1, 2, 3).takeLast(1, SECONDS), '1 2 3 |'],
    ['takeLast with a count too', spread.takeLast(2, 15, MS), '3@19 4@19 |@19'],
    [
      'takeLastBuffer',
      Observable.merge(spread.takeLastBuffer(1), spread.takeLastBuffer(10, MS)),
      '[4]@19 [3,4]@19 |@19',
    ],
    ['skipLast', spread.skipLast(10, MS), '1@16 2@19 |@19'],
    ['buffer with a count', from('1 2 3 |@5').buffer(10, MS, 2), '[1,2] [3]@5 |@5'],
    ['buffer with a shift', spread.buffer(4, 10, MS), '[1]@4 [3]@14 |@19'],
    ['window', lists(spread.window(10, MS)), '[1,2]@10 [3,4]@19 |@19'],
    ['window with a count', lists(from('1 2 3 |@5').window(10, MS, 2)), '[1,2] [3]@5 |@5'],
    ['window with a shift', lists(spread.window(4, 10, MS)), '[1]@4 [3]@14 |@19'],
    ['window with both', lists(spread.window(9, 10, MS, 1)), '[1]@1 [3]@11 |@19'],
    ['replay with a selector', spread.replay((s) => s.concatWith(s), 9, MS).skip(4), '3@19 4@19 |@19'],
  ]);

  test('a unit that is misspelt or missing is refused', () => {
    expect(() => spread.take(1, 'SECONDS' as never)).toThrow(/^take: unit must be a TimeUnit/);
    expect(() => (spread as any).delay(1)).toThrow(/^delay: unit must be a TimeUnit/);
    expect(() => spread.takeLast(1, MS, 5 as never)).toThrow(/^takeLast: scheduler must be/);
  });
});

describe('a stream or a function in place of a time', () => {
  check([
    ['delay', from('5 1 |').delay((n) => after(n).ignoreElements()), '1@1 5@5 |@5'],
    ['delay with two', from('5 |').delay(() => after(10), after), '5@15 |@15'],
    [
      'delaySubscription',
      from('1 |')
        .delaySubscription(from('|@5'))
        .delaySubscription(() => after(2)),
      '1@7 |@7',
    ],
    ['debounce by a stream that only completes', from('1 2').debounce(() => Observable.empty()), '1 2'],
    ['timeout', from('5 1@3').timeout(after), '5 1@3 #TimeoutException@4'],
    ['timeout for the first', from('1@9').timeout(() => after(2), after, from('x |')), 'x@2 |@2'],
    ['buffer by a function', spread.buffer(() => Observable.interval(10, MS)), '[1,2]@10 [3,4]@19 |@19'],
    ['buffer ends with its boundaries', spread.buffer(from('x@7 |@12')), '[1,2]@7 [3]@12 |@12'],
    [
      'buffer between openings and closings',
      spread.buffer(from('7@5'), (n) => after(n).ignoreElements()),
      '[2,3]@12 |@19',
    ],
    ['window by boundaries', lists(spread.window(from('x@7'))), '[1,2]@7 [3,4]@19 |@19'],
    ['window by a function', lists(spread.window(() => after(10))), '[1,2]@10 [3,4]@19 |@19'],
    ['window between openings and closings', lists(spread.window(from('7@5'), after)), '[2,3]@12 |@19'],
    ['takeUntil a notifier that only completes', spread.takeUntil(from('|@7')), '1@1 2@6 |@7'],
    ['sample keeps the last value', spread.sample(10, MS), '2@10 4@19 |@19'],
    ['sample ends with its sampler', spread.sample(from('x@2 |@7')), '1@2 2@7 |@7'],
  ]);
});

describe('windows and groups', () => {
  const numbers = Observable.range(1, 4);
  check([
    ['no window is empty', lists(numbers.window(2)).concatWith(lists(from('|').window(2))), '[1,2] [3,4] |'],
    ['windows that overlap', lists(numbers.window(3, 2)), '[1,2,3] [3,4] |'],
    ['a window outlives its consumer', lists(spread.window(2).take(1)), '[1,2]@6 |@6'],
    [
      'a late subscriber to a window',
      numbers.window(2).concatMap((w) => w.toList().delay(5, MS)),
      '[1,2]@5 [3,4]@10 |@10',
    ],
    [
      'a late subscriber to a group',
      spread.groupBy((n) => n % 2).concatMap((group) => group.map((n) => `${group.getKey()}:${n}`)),
      '1:1@1 1:3@11 0:2@19 0:4@19 |@19',
    ],
    [
      'one that comes halfway',
      spread.groupBy(() => 0).flatMap((group) => group.delaySubscription(8, MS)),
      '1@9 2@9 3@11 4@16 |@19',
    ],
    ['an evicting map', numbers.groupBy(String, null, () => new Map()).ignoreElements(), '#TypeError'],
  ]);

  test('a consumer that asks for nothing holds the source back, and cancelling ends it', () => {
    const [read, ended] = [vi.fn(), vi.fn()];
    const windows = Observable.range(0, 1000).doOnNext(read).doOnUnsubscribe(ended).window(2).test(1);
    expect(read.mock.calls.length).toBeLessThan(3);
    windows.getOnNextEvents()[0].test().assertResult(0, 1);
    expect(read.mock.calls.length).toBeLessThan(4);
    windows.unsubscribe();
    expect(ended).toHaveBeenCalledOnce();
  });

  test('a group that was ignored for too long fails only for whoever comes for it', () => {
    const groups = Observable.range(0, 2 ** 20 + 1)
      .groupBy(() => 0)
      .test()
      .assertCompleted();
    groups.getOnNextEvents()[0].test().assertFailure(core.OverflowError);
  });
});

describe('joins', () => {
  const pair = [from('1 2 |'), from('3 4 |')] as const;
  check([
    [
      'mergeDelayError of a stream of streams',
      Observable.mergeDelayError(failing),
      '2 1@5 #CompositeException@5',
    ],
    ['mergeDelayError with a limit', Observable.mergeDelayError([from('#a@5'), from('2 |')], 1), '2@5 #a@5'],
    ['concatDelayError', Observable.concatDelayError(failing), '1@5 2@5 #CompositeException@5'],
    ["the outer stream's error waits too", from('5 #e').concatMapDelayError(after), '0@5 #e@5'],
    ['concatMapDelayError', from('1 2 |').concatMapDelayError((n) => from(n === 1 ? '#e' : 'b |')), 'b #e'],
    [
      'switchMapDelayError',
      from('1 2@3 |@9').switchMapDelayError((n) => from(n === 1 ? '#e' : 'b |')),
      'b@3 #e@9',
    ],
    [
      'switchOnNextDelayError',
      Observable.switchOnNextDelayError(Observable.just(from('#e'), from('1@5 |@5'))),
      '1@5 #e@5',
    ],
    [
      'combineLatestDelayError',
      Observable.combineLatestDelayError([from('1 #e'), from('2@5 |@6')], (row) => row.join('')),
      '12@5 #e@6',
    ],
    [
      'an error before any row cannot wait',
      Observable.combineLatestDelayError([from('#e'), from('2')], String),
      '#e',
    ],
    ['combineLatest with an empty source', Observable.combineLatest(from('1'), from('|@5'), Math.max), '|@5'],
    ['concatEager', Observable.concatEager(from('1@5 |@5'), from('2@3 |@6')), '1@5 2@5 |@6'],
    [
      'concatEager of a stream of streams',
      Observable.concatEager(Observable.just(after(5), from('2@3 |@6')), 16),
      '0@5 2@5 |@6',
    ],
    [
      'concatMapEager',
      from('5 3 4 |').concatMapEager((n) => after(n).map(() => n), 16, 2),
      '5@5 3@5 4@7 |@7',
    ],
    ['concatMapIterable', from('1 2 |').concatMapIterable((n) => [n, n]), '1 1 2 2 |'],
    ['flatMapIterable with a limit', from('1 |').flatMapIterable((n) => [n, n], 1), '1 1 |'],
    [
      'flatMap with three functions',
      Observable.just(from('1 #e'), from('|')).concatMap((s) =>
        s.flatMap(
          (n) => [n],
          (e) => [e],
          () => ['end'],
        ),
      ),
      '1 e end |',
    ],
    [
      'a set of streams',
      Observable.concat(new Set(pair)).concatWith(Observable.amb(new Set(pair))),
      '1 2 3 4 1 2 |',
    ],
    ['zip of a list gives one array', Observable.zip(pair, (row) => row.join('')), '13 24 |'],
    ['unless the function names several', Observable.zip(pair, (a, b) => a + b), '4 6 |'],
    ['or gathers them itself', Observable.zip(pair, (...row) => row.join('')), '13 24 |'],
    ['zip of a stream of streams', Observable.zip(Observable.from(pair), (row) => row.join('')), '13 24 |'],
    ['withLatestFrom a list', from('0 |').withLatestFrom(pair, (row) => row.join('')), '024 |'],
    ['zipWith an empty list', from('1 |').zipWith([], () => 'row'), '|'],
    [
      'sequenceEqual',
      Observable.sequenceEqual(...pair).concatWith(Observable.sequenceEqual(...pair, (a, b) => a < b)),
      'false true |',
    ],
    [
      'join',
      from('a b@10 |@20').join(
        from('1@2 2@7 |@20'),
        () => after(5),
        () => after(5),
        (a, b) => a + b,
      ),
      'a1@2 b2@10 |@20',
    ],
    [
      'groupJoin',
      lists(
        from('a |@9').groupJoin(
          from('1@2 2@7 |@8'),
          () => after(5),
          () => after(1),
          (_, rights) => rights,
        ),
      ),
      '[1]@5 |@9',
    ],
  ]);

  test('the errors come together, in order', () => {
    expect(errorOf(Observable.concatDelayError(failing)).getExceptions()).toEqual(['a', 'b']);
  });

  test.each<[string, (hot: Observable<number>) => Observable<number>]>([
    ['startWith', (hot) => hot.startWith([8, 9])],
    ['concat', (hot) => Observable.concat(Observable.just(8, 9), hot)],
    [
      'concat of a stream of streams',
      (hot) => Observable.concat(Observable.just(Observable.just(8, 9), hot)),
    ],
    ['concatDelayError', (hot) => Observable.concatDelayError(Observable.just(8, 9), hot)],
    ['mergeDelayError', (hot) => Observable.mergeDelayError(Observable.just(Observable.just(8, 9), hot))],
    ['repeat', (hot) => hot.take(1).repeat(2).startWith(8, 9)],
    ['a window', (hot) => hot.window(5).flatMap((window) => window.startWith(8, 9))],
  ])('%s loses nothing of a subject to a pause', (_, build) => {
    const subject = PublishSubject.create<number>();
    const subscriber = build(subject).test(1);
    subject.onNext(1);
    subject.onNext(2);
    subject.onCompleted();
    subscriber.requestMore(9).assertResult(8, 9, 1, 2);
  });
});

describe('single values', () => {
  check([
    ['cast', Observable.just<unknown>(1, null, 'a').cast(Number), '1 null #ClassCastException'],
    [
      'countLong and nest',
      from('1 2 |')
        .nest()
        .flatMap((s) => s.countLong()),
      '2 |',
    ],
    ['materialize', from('1 #e').materialize().map(String), '[OnNext 1] [OnError e] |'],
    [
      'dematerialize',
      Observable.just(Notification.createOnNext(1), Notification.createOnCompleted<number>())
        .concatWith(Observable.never())
        .dematerialize(),
      '1 |',
    ],
    [
      'onExceptionResumeNext',
      Observable.error(new Error('e'))
        .onExceptionResumeNext(from('1 #text'))
        .onExceptionResumeNext(from('2')),
      '1 #text',
    ],
    ['single of none', from('|').single(), '#NoSuchElementException'],
    ['single of two', from('1 2').single(), '#IllegalArgumentException'],
    [
      'singleOrDefault',
      from('1 2 |')
        .singleOrDefault(0, (n) => n > 1)
        .concatWith(from('|').singleOrDefault(0)),
      '2 0 |',
    ],
    [
      'elementAt',
      from('a |').elementAt(0).concatWith(from('a |').elementAt(1)),
      'a #IndexOutOfBoundsException',
    ],
    [
      'sorted',
      from('10 9 |')
        .sorted()
        .concatWith(from('1 2 |').sorted((a, b) => b - a)),
      '9 10 2 1 |',
    ],
    ['toSortedList with a hint', from('2 1 |').toSortedList(16), '[1,2] |'],
    [
      'toMap with a factory',
      from('1 |').toMap(
        String,
        (n) => n,
        () => new Map([['0', 0]]),
      ),
      '[["0",0],["1",1]] |',
    ],
    ['toMultimap', from('1 2 3 |').toMultimap((n) => n % 2, String), '[[1,["1","3"]],[0,["2"]]] |'],
    [
      'toMultimap into sets',
      from('1 1 |')
        .toMultimap(
          String,
          String,
          () => new Map(),
          () => new Set<string>(),
        )
        .map((map) => map.get('1')),
      '["1"] |',
    ],
    [
      'unsafeCreate and cache',
      Observable.unsafeCreate((s) => after(5).subscribe(s))
        .cacheWithInitialCapacity(1)
        .repeat(2),
      '0@5 0@5 |@5',
    ],
    ['replay with a selector', from('1 2 |').replay((s) => s.concatWith(s), 1), '1 2 2 |'],
  ]);

  test('doOnEach gives a function notifications', () => {
    const seen: unknown[] = [];
    trace(from('1 |').doOnEach((signal) => seen.push([signal.getKind(), signal.getValue()])));
    expect(seen).toEqual([
      ['OnNext', 1],
      ['OnCompleted', null],
    ]);
  });

  test('a negative count of rounds is refused', () => {
    expect(() => spread.repeat(-1)).toThrow(/^repeat: count must be a number from 0 up/);
    expect(() => spread.retry(-1)).toThrow(/^retry: /);
  });

  test('using may dispose before the end is told', () => {
    const log: string[] = [];
    Observable.using(
      () => 'r',
      Observable.just,
      () => log.push('disposed'),
      true,
    ).subscribe(null, null, () => log.push('end'));
    expect(log).toEqual(['disposed', 'end']);
  });

  test('a ReplaySubject shows what it holds', () => {
    const subject = ReplaySubject.createWithSize<number>(2).toSerialized();
    from('1 2 3 #e').subscribe(subject);
    expect([subject.getValues(), subject.size(), subject.getValue()]).toEqual([[2, 3], 2, 3]);
  });
});

describe('schedulers', () => {
  test.each<[string, (stream: Observable<number>, on: core.Scheduler) => Observable<number>, number[]]>([
    ['observeOn with a size', (stream, on) => stream.observeOn(on, 16), [1]],
    ['observeOn with delayError', (stream, on) => stream.observeOn(on, true, 16), [1]],
    ['subscribeOn with requestOn', (stream, on) => stream.subscribeOn(on, true), [1]],
    ['repeat', (stream, on) => stream.repeat(2, on), [1, 1]],
    ['repeatWhen', (stream, on) => stream.repeatWhen((ends) => ends, on).take(2), [1, 1]],
    ['replay', (stream, on) => stream.replay(on).autoConnect(), [1]],
    ['replay with a selector', (stream, on) => stream.replay((s) => s.concatWith(s), 1, on), [1, 1]],
  ])('%s runs in a task that is due at once', (_, build, expected) => {
    const scheduler = Schedulers.test();
    const subscriber = build(Observable.just(1), scheduler).test().assertNoValues();
    scheduler.triggerActions();
    subscriber.assertResult(...expected);
  });

  test('unsubscribeOn puts off a cancellation, even of an endless source', () => {
    const [scheduler, ended] = [Schedulers.test(), vi.fn()];
    Observable.range(0, Infinity)
      .doOnUnsubscribe(ended)
      .unsubscribeOn(scheduler)
      .take(2)
      .test()
      .assertResult(0, 1);
    expect(ended).not.toHaveBeenCalled();
    scheduler.triggerActions();
    expect(ended).toHaveBeenCalledOnce();
  });

  test('serialize finishes one delivery before the next', () => {
    const [subject, log] = [PublishSubject.create<number>(), [] as number[]];
    subject.serialize().subscribe((n) => {
      if (n === 1) subject.onNext(2);
      log.push(n);
    });
    subject.onNext(1);
    expect(log).toEqual([1, 2]);
  });
});

describe('connecting', () => {
  test('a receiver can stop a synchronous source', () => {
    let connection: Subscription;
    const shared = Observable.range(0, Infinity).publish();
    const subscriber = shared.doOnNext((n) => n === 1 && connection.unsubscribe()).test();
    shared.connect((given) => (connection = given));
    subscriber.assertValues(0, 1);
  });

  test('disconnecting at the end does not start it again', () => {
    let connection: Subscription;
    const started = vi.fn();
    Observable.just(1)
      .doOnSubscribe(started)
      .publish()
      .autoConnect(1, (given) => (connection = given))
      .subscribe(null, null, () => connection.unsubscribe());
    expect(started).toHaveBeenCalledOnce();
  });
});

describe('backpressure', () => {
  test.each([
    [BackpressureMode.BUFFER, [1, 2, 3], 0],
    [BackpressureMode.DROP, [1], 0],
    [BackpressureMode.LATEST, [1, 3], 0],
    [BackpressureMode.ERROR, [1], 1],
  ])('create with the mode %s', (mode, values, errors) => {
    const [replaced, cancelled] = [vi.fn(), vi.fn()];
    const subscriber = Observable.create<number>((emitter) => {
      emitter.setCancellation(replaced);
      emitter.setCancellation(cancelled);
      for (const n of [1, 2, 3]) emitter.onNext(n);
      emitter.onCompleted();
    }, mode).test(1);
    expect(
      subscriber
        .requestMore(9)
        .assertValues(...values)
        .getOnErrorEvents(),
    ).toHaveLength(errors);
    expect([replaced.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 1]);
  });

  test.each([
    [BackpressureOverflow.ON_OVERFLOW_DROP_OLDEST, [3], 2, 0],
    [BackpressureOverflow.ON_OVERFLOW_DROP_LATEST, [1], 2, 0],
    [BackpressureOverflow.ON_OVERFLOW_ERROR, [], 1, 1],
  ])('onBackpressureBuffer with the strategy %s', (strategy, values, overflows, errors) => {
    const [subject, overflowed] = [PublishSubject.create<number>(), vi.fn()];
    const subscriber = subject.onBackpressureBuffer(1, overflowed, strategy).test(0);
    for (const n of [1, 2, 3]) subject.onNext(n);
    expect(
      subscriber
        .requestMore(9)
        .assertValues(...values)
        .getOnErrorEvents(),
    ).toHaveLength(errors);
    expect(overflowed).toHaveBeenCalledTimes(overflows);
  });
});

test("a TestSubscriber's assertions fail when they should", () => {
  const done = Observable.just([1], [2]).test().assertResult([1], [2]).assertUnsubscribed();
  const failed = Observable.error(new RangeError('e')).test().assertFailureAndMessage(RangeError, 'e');
  expect(() => done.assertValues([1], [3])).toThrow(
    'TestSubscriber: expected the values [[1],[3]], got [[1],[2]] and completion',
  );
  for (const assertion of [
    () => done.assertValueCount(1),
    () => done.assertNoTerminalEvent(),
    () => done.assertError(RangeError),
    () => failed.assertError(TypeError),
    () => failed.assertResult(),
    () => failed.assertFailureAndMessage(RangeError, 'other'),
    () => Observable.never().test().assertTerminalEvent(),
    () => Observable.never().test().assertUnsubscribed(),
    () =>
      Observable.just(new Map([[1, 2]]))
        .test()
        .assertValue(new Map([[1, 3]])),
  ])
    expect(assertion).toThrow(/^TestSubscriber: expected/);
});

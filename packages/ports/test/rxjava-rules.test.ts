// Where RxJava 1 has other rules than RxJS 7.
import {
  AsyncSubject,
  BackpressureOverflow,
  BehaviorSubject,
  CompositeException,
  Observable,
  PublishSubject,
  ReplaySubject,
  Schedulers,
  Subscriptions,
  TimeUnit,
} from '@weirx/ports/rxjava';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, rounds, script, trace } from './trace.js';

const ms = TimeUnit.MILLISECONDS;
const cold = (text) => Observable.from(script(text));
const fail = (error) => () => {
  throw error;
};

/** Each window as `(` when it opens, its values, and `)` when it completes. */
const opened = (windows) => windows.flatMap((window) => window.startWith('(').concatWith([')']));

describe('sharing', () => {
  const sharings = {
    publish: (source) => source.publish(),
    'replay()': (source) => source.replay(),
    'replay(size)': (source) => source.replay(1),
    'replay(time)': (source) => source.replay(1, TimeUnit.HOURS),
    'replay(size, time)': (source) => source.replay(1, 1, TimeUnit.HOURS),
    'replay(size, scheduler)': (source) => source.replay(1, Schedulers.immediate()),
  };

  describe.each(Object.entries(sharings))('%s.refCount()', (_, share) => {
    const shared = (...scripts) => share(Observable.from(rounds(...scripts))).refCount();

    test('starts afresh after completion', () => {
      const stream = shared('1@10 |@20', '2@10 |@20');
      expect([trace(stream), trace(stream)]).toEqual(['1@10 |@20', '2@10 |@20']);
    });

    test('can be retried and repeated', () => {
      expect(trace(shared('1@10 #x@20', '2@10 |@20').retry(1))).toBe('1@10 2@30 |@40');
      expect(trace(shared('1 #x', '2 |', '3 |').retry(1).repeat(2))).toBe('1 2 3 |');
    });

    test('forgets its values when the last subscriber has left', () => {
      const stream = shared('1@10', '2@10');
      expect([trace(stream), trace(stream)]).toEqual(['1@10', '2@10']);
    });
  });

  test('replay(size).refCount() replays while it runs', () => {
    const shared = cold('1@10 2@20 3@30 |@40').replay(1).refCount();
    expect(trace(shared.ignoreElements().mergeWith(shared.delaySubscription(25, ms)))).toBe('2@25 3@30 |@40');
  });

  test("replay(time) ages values by the subscription's clock", () => {
    const shared = cold('1@10 2@20 |@40').replay(10, ms).refCount();
    expect(trace(shared.ignoreElements().mergeWith(shared.delaySubscription(25, ms)))).toBe('2@25 |@40');
  });

  test('a subscriber of an ended publish() waits for the next connect', () => {
    const published = Observable.from(rounds('1 |', '2 |')).publish();
    published.connect();
    const late = published.test().assertNoTerminalEvent();
    published.connect();
    late.assertValues(2).assertCompleted();
  });

  test('and under autoConnect for ever', () => {
    const stream = Observable.just(1).publish().autoConnect();
    expect([trace(stream), trace(stream)]).toEqual(['1 |', '']);
  });

  test('an ended replay() is replayed until the next connect', () => {
    const replayed = Observable.from(rounds('1 |', '2 |')).replay();
    replayed.connect();
    expect(trace(replayed)).toBe('1 |');
    replayed.connect();
    expect(trace(replayed)).toBe('2 |');
  });

  test('cache() and replay().autoConnect() keep their values for good', () => {
    for (const keep of [(source) => source.cache(), (source) => source.replay().autoConnect()]) {
      const stream = keep(Observable.from(rounds('1 |', '2 |')));
      expect([trace(stream), trace(stream)]).toEqual(['1 |', '1 |']);
    }
  });
});

describe('values', () => {
  const source = cold('1@10 2@25 3@50 |@70');
  const ticks = Observable.interval(10, ms);

  test.each<[string, any, string]>([
    [
      'groupBy forgets a group that was left',
      Observable.range(1, 6)
        .groupBy((n) => n % 2)
        .flatMap((group) => group.take(2).toList()),
      '[1,3] [2,4] [5] [6] |',
    ],
    [
      'with an element selector too',
      source.groupBy(() => 0, String).flatMap((group) => group.take(1)),
      '1@10 2@25 3@50 |@70',
    ],
    [
      'but not while it has another subscriber',
      source.groupBy(() => 0).flatMap((group) => group.toList().mergeWith(group.take(1))),
      '1@10 [1,2,3]@70 |@70',
    ],
    [
      'distinctUntilChanged compares neighbours',
      Observable.just(1, 2, 3, 5).distinctUntilChanged((a, b) => b - a < 2),
      '1 5 |',
    ],
    ['repeatWhen ends with its notifier', Observable.just(1).repeatWhen((ends) => ends.take(2)), '1 1 |'],
    ['also in the middle of a round', source.repeatWhen(() => cold('|@30')), '1@10 2@25 |@30'],
    ['and so does retryWhen', cold('1 #x').retryWhen((errors) => errors.take(2)), '1 1 |'],
    [
      'completion goes through the notifier of retryWhen',
      cold('1@10 |@35').retryWhen((errors) => errors.delay(7, ms)),
      '1@10 |@42',
    ],
    [
      'an error goes through the notifier of repeatWhen',
      cold('1@10 #x@35').repeatWhen((ends) => ends.onErrorResumeNext(cold('#y@7'))),
      '1@10 #y@42',
    ],
    ['a signal ends the round that runs', source.retryWhen(() => cold('0@20 |@40')), '1@10 1@30 |@40'],
    [
      'rounds do not nest',
      Observable.just(1)
        .repeatWhen((ends) => ends.take(9999))
        .count(),
      '9999 |',
    ],

    [
      'a full buffer does not restart the clock',
      ticks.take(3).buffer(25, ms, 2),
      '[0,1]@20 []@25 [2]@30 |@30',
    ],
    [
      'nor does a full window',
      opened(cold('1@10 2@25 #x@45').window(42, ms, 2)),
      '(@10 1@10 2@25 )@25 (@42 #x@45',
    ],
    [
      'whose successor opens with a value, if that comes first',
      opened(source.window(60, ms, 2)),
      '(@10 1@10 2@25 )@25 (@50 3@50 )@60 (@60 )@70 |@70',
    ],
    [
      'a shift that equals the span is none',
      opened(source.window(60, 60, ms, 2)),
      '(@10 1@10 2@25 )@25 (@50 3@50 )@60 (@60 )@70 |@70',
    ],
    ['window(time) of nothing opens none', opened(Observable.empty().window(10, ms)), '|'],
    [
      'buffer calls its closing selector once',
      source.buffer(() => cold('0@20 0@30 |@60')),
      '[1]@20 [2]@30 [3]@60 |@60',
    ],
    [
      'a closing that only completes ends window too',
      opened(source.window(() => cold('|@30'))),
      '( 1@10 2@25 )@30 |@30',
    ],
    [
      'buffer ends with its openings',
      source.buffer(cold('0@5 0@20 |@30'), () => cold('')),
      '[1,2]@30 [2]@30 |@30',
    ],
    ['also if they end at once', source.buffer(Observable.just(0), () => cold('')), '[] |'],
    ['and so does window', opened(source.window(cold('0@20 |@30'), () => cold(''))), '(@20 2@25 )@30 |@30'],
    ['the last buffer may be empty', source.buffer(cold('0@60')), '[1,2,3]@60 []@70 |@70'],
    ['also when the boundaries end', source.buffer(cold('0@30 |@40')), '[1,2]@30 []@40 |@40'],
    [
      'or share the source, since they are subscribed first',
      source.publish((shared) => shared.buffer(shared.debounce(22, ms))),
      '[1,2]@47 [3]@70 []@70 |@70',
    ],
    ['or the source ends at once', Observable.empty().buffer(cold('0@30')), '[] |'],

    ['withLatestFrom ends with an empty stream', source.withLatestFrom(Observable.empty(), String), '|'],
    ['of several too', source.withLatestFrom([cold('1 |'), cold('|@5')], (row) => row), '|@5'],
    [
      'but not with one that had a value',
      source.withLatestFrom(cold('7 |'), (_, n) => n),
      '7@10 7@25 7@50 |@70',
    ],
    [
      'groupJoin waits for both sources, and then ends its windows',
      cold('1@10 |@20')
        .groupJoin(
          source,
          Observable.never,
          () => Observable.empty(),
          (_, rights) => rights.toList(),
        )
        .flatMap((list) => list),
      '[1,2,3]@70 |@70',
    ],

    ['takeLast keeps a value of exactly its age', cold('1@10 2@30 |@30').takeLast(20, ms), '1@30 2@30 |@30'],
    ['with a count too', cold('1@10 2@30 |@30').takeLast(2, 20, ms), '1@30 2@30 |@30'],
    ['and so does takeLastBuffer', cold('0@9 1@10 2@30 |@30').takeLastBuffer(20, ms), '[1,2]@30 |@30'],
    ['skipLast holds it back', cold('1@10 2@30 3@31 |@50').skipLast(20, ms), '1@31 |@50'],
    ['timeout wins a tie', source.timeout(10, ms), '#TimeoutException@10'],
    ['a later one too', source.timeout(15, ms, cold('9@15 |@16')), '1@10 9@40 |@41'],
  ])('%s', (_, stream, expected) => expect(trace(stream)).toBe(expected));

  test('a consumer that takes exactly the time limit causes no timeout', () => {
    const clock = new VirtualTimeScheduler();
    const subscriber = Observable.range(1, 2).timeout(10, ms, clock).test(1);
    clock.advanceBy(10);
    subscriber.requestMore(1);
    subscriber.assertValues(1, 2).assertCompleted();
  });

  test('repeatWhen starts no round of a source that cannot wait while nothing is asked for', () => {
    const produce = vi.fn((emitter) => (emitter.onNext(1), emitter.onCompleted()));
    const subscriber = Observable.create(produce)
      .repeatWhen((ends) => ends)
      .test(2);
    expect(produce).toHaveBeenCalledTimes(2);
    subscriber.requestMore(1);
    subscriber.assertValues(1, 1, 1);
  });

  test('unsubscribing from window(boundary) lets the open window go on', () => {
    const [values, boundaries] = [PublishSubject.create(), PublishSubject.create()];
    let window;
    const subscription = values.window(boundaries).subscribe((next) => (window = next.test()));
    values.onNext(1);
    subscription.unsubscribe();
    values.onNext(2);
    boundaries.onNext(0);
    window.assertValues(1, 2).assertCompleted();
    expect([values.hasObservers(), boundaries.hasObservers()]).toEqual([false, false]);
  });
});

describe('backpressure', () => {
  const { ON_OVERFLOW_DROP_OLDEST, ON_OVERFLOW_DROP_LATEST } = BackpressureOverflow;
  const five = Observable.range(1, 5);

  test.each([[undefined], [() => {}]])('a full buffer fails ahead of its values', (onOverflow) => {
    const subscriber = five.onBackpressureBuffer(2, onOverflow).test(1).assertValues(1);
    expect(subscriber.getOnErrorEvents()).toMatchObject([{ name: 'OverflowError' }]);
  });

  test.each<[string, any, number[]]>([
    ['onBackpressureLatest', five.onBackpressureLatest(), [1, 5]],
    ['dropping the oldest', five.onBackpressureBuffer(2, null, ON_OVERFLOW_DROP_OLDEST), [1, 4, 5]],
    ['a buffer that is large enough', five.onBackpressureBuffer(4), [1, 2, 3, 4, 5]],
    ['dropping the latest', five.onBackpressureBuffer(2, null, ON_OVERFLOW_DROP_LATEST), [1, 2, 3]],
  ])('%s asks its source for everything', (_, stream, values) => {
    const subscriber = stream.test(1).assertValues(1);
    subscriber.requestMore(9);
    subscriber.assertValues(...values).assertCompleted();
  });
});

describe('actions', () => {
  const failing = Observable.error('first');

  test.each<[string, any]>([
    ['doOnError', failing.doOnError(fail('second'))],
    ['doOnTerminate', failing.doOnTerminate(fail('second'))],
    ['doOnEach', failing.doOnEach(fail('second'))],
    ['doOnEach with an observer', failing.doOnEach({ onError: fail('second') })],
    ['an eager using', Observable.using(Object, () => failing, fail('second'), true)],
  ])('%s that throws at an error gives both', (_, stream) => {
    const error = errorOf(stream);
    expect(error).toBeInstanceOf(CompositeException);
    expect(error.getExceptions()).toEqual(['first', 'second']);
  });

  test('one that throws at a value gives only its own', () => {
    expect(errorOf(Observable.just(1).doOnEach(fail('own')))).toBe('own');
  });

  test.each(['1', '1 |', '1@5 |@10', '#x@5'])(
    'doOnUnsubscribe runs from the last to the first, over %s',
    (text) => {
      const order = [];
      trace(
        cold(text)
          .doOnUnsubscribe(() => order.push('first'))
          .map(String)
          .doOnUnsubscribe(() => order.push('last')),
      );
      expect(order).toEqual(['last', 'first']);
    },
  );
});

describe('names', () => {
  test('an AsyncSubject shows its value until it fails', () => {
    const subject = AsyncSubject.create();
    expect([subject.hasValue(), subject.getValue()]).toEqual([false, null]);
    subject.onNext(1);
    expect([subject.hasValue(), subject.getValue()]).toEqual([true, 1]);
    subject.onError('x');
    expect([subject.hasValue(), subject.getValue()]).toEqual([false, null]);
  });

  test('or completes', () => {
    const subject = AsyncSubject.create();
    subject.onNext(1);
    subject.onCompleted();
    subject.onNext(2);
    expect([subject.hasValue(), subject.getValue()]).toEqual([true, 1]);
  });

  test('getValues and hasAnyValue', () => {
    const [latest, replaying] = [BehaviorSubject.create(), ReplaySubject.create()];
    expect([latest.getValues(), replaying.hasAnyValue()]).toEqual([[], false]);
    for (const subject of [latest, replaying]) [1, 2].forEach((n) => subject.onNext(n));
    expect([latest.getValues(), replaying.hasAnyValue()]).toEqual([[2], true]);
    latest.onCompleted();
    expect(latest.getValues()).toEqual([]);
  });

  test('Subscriptions.unsubscribed', () => {
    expect(Subscriptions.unsubscribed().isUnsubscribed()).toBe(true);
  });

  test('Schedulers.from hands its work to an executor, and can still cancel it', () => {
    const tasks = [];
    const scheduler = Schedulers.from({ execute: (task) => tasks.push(task) });
    const [kept, cancelled] = [0, 1].map(() => Observable.just(1).subscribeOn(scheduler).test());
    cancelled.unsubscribe();
    kept.assertNoValues();
    tasks.forEach((task) => task());
    kept.assertValues(1);
    cancelled.assertNoValues();
    expect(() => Schedulers.from(null)).toThrow(/^from: executor must be/);
  });

  test('and waits out a delay first', async () => {
    const execute = vi.fn((task) => task());
    const subscriber = Observable.timer(1, ms, Schedulers.from(execute)).test();
    expect(execute).not.toHaveBeenCalled();
    await vi.waitFor(() => subscriber.assertValues(0), 30_000);
    expect(execute).toHaveBeenCalledOnce();
  });
});

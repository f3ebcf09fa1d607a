import * as core from '@weirx/core';
import {
  AsyncSubject,
  BehaviorSubject,
  CancellationException,
  CompositeSubscription,
  Observable,
  PublishSubject,
  ReplaySubject,
  Schedulers,
  Subscriber,
  Subscriptions,
  TimeoutException,
  TimeUnit,
} from '@weirx/ports/rxjava';
import { expect, test, vi } from 'vitest';
import { errorOf, script, trace } from './trace.js';

const { MILLISECONDS: MS, SECONDS } = TimeUnit;
const from = (text: string) => Observable.from(script(text));

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['just', Observable.just<unknown>(1, [2]), '1 [2] |'],
  ['empty', Observable.empty(), '|'],
  ['never', Observable.never(), ''],
  ['defer', Observable.defer(() => Observable.range(3, 2)), '3 4 |'],
  ['from an iterable', Observable.from(new Set([1, 2])), '1 2 |'],
  ['fromCallable', Observable.fromCallable(() => 1), '1 |'],
  ['interval', Observable.interval(2, SECONDS, Schedulers.computation()).take(2), '0@2000 1@4000 |@4000'],
  ['interval with a delay', Observable.interval(0, 5, MS).limit(2), '0 1@5 |@5'],
  ['timer', Observable.timer(1, TimeUnit.MINUTES), '0@60000 |@60000'],
  ['timer with a period', Observable.timer(1, 2, SECONDS).take(2), '0@1000 1@3000 |@3000'],
  ['a future that is late', Observable.from(new Promise(() => {}), 1, SECONDS), '#TimeoutException@1000'],
  [
    'merge of a stream of streams',
    Observable.merge(Observable.just(from('1@5 |@5'), from('2 |'))),
    '2 1@5 |@5',
  ],
  ['concat', Observable.concat(from('1@5 |@5'), from('2 |')), '1@5 2@5 |@5'],
  ['switchOnNext', Observable.switchOnNext(Observable.just(from('1@5'), from('2 |'))), '2 |'],
  ['mergeDelayError', Observable.mergeDelayError(from('#a'), from('1@5 #b@5')), '1@5 #CompositeException@5'],
  ['scan emits its seed', from('1 2 |').scan(10, (a, b) => a + b), '10 11 13 |'],
  [
    'reduce',
    Observable.concat(
      from('|').reduce(5, (a) => a),
      from('|').reduce((a) => a),
    ),
    '5 #NoSuchElementException',
  ],
  [
    'collect',
    from('1 2 |')
      .collect<number[]>(
        () => [],
        (list, n) => void list.push(n),
      )
      .repeat(2),
    '[1,2] [1,2] |',
  ],
  ['toSortedList', from('10 9 |').toSortedList(), '[9,10] |'],
  ['ofType', from('a 1 |').ofType(Number), '1 |'],
  ['startWith', from('1 |').startWith(2, 3).startWith(from('4 |')).startWith([5]), '5 4 2 3 1 |'],
  [
    'distinctUntilChanged',
    from('1 3 2 5 |')
      .distinctUntilChanged((n: number) => n % 2)
      .distinctUntilChanged((a, b) => b - a === 1),
    '1 5 |',
  ],
  ['take and skip for a time', from('1@5 2@15 3@25').skip(10, MS).take(20, MS), '2@15 |@20'],
  ['takeUntil a predicate', from('1 2 3').takeUntil((n: number) => n === 2), '1 2 |'],
  [
    'first and last',
    Observable.concat(
      from('1 2 |').first(),
      from('1 2 |').last(),
      from('|').lastOrDefault(7),
      from('|').first(),
    ),
    '1 2 7 #NoSuchElementException',
  ],
  ['onErrorReturn', from('#e').onErrorReturn((error) => error), 'e |'],
  ['retry', from('1 #e').retry(2), '1 1 1 #e'],
  ['retry by a predicate', from('1 #e').retry((attempts) => attempts < 2), '1 1 #e'],
  ['delay', from('1 |@5').delay(1, SECONDS), '1@1000 |@1005'],
  ['debounce', from('1 2@5 |@50').debounce(10, MS), '2@15 |@50'],
  ['throttleFirst', from('1 2@5 3@10').throttleFirst(10, MS), '1 3@10'],
  ['sample', from('1 2@5 |@15').sample(10, MS), '2@10 |@15'],
  ['timeout', from('1').timeout(10, MS), '1 #TimeoutException@10'],
  ['timeout with another', from('1').timeout(10, MS, from('2 |')), '1 2@10 |@10'],
  [
    'buffer',
    Observable.concat(from('1 2 3 |').buffer(2), from('1 2@15 |@15').buffer(10, MS)),
    '[1,2] [3] [1]@10 [2]@15 |@15',
  ],
  ['cache', from('1@5 |@5').cache().repeat(2), '1@5 1@5 |@5'],
  ['replay', from('1 2 |').replay(1).autoConnect().repeat(2), '1 2 2 |'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('time units', () => {
  const { NANOSECONDS, MICROSECONDS, HOURS, DAYS } = TimeUnit;
  expect([NANOSECONDS, MICROSECONDS, HOURS, DAYS].map((unit) => unit.toMillis(3))).toEqual([
    3e-6, 0.003, 108e5, 2592e5,
  ]);
  expect(() => Observable.timer(1, 'SECONDS' as never)).toThrow('timer: unit must be a TimeUnit');
});

test('create runs anew for each subscriber, which can tell that it has left', () => {
  const cleanup = vi.fn();
  const stream = Observable.create<number>((subscriber) => {
    subscriber.add(Subscriptions.create(cleanup));
    for (let n = 0; !subscriber.isUnsubscribed(); n++) subscriber.onNext(n);
  });
  expect([trace(stream.take(2)), trace(stream.take(1))]).toEqual(['0 1 |', '0 |']);
  expect(cleanup).toHaveBeenCalledTimes(2);
});

test('a promise stands for a Future', async () => {
  const result = (stream: AsyncIterable<unknown>) => core.lastValueFrom(core.from(stream));
  const { reason } = AbortSignal.abort();
  expect(await result(Observable.from(Promise.resolve(1), 1, SECONDS))).toBe(1);
  await expect(result(Observable.from(Promise.reject(reason)))).rejects.toBeInstanceOf(CancellationException);
  await expect(result(Observable.from(Promise.reject(reason), 1, SECONDS))).rejects.toMatchObject({
    cause: reason,
  });
  await expect(result(Observable.from(Promise.reject('e')))).rejects.toBe('e');
  expect(errorOf(Observable.from(new Promise(() => {}), 0, MS))).toBeInstanceOf(TimeoutException);
});

test('subscribe takes three callbacks, and returns a subscription', () => {
  const log: unknown[] = [];
  from('1 |').subscribe(
    (n) => log.push(n),
    null,
    () => log.push('done'),
  );
  from('#e').subscribe(null, (error) => log.push(error));
  const subscription = Observable.never()
    .doOnUnsubscribe(() => log.push('left'))
    .subscribe();
  expect(subscription.isUnsubscribed()).toBe(false);
  new CompositeSubscription(subscription).clear();
  expect([log, subscription.isUnsubscribed()]).toEqual([[1, 'done', 'e', 'left'], true]);
});

test('the actions run in order', () => {
  const log: string[] = [];
  const note = (text: string) => () => void log.push(text);
  Observable.using(
    () => 'r',
    (r) => Observable.just(r),
    note('released'),
  )
    .doOnSubscribe(note('subscribe'))
    .doOnNext(note('next'))
    .doOnCompleted(note('completed'))
    .doOnTerminate(note('terminate'))
    .doAfterTerminate(note('after'))
    .subscribe(null, null, note('observer'));
  expect(log).toEqual(['subscribe', 'next', 'completed', 'terminate', 'observer', 'after', 'released']);
});

class Asking extends Subscriber<number> {
  seen: number[] = [];
  override onStart() {
    this.request(1);
  }
  override onNext(value: number) {
    this.seen.push(value);
  }
}

test('a Subscriber gets what it requests', () => {
  const subscriber = new Asking();
  Observable.range(0, Infinity).subscribe(subscriber);
  subscriber.request(2);
  subscriber.unsubscribe();
  subscriber.request(2);
  expect(subscriber.seen).toEqual([0, 1, 2]);
});

test.each([
  ['onBackpressureBuffer', [1, 2, 3, 4]],
  ['onBackpressureDrop', [1, 4]],
  ['onBackpressureLatest', [1, 3, 4]],
] as const)('%s', (name, expected) => {
  const subject = PublishSubject.create<number>();
  const subscriber = new Asking();
  subject[name]().subscribe(subscriber);
  [1, 2, 3].forEach((n) => subject.onNext(n));
  subscriber.request(9);
  subject.onNext(4);
  expect(subscriber.seen).toEqual(expected);
});

test('the four subjects', () => {
  const subjects = [
    PublishSubject.create(),
    BehaviorSubject.create(),
    ReplaySubject.create(),
    ReplaySubject.createWithSize(1),
    AsyncSubject.create(),
  ];
  expect([trace(subjects[1]), trace(BehaviorSubject.create(0)), BehaviorSubject.create().hasValue()]).toEqual(
    ['', '0', false],
  );
  for (const subject of subjects) from('1 2').subscribe(subject);
  expect(subjects.map((subject) => trace(subject))).toEqual(['', '2', '1 2', '2', '']);
  for (const subject of subjects) subject.onCompleted();
  expect(subjects.map((subject) => trace(subject))).toEqual(['|', '|', '1 2 |', '2 |', '2 |']);
  expect(subjects.every((subject) => subject instanceof Observable && subject.hasCompleted())).toBe(true);
});

test('Schedulers.test() moves by time units, and never back', () => {
  const scheduler = Schedulers.test();
  const seen: unknown[] = [];
  Observable.interval(1, SECONDS, scheduler).subscribe((tick) => seen.push(tick));
  Observable.just('now')
    .observeOn(scheduler)
    .subscribe((word) => seen.push(word));
  expect(seen).toEqual([]);
  scheduler.triggerActions();
  expect(seen).toEqual(['now']);
  scheduler.advanceTimeBy(2, SECONDS);
  scheduler.advanceTimeTo(3500, MS);
  expect([seen, scheduler.now()]).toEqual([['now', 0, 1, 2], 3500]);
  expect(() => scheduler.advanceTimeTo(1, SECONDS)).toThrow(/^advanceTimeTo: .*3500 ms on, got 1000/);
});

test.each([
  ['immediate', ['inner', 'outer']],
  ['trampoline', ['outer', 'inner']],
] as const)('Schedulers.%s() runs nested work in the order %j', (name, order) => {
  const scheduler = Schedulers[name]();
  const seen: string[] = [];
  scheduler.schedule(() => {
    scheduler.schedule(() => seen.push('inner'));
    seen.push('outer');
  });
  expect(seen).toEqual(order);
});

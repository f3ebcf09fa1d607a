import type * as core from '@weirx/core';
import { createTestScheduler } from '@weirx/ports/air/test';
import { Schedulers, TimeUnit } from '@weirx/ports/rxjava';
import { TestScheduler } from '@weirx/ports/rxjs4';
import {
  AsyncSubject,
  BehaviorSubject,
  CompositeDisposable,
  Observable,
  Observer,
  ReplaySubject,
  Scheduler,
  Subject,
} from '@weirx/ports/rxpy';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { expect, test, vi } from 'vitest';
import { script, trace } from './trace.js';

const from = (text: string) => Observable.from_(script(text));
const counting = [0, (n: number) => n < 2, (n: number) => n + 1, (n: number) => n * 10] as const;

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['just', Observable.just(1).concat(Observable.return_value(2, Scheduler.immediate)), '1 2 |'],
  [
    'from_iterable',
    Observable.from_iterable(new Set([1])).concat(Observable.from_list([2], Scheduler.current_thread)),
    '1 2 |',
  ],
  ['range', Observable.range(3, 2), '3 4 |'],
  [
    'repeat',
    Observable.concat(
      Observable.repeat(1, 2),
      Observable.repeat(0, 0),
      Observable.repeat(2).take(1),
      Observable.repeat(3, null).take(1),
    ),
    '1 1 2 3 |',
  ],
  ['generate', Observable.generate(...counting), '0 10 |'],
  [
    'generate_with_relative_time',
    Observable.generate_with_relative_time(...counting, (n) => n + 5),
    '0@5 10@11 |@11',
  ],
  ['defer', Observable.defer(() => Observable.empty()), '|'],
  ['timer', Observable.timer(5).concat(Observable.timer(1, 2).take(2)), '0@5 0@6 1@8 |@8'],
  ['interval', Observable.interval(5).take(2), '0@5 1@10 |@10'],
  ['throw', Observable.throw('a').catch_exception(Observable.on_error('b')), '#b'],
  ['never', Observable.never(), ''],
  ['map has an index', from('a b |').map((value, index) => value + index), 'a0 b1 |'],
  ['do_while runs once before it tests', from('1 |').do_while(() => false), '1 |'],
  ['time_interval', from('a@5 b@7').time_interval(), '{value:a,interval:5}@5 {value:b,interval:2}@7'],
  ['delay', from('1 2@8 |@9').delay(10), '1@10 2@18 |@19'],
  ['delay passes an error on at once', from('1 2@8 #e@12').delay(10), '1@10 #e@12'],
  ['retry counts all attempts', from('1 #e').retry(2), '1 1 #e'],
  ['reduce of nothing', from('|').reduce((a) => a), '#EmptyError'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('sources take a scheduler last', () => {
  const clock = new VirtualTimeScheduler();
  const sources = [
    Observable.just(1, clock),
    Observable.from_([1], clock),
    Observable.range(1, 1, clock),
    Observable.repeat(1, 1, clock),
    Observable.generate(...counting, clock),
    Observable.empty(clock),
    Observable.throw('e', clock),
    Observable.timer(5, clock),
    Observable.if_then(() => false, [1], null, clock),
  ];
  const ended = vi.fn();
  for (const source of sources) source.subscribe(null, ended, ended);
  expect(ended).not.toHaveBeenCalled();
  clock.start();
  expect(ended).toHaveBeenCalledTimes(sources.length);
});

test('if_then tests at each subscription, and takes promises', async () => {
  let flag = true;
  const stream = Observable.if_then(() => flag, Promise.resolve('then'), Promise.resolve('else'));
  expect(await stream.to_future()).toBe('then');
  flag = false;
  expect([await stream.to_future(), trace(Observable.if_then(() => flag, [1]))]).toEqual(['else', '|']);
});

test('start schedules its function once, at creation', async () => {
  const work = vi.fn(() => 7);
  const result = Observable.start(work);
  const failure = Observable.start(() => {
    throw new RangeError('x');
  });
  expect(work).not.toHaveBeenCalled();
  await new Promise((resolve) => Scheduler.timeout.schedule(resolve, 2));
  expect([trace(result), trace(result), trace(failure), work.mock.calls]).toEqual([
    '7 |',
    '7 |',
    '#RangeError',
    [[]],
  ]);
});

test('from_callback calls at the first subscription, once', () => {
  const func = vi.fn((a: number, done: (...results: number[]) => void) => done(a, 2));
  const stream = Observable.from_callback(func)(1);
  expect(func).not.toHaveBeenCalled();
  expect([trace(stream), trace(stream), func.mock.calls.length]).toEqual(['[1,2] |', '[1,2] |', 1]);
  expect(trace(Observable.from_callback(func, ([a, b]) => a + b)(5))).toBe('7 |');
  expect(trace(Observable.from_callback((done: (n: number) => void) => done(1))())).toBe('[1] |');
});

test('publish waits for connect, and an Observer can be subclassed', () => {
  const seen: number[] = [];
  const published = from('1 2').publish();
  const subscription = published.subscribe(
    new (class extends Observer<number> {
      override on_next(n: number) {
        seen.push(n);
      }
    })(),
  );
  expect(seen).toEqual([]);
  new CompositeDisposable(published.connect(), subscription).dispose();
  expect([seen, subscription.is_disposed]).toEqual([[1, 2], true]);
});

test('the schedulers', () => {
  const order = (scheduler: Scheduler) => {
    const log: number[] = [];
    scheduler.schedule((same) => {
      same.schedule(() => log.push(1));
      log.push(2);
    });
    return log;
  };
  expect([order(Scheduler.immediate), order(Scheduler.current_thread)]).toEqual([
    [1, 2],
    [2, 1],
  ]);

  const clock = new VirtualTimeScheduler(100);
  const scheduler = new Scheduler(clock);
  const log: string[] = [];
  const beat = scheduler.schedule_periodic(4, (n) => log.push(`${n}@${scheduler.now()}`), 0);
  scheduler.schedule_relative(5, (_, state) => log.push(state), 'relative');
  scheduler.schedule_absolute(110, () => beat.dispose());
  clock.start();
  expect(log).toEqual(['0@104', 'relative', '1@108']);
});

test('the four subjects', () => {
  const subjects = [
    new Subject<number>(),
    new BehaviorSubject(0),
    new ReplaySubject<number>(null),
    new AsyncSubject<number>(),
  ];
  for (const subject of subjects) [1, 2].forEach((n) => subject.on_next(n));
  expect(subjects.map((subject) => trace(subject))).toEqual(['', '2', '1 2', '']);
  for (const subject of subjects) subject.on_completed();
  expect(subjects.map((subject) => trace(subject))).toEqual(['|', '|', '1 2 |', '2 |']);
});

test('the test scheduler of any other dialect is a scheduler', () => {
  const [air, java, rxjs4] = [createTestScheduler(), Schedulers.test(), new TestScheduler()];
  const seen: number[] = [];
  for (const scheduler of [air, java, rxjs4])
    Observable.timer(5, scheduler).subscribe(() => seen.push(scheduler.now()));
  air.advanceBy(9);
  java.advanceTimeBy(9, TimeUnit.MILLISECONDS);
  rxjs4.advanceBy(9);
  expect(seen).toEqual([5, 5, 5]);
});

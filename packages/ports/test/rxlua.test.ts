import { CooperativeScheduler as Cooperative } from '@weirx/cooperative';
import type * as core from '@weirx/core';
import {
  AsyncSubject,
  BehaviorSubject,
  CooperativeScheduler,
  Observable,
  Observer,
  ReplaySubject,
  Scheduler,
  scheduler,
  Subject,
} from '@weirx/ports/rxlua';
import { expect, test, vi } from 'vitest';
import { script, trace } from './trace.js';

const from = (text: string) => Observable.from(script(text));

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['fromValue and of', Observable.fromValue([1]).concat(Observable.of(2, 3)), '[1] 2 3 |'],
  [
    'fromRange',
    Observable.fromRange(2).concat(
      Observable.fromRange(5, 6),
      Observable.fromRange(3, 0, -2),
      Observable.fromRange(2, 1),
    ),
    '1 2 5 6 3 1 |',
  ],
  [
    'fromTable',
    Observable.fromTable([1]).concat(
      Observable.fromTable({ a: 2 }),
      Observable.fromTable(new Map([['a', 3]])),
    ),
    '1 2 3 |',
  ],
  ['first and last', from('1 2 |').first().concat(from('1 2 |').last()), '1 2 |'],
  ['first and last of nothing', from('|').first().concat(from('|').last()), '|'],
  [
    'reduce',
    from('1 2 |')
      .map((n) => n * 2)
      .reduce((a, b) => a + b, 10),
    '16 |',
  ],
  ['sum', from('1 2 |').sum().concat(from('|').sum()), '3 0 |'],
  [
    'combineLatest',
    from('1 2@5 |@5').combineLatest(from('3 |'), from('4 |'), (a, b, c) => a + b + c),
    '8 9@5 |@5',
  ],
  ['distinct', from('1 2 1 |').distinct(), '1 2 |'],
  ['take and skip one', from('1 2 3').skip().take(), '2 |'],
  ['elementAt counts from 1', from('a b').elementAt(1), 'a |'],
  ['compact', Observable.of(0, false, null, 1).compact(), '0 1 |'],
  ['catch with no handler', from('1 #e').catch(), '1 |'],
  ['window slides', from('1 2 3 |').window(2).unwrap(), '1 2 2 3 |'],
  ["the subscription's scheduler wins over the default", from('1 |').delay(5), '1@5 |@5'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('an Observer has optional callbacks, and stops at its end', () => {
  const log: unknown[] = [];
  const observer = Observer.create(
    (value) => log.push(value),
    null,
    () => log.push('done'),
  );
  observer.onNext(1);
  from('2').subscribe(observer).unsubscribe();
  observer.onNext(3);
  observer.onCompleted();
  observer.onComplete();
  observer.onNext(4);
  Observer.create().onNext(5);
  from('#e').subscribe(Observer.create(null, (error) => log.push(error)));
  from('|').subscribe({ onCompleted: () => log.push('alias') });
  from('6 |').subscribe(
    (value) => log.push(value),
    null,
    () => log.push('end'),
  );
  expect(log).toEqual([1, 2, 3, 'done', 'e', 'alias', 6, 'end']);
});

test.each([undefined, Scheduler.Cooperative.create(5)])('a coroutine gives one value an update', (own) => {
  const log: unknown[] = [];
  Observable.fromCoroutine(function* () {
    yield* [1, 2];
  }, own).subscribe(
    (n) => log.push(n),
    null,
    () => log.push('done'),
  );
  for (let update = 0; update < 3; update++) {
    log.push('update');
    (own ?? scheduler).update();
  }
  expect(log).toEqual(['update', 1, 'update', 2, 'update', 'done']);
  expect((own ?? scheduler).isEmpty()).toBe(true);
});

test('timed operators run on the exported scheduler', () => {
  const next = vi.fn();
  Observable.of(1).delay(2).subscribe(next);
  scheduler.update(1);
  expect(next).not.toHaveBeenCalled();
  scheduler.update(1);
  expect(next).toHaveBeenCalledWith(1);
  expect([CooperativeScheduler, Scheduler.Cooperative, scheduler.constructor]).toEqual([
    Cooperative,
    Cooperative,
    Cooperative,
  ]);
});

test('dump prints each signal', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  from('1 |').dump('a');
  Observable.throw(new Error('boom')).dump('b');
  from('1 #e').dump();
  const printed = log.mock.calls.flat();
  log.mockRestore();
  expect(printed).toEqual(['a onNext: 1', 'a onComplete', 'b onError: boom', 'onNext: 1', 'onError: e']);
});

test('the four subjects', () => {
  const behavior = BehaviorSubject.create<number>();
  const subjects = [
    Subject.create<number>(),
    behavior,
    ReplaySubject.create<number>(),
    AsyncSubject.create<number>(),
  ];
  for (const subject of subjects) from('1 2').subscribe(subject);
  expect([behavior.getValue(), ...subjects.map((subject) => trace(subject))]).toEqual([
    2,
    '',
    '2',
    '1 2',
    '',
  ]);
  for (const subject of subjects) subject.onComplete();
  expect(subjects.map((subject) => trace(subject))).toEqual(['|', '|', '1 2 |', '2 |']);
});

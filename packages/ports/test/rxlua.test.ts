import { CooperativeScheduler as Cooperative } from '@weirx/cooperative';
import type * as core from '@weirx/core';
import {
  AsyncSubject,
  BehaviorSubject,
  CooperativeScheduler,
  ImmediateScheduler,
  Observable,
  Observer,
  ReplaySubject,
  Scheduler,
  scheduler,
  Subject,
  TimeoutScheduler,
  util,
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

const flags = Observable.of(true, false, true);
const product = (a: number, b: number) => a * b;

test.each<[string, core.ObservableInput<unknown>, string]>([
  ['map with no callback', flags.map(), 'true false true |'],
  ['filter with none', flags.filter(), 'true true |'],
  ['reject with none', flags.reject(), 'false |'],
  ['all with none', flags.all(), 'false |'],
  ['find with none', flags.skip().find(), 'true |'],
  ['partition with none', Observable.concat(flags.partition()), 'true true false |'],
  ['takeWhile and skipWhile with none', flags.takeWhile().concat(flags.skipWhile()), 'true false true |'],
  ['flatMap with none', Observable.of(from('1@5 |@5'), from('2 |')).flatMap(), '2 1@5 |@5'],
  ['flatMapLatest with none', Observable.of(from('1@5 |@5'), from('2 |')).flatMapLatest(), '2 |'],
  ['scan with no seed', from('2 4 6 |').scan(product), '8 48 |'],
  ['scan with a seed', from('2 4 |').scan(product, 3), '6 24 |'],
  ['undefined is no seed', from('2 4 |').reduce(product, undefined), '8 |'],
  ['with does not wait', from('a b@10 |@20').with(from('1@5 |@5')).map(String), 'a, b,1@10 |@20'],
  ['with a selector it does', from('a b@10 |@20').with(from('1@5'), (a, b) => a + b), 'b1@10 |@20'],
  ['combineLatest with no others', from('1 2 |').combineLatest(), '1 2 |'],
  ['sample repeats', from('a@2 b@6 |@7').sample(from('x@1 x@3 x@4 x@8 |@9')), 'a@3 a@4 b@8 |@9'],
  ["sample passes its source's error", from('a #e@2').sample(from('x@1')), 'a@1 #e@2'],
  ['sample by a period', from('a@2 |@12').sample(5), 'a@5 |@12'],
  ['buffer before an error', from('1 2 3 #e').buffer(2), '[1,2] [3] #e'],
  ['wrap', from('1 2 3 |').wrap(2), '[1,2] [3] |'],
  ['batches of less than one', from('1 |').buffer(0).concat(from('2 |').window(-1)), '[1] [2] |'],
  ['skipUntil that never opens', from('1 |').skipUntil(Observable.never()), ''],
  ['skipUntil opens on completion', from('1 2@5 |@5').skipUntil(from('|@3')), '2@5 |@5'],
  ['skipUntil opens on an error', from('1 2@5 |@5').skipUntil(from('#e@3')), '2@5 |@5'],
  ['skipUntil hides no error', from('#e').skipUntil(Observable.never()), '#e'],
  ['takeUntil ends on completion', from('1 2@5').takeUntil(from('|@3')), '1 |@3'],
  ['takeUntil ends on an error', from('1 2@5').takeUntil(from('#e@3')), '1 |@3'],
  ['replicate and repeat', Observable.replicate(1, -1).concat(Observable.repeat(2, 2)), '2 2 |'],
  ['replicate with no count', Observable.replicate(1).take(2), '1 1 |'],
  ['retry with a negative count', from('1 #e').retry(-1), '1 #e'],
  ['retry with a count, and without', from('1 #e').retry(1).retry().take(5), '1 1 1 1 1 |'],
  ['negative counts', from('1 |').skip(-1).skipLast(-1).concat(from('2').take(-1)), '1 |'],
  ['takeLast of none waits for the end', from('1 #e@5').takeLast(-1), '#e@5'],
  ['elementAt below 1', from('a |@5').elementAt(0), '|@5'],
  ['pluck counts from 1', Observable.of([['a', 'b']]).pluck(1, 2), 'b |'],
  [
    'pluck by key',
    Observable.of({ 1: new Map([[0, 'a']]) })
      .pluck(1, 0)
      .pluck(),
    'a |',
  ],
  ['defaultIfEmpty with several', from('|').defaultIfEmpty(7, 8), '[7,8] |'],
  [
    'pack',
    from('1 |')
      .pack()
      .concat(from('1 |').zip(from('2 |')).pack()),
    '[1] [1,2] |',
  ],
  [
    'unpack',
    Observable.of([1, 2], 3 as never)
      .unpack()
      .unwrap(),
    '1 2 #TypeError',
  ],
  ['unwrap leaves a lone value whole', Observable.of('ab', ['c']).unwrap(), 'ab c |'],
  ['the comparator gets the new value first', from('2 1 3 |').distinctUntilChanged((a, b) => a < b), '2 3 |'],
  ['contains nil', Observable.of<null | undefined>(null).contains(undefined), 'true |'],
  ['min and max', from('2 1 3 |').min().concat(from('a c b |').max()), '1 c |'],
  ['max of a number and a word', from('1 a |').max(), '#TypeError'],
  ['a handler that returns nothing', from('1 #e').catch(() => {}), '1 #e'],
  ['debounce holds the end too', from('1 2@3 |@4').debounce(5), '2@8 |@9'],
  ['debounce loses no value to an error', from('1 #e@1').debounce(5), '1@5 #e@6'],
  ['debounce with no time', from('1 2 |').debounce(), '2 |'],
  [
    'delay by a function',
    from('1 2@1 |@2').delay(
      (
        (times) => () =>
          times.shift()!
      )([9, 3, 1]),
    ),
    '2@4 1@9 |@9',
  ],
  ['fromTable with keys', Observable.fromTable(['a', 'b'], null, true), '[a,1] [b,2] |'],
  ['fromTable with named keys', Observable.fromTable({ a: 1 }, null, true), '[1,a] |'],
  [
    'fromTable with an iterator',
    Observable.fromTable({ a: 1, b: 2 }, (t) => Object.entries(t).reverse()),
    '2 1 |',
  ],
  ['fromTable as a callback', Observable.concat([[1], [2]].map(Observable.fromTable)), '1 2 |'],
  ['an immediate delay', from('1 2 |').delay(50, ImmediateScheduler.create()), '1 2 |'],
  [
    'util',
    Observable.defer(util.constant([Subject.create(), 1])).map((x) => util.isa(x, Observable)),
    'true false |',
  ],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('a slow consumer gets the last batch before the error', async () => {
  const seen: unknown[] = [];
  const reading = async () => {
    for await (const batch of Observable.of(1, 2, 3).concat(Observable.throw('e')).buffer(2))
      seen.push(await batch);
  };
  await expect(reading()).rejects.toBe('e');
  expect(seen).toEqual([[1, 2], [3]]);
});

test('cancelling leaves no debounce scheduled', () => {
  const clock = CooperativeScheduler.create();
  Observable.of(1).debounce(1, clock).subscribe().unsubscribe();
  expect(clock.isEmpty()).toBe(true);
});

test('a TimeoutScheduler passes on arguments, and cancels', async () => {
  const [clock, cancelled] = [TimeoutScheduler.create(), vi.fn()];
  clock.schedule(cancelled, 1).unsubscribe();
  expect(await new Promise((resolve) => clock.schedule(resolve, 2, 'given'))).toBe('given');
  expect(cancelled).not.toHaveBeenCalled();
});

test('stopped tells and ends an Observer', () => {
  const next = vi.fn();
  const [ended, stopped] = [Observer.create(next), Observer.create(next)];
  expect(ended.stopped).toBe(false);
  ended.onCompleted();
  stopped.stopped = true;
  stopped.onNext(1);
  expect([ended.stopped, stopped.stopped, next.mock.calls]).toEqual([true, true, []]);
  expect(() => (ended.stopped = false)).toThrow(/^stopped: /);
});

test('a ReplaySubject of size 0 keeps nothing', () => {
  const subject = ReplaySubject.create<number>(0);
  subject.onNext(1);
  expect(trace(subject)).toBe('');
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

test('several values of one signal travel as an array', () => {
  const subject = BehaviorSubject.create(1, 2);
  const seen: unknown[] = [];
  subject.subscribe((value) => seen.push(value));
  subject.onNext(3, 4);
  [5].forEach(subject.onNext as never, subject);
  expect(seen).toEqual([[1, 2], [3, 4], 5]);
  expect(trace(Observable.create((observer) => observer.onNext(1, 2)).unwrap())).toBe('1 2');
});

test('with no arguments, some methods return their stream', () => {
  const stream = Observable.of(1);
  for (const name of ['concat', 'amb', 'pluck', 'combineLatest']) expect(stream[name](), name).toBe(stream);
});

test('sum reads numerals, and fails on other strings', () => {
  const sumOf = (...values: any[]) => trace(Observable.of<number>(...values).sum());
  expect([sumOf('1', 2), sumOf(1, 'a')]).toEqual(['3 |', '#TypeError']);
});

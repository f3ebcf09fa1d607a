import { Readable } from 'node:stream';
import * as O from '@weirx/ports/air';
import {
  createTestScheduler,
  EVENT,
  Event,
  marble,
  type TestScheduler,
  toMarble,
} from '@weirx/ports/air/test';
import { expect, test, vi } from 'vitest';
import { trace } from './trace.js';

const join = (a: string, b: string) => a + b;

function run(make: (scheduler: TestScheduler) => O.Observable<unknown>) {
  const scheduler = createTestScheduler();
  return scheduler.start(() => make(scheduler)).results;
}

test.each<[string, (scheduler: TestScheduler) => O.Observable<unknown>, string]>([
  ['map', (s) => O.map((x: string) => x.toUpperCase())(s.Hot(marble('-a-b|'))), '-A-B|'],
  [
    'mapTo and filter',
    (s) =>
      O.mapTo(
        'x',
        O.filter((x) => x === 'b', s.Hot('ab|')),
      ),
    '-x|',
  ],
  ['delay', (s) => O.delay(20, s.Hot('a-b|')), '--a-b|'],
  ['delay drops what waits at an error', (s) => O.delay(20, s.Hot('a-b#')), '--a#'],
  ['debounce', (s) => O.debounce(20, s.Hot('ab---|')), '---b-|'],
  ['scan, curried in steps', (s) => O.scan((n: number) => n + 1)(0)(s.Hot('a-b|')), '1-2|'],
  ['reduce', (s) => O.reduce((n) => n + 1, 0, s.Hot('a-b|')), '---(2|)'],
  ['slice', (s) => O.slice(1)(2, s.Hot('abcd|')), '-b(c|)'],
  ['take and skip', (s) => O.take(1, O.skip(1, s.Hot('abc'))), '-(b|)'],
  ['skipRepeats', (s) => O.skipRepeats((a, b) => a === b, s.Hot('aaba|')), 'a-ba|'],
  ['unique', (s) => O.unique(s.Hot('aaba|')), 'a-b-|'],
  ['uniqueWith', (s) => O.uniqueWith(new Set('a'), s.Hot('abb|')), '-b-|'],
  ['merge', (s) => O.merge([s.Hot('a-|'), s.Hot('-b-|')]), 'ab-|'],
  ['concat', (s) => O.concat(s.Hot('a|'))(s.Hot('x-b|')), 'a-b|'],
  ['combine', (s) => O.combine(join, [s.Hot('a-b|'), s.Hot('-x|')]), '-axbx|'],
  ['zip', (s) => O.zip(join, [s.Hot('ab|'), s.Hot('--xy')]), '--ax(by|)'],
  ['sample', (s) => O.sample(join, s.Hot('s-s-s|'), [s.Hot('a--b|'), s.Hot('-x|')]), '--ax-bx|'],
  [
    'switchLatest',
    (s) => O.switchLatest(O.map((x) => O.mapTo(x, O.take(2, O.interval(20))), s.Hot('a--b|'))),
    '--a--b-(b|)',
  ],
  ['join', (s) => O.join(O.of(s.Hot('a|'), s.Hot('-b|'))), 'ab|'],
  [
    'mergeMap under changing limits',
    (s) => O.mergeMap(O.map(Number, s.Hot('-1-3')), (x) => O.delay(40, O.from([x])), O.of('a', 'b', 'c')),
    '-----a-(bc|)',
  ],
  [
    'catchError and retry',
    () => O.catchError(() => ['x'], O.retry(1, O.concat(O.just('a'), O.throwError('e')))),
    '(aax|)',
  ],
])('%s', (_, make, expected) => {
  expect(toMarble(run(make))).toBe(expected);
});

test('any object with subscribe(observer, scheduler) is a stream', () => {
  const own = {
    subscribe: (observer: any, scheduler: O.Scheduler) => scheduler.delay(() => observer.next(1), 5),
  };
  expect(run(() => O.map(String, own as never))).toEqual([EVENT.next(205, '1')]);
});

test('just, of and fromArray emit in one asap task', () => {
  expect(run(() => O.of(1, 2))).toEqual([EVENT.next(201, 1), EVENT.next(201, 2), EVENT.complete(201)]);
  expect(run(() => O.just([1]))).toEqual([Event.next(201, [1]), Event.complete(201)]);
  expect([run(O.empty), run(O.never), run(() => O.fromArray([]))]).toEqual([
    [EVENT.complete(201)],
    [],
    [EVENT.complete(201)],
  ]);
});

test('interval counts from 0, frames come every 16 ms, and start stops at 2000', () => {
  const ticks = run(() => O.interval(50));
  expect([ticks[0], ticks.at(-1)]).toEqual([EVENT.next(250, 0), EVENT.next(1950, 34)]);
  expect(run(() => O.slice(0, 2, O.frames())).map(({ time }) => time)).toEqual([216, 232, 232]);
  expect(trace(O.take(2, O.frames()))).toBe('undefined@16 undefined@32 |@32');
});

test("a producer gets the subscription's own scheduler, through any operator", () => {
  const scheduler = createTestScheduler();
  const produce = vi.fn();
  O.flatMap(() => new O.Observable(produce), O.of(1)).subscribe({}, scheduler);
  scheduler.advanceBy(2);
  expect(produce.mock.calls[0][1]).toBe(scheduler);
});

test.each([createTestScheduler, O.createScheduler])('%o runs tasks, and cancels them', async (create) => {
  const scheduler = create();
  const log: string[] = [];
  const note = (text: string) => () => void log.push(text);
  const tasks = [
    scheduler.frame(note('frame')),
    scheduler.delay(note('delay'), 2),
    scheduler.asap(note('asap')),
  ];
  const beat = scheduler.periodic(() => log.push('beat') && beat.unsubscribe(), 30);
  scheduler.asap(note('cancelled')).unsubscribe();
  expect([log, tasks.some((task) => task.closed)]).toEqual([[], false]);
  if ('advanceBy' in scheduler) scheduler.advanceBy(100);
  await vi.waitFor(() => expect(log).toHaveLength(4), { interval: 5 });
  expect([log[0], log.toSorted(), [beat, ...tasks].every((task) => task.closed)]).toEqual([
    'asap',
    ['asap', 'beat', 'delay', 'frame'],
    true,
  ]);
});

test('multicast shares one subscription, and Cold counts from each', () => {
  const scheduler = createTestScheduler();
  const cold = scheduler.Cold([EVENT.next(10, 1), EVENT.next(30, 2), EVENT.complete(40)]);
  const shared = O.multicast(cold);
  const observer = scheduler.Observer();
  const subscribe = () => shared.subscribe(observer, scheduler);
  scheduler.timeline([
    [100, subscribe],
    [120, subscribe],
    [200, subscribe],
  ]);
  scheduler.advanceTo(215);
  expect(observer.results.map(({ time }) => time)).toEqual([110, 130, 130, 140, 140, 210]);
  expect(cold.subscriptions).toEqual([EVENT.start(100), EVENT.end(140), EVENT.start(200)]);
});

test('events, subjects, tap and forEach', () => {
  const [target, subject, log] = [new EventTarget(), O.subject<string>(), [] as unknown[]];
  O.forEach(
    (...args: unknown[]) => log.push(args),
    O.tap((value) => log.push(value), subject),
  );
  const subscription = O.forEach(subject)(
    O.map((event) => event.type, O.merge(O.fromDOM(target, 'a'), O.fromEvent(target)('b'))),
  );
  for (const type of 'ab') target.dispatchEvent(new globalThis.Event(type));
  subscription.unsubscribe();
  target.dispatchEvent(new globalThis.Event('a'));
  expect(log).toEqual(['a', ['a'], 'b', ['b']]);
});

test('fromPromise calls at each subscription, and toPromise gives the last value', async () => {
  let calls = 0;
  const stream = O.fromPromise(async () => ++calls);
  expect([calls, await O.toPromise(O.concat(stream, stream))]).toEqual([0, 2]);
});

test('Node streams keep flow control, and values come before an error', async () => {
  let made = 0;
  const endless = O.fromNodeStream(
    Readable.from(
      (function* () {
        for (;;) yield ++made;
      })(),
    ),
  );
  const seen: unknown[] = [];
  for await (const value of O.toNodeStream(endless)) if (seen.push(value) === 3) break;
  expect(made).toBeLessThan(40);
  const reading = async () => {
    for await (const value of O.toNodeStream(O.concat(O.of(4, 5), O.throwError(new Error('e')))))
      seen.push(value);
  };
  await expect(reading()).rejects.toThrow('e');
  expect(seen).toEqual([1, 2, 3, 4, 5]);
});

test('marbles begin at 210, and toMarble is their inverse', () => {
  expect(marble('-x-y|')).toEqual([EVENT.next(220, 'x'), EVENT.next(240, 'y'), EVENT.complete(250)]);
  for (const text of ['-x-y|', '(ab)-#', '', '1(2|)']) expect(toMarble(marble(text))).toBe(text);
  expect(() => marble('(a')).toThrow(/^marble: /);
});

test('new Observable runs its producer a task after subscribe, and create at once', () => {
  const produce = (observer: O.Observer<number>) => observer.next(1);
  expect(run(() => new O.Observable(produce))).toEqual([EVENT.next(201, 1)]);
  expect(run(() => O.create(produce))).toEqual([EVENT.next(200, 1)]);

  const [scheduler, unused] = [createTestScheduler(), vi.fn()];
  new O.Observable(unused).subscribe({}, scheduler).unsubscribe();
  scheduler.tick();
  expect(unused).not.toHaveBeenCalled();
});

test('a CompositeSubscription ends its members once each', () => {
  const [group, ended] = [new O.CompositeSubscription(), [] as string[]];
  const add = (name: string) => group.add({ unsubscribe: () => void ended.push(name) });
  const [a, b, c] = ['a', 'b', 'c'].map(add);
  group.remove(b);
  group.remove(b);
  group.remove();
  expect([ended, group.length(), group.closed]).toEqual([['b'], 2, false]);
  expect(group.head()).toBe(a);
  expect(group.tail()).toBe(c);
  group.unsubscribe();
  add('late');
  expect([ended, group.length(), group.closed]).toEqual([['b', 'a', 'c', 'late'], 0, true]);
  expect(() => group.add(7 as never)).toThrow(/^add: /);
});

test('test observers and streams print as marbles', () => {
  const scheduler = createTestScheduler();
  const keys = scheduler.Hot('-a-b-c');
  const observer = scheduler.start(() => O.take(2, keys), 215);
  expect([`${observer}`, `${keys}`]).toEqual(['-a-(b|)', '-^-!']);
});

test('a marble may have its own start and size', () => {
  expect(marble('-a|', 100, 5)).toEqual([EVENT.next(105, 'a'), EVENT.complete(110)]);
  expect(toMarble(marble('-a|', 0, 1), 0, 1)).toBe('-a|');
  expect(() => marble('a', 0, 0)).toThrow(/^marble: size must be a positive number/);
});

test("bad input is refused under the function's name", () => {
  expect(() => O.slice(0, 'x' as never, O.never())).toThrow(/^slice: count must be a number/);
  expect(() => O.unique(7 as never)).toThrow(/^unique: source must be/);
  expect(() => O.combine(join, 7 as never)).toThrow(/^combine: sources must be an array/);
  expect(() => O.of(1).subscribe({}, {} as never)).toThrow(/^subscribe: scheduler must be/);
  expect(run(() => O.flatMap(() => 7 as never, O.of(1)))).toMatchObject([
    { value: { message: expect.stringMatching(/^flatMap: /) } },
  ]);
});

test('a curried fromDOM can be mapped over names', () => {
  const [target, seen] = [new EventTarget(), [] as string[]];
  O.merge(['a', 'b'].map(O.fromDOM(target))).subscribe((event) => seen.push(event.type));
  target.dispatchEvent(new globalThis.Event('b'));
  expect(seen).toEqual(['b']);
});

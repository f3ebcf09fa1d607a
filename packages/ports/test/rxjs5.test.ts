import * as core from '@weirx/core';
import * as Rx from '@weirx/ports/rxjs5';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject as EngineSubject } from '@weirx/subjects';
import { expect, test } from 'vitest';
import { script, trace } from './trace.js';

const { Observable } = Rx;
const from = (text: string) => Observable.from(script(text));
const late = (stream: AsyncIterable<unknown>, time: number) =>
  Rx.merge(Rx.from(stream).ignoreElements(), Rx.timer(time).switchMapTo(stream));

test.each<[string, core.ObservableInput<unknown>, string]>([
  [
    'the free functions',
    Rx.concat(
      Rx.of(1),
      Rx.from([2]),
      Rx.range(3, 1),
      Rx.defer(() => [4]),
      Rx.empty(),
      Rx._throw('e'),
    ),
    '1 2 3 4 #e',
  ],
  ['never', Rx.never(), ''],
  ['interval', Rx.interval(5).take(2), '0@5 1@10 |@10'],
  ['timer with no argument', Rx.timer(), '0 |'],
  ['timer', Rx.timer(1, 5).take(2), '0@1 1@6 |@6'],
  ['the constructor', new Observable<number>((observer) => observer.next(1)), '1'],
  ['forkJoin', Observable.forkJoin(from('1 2 |'), from('3@5 |@5')), '[2,3]@5 |@5'],
  [
    'bindCallback',
    Observable.bindCallback((n: number, done: (n: number) => void) => done(n + 1))(1).map(String),
    '2 |',
  ],
  [
    'pipe',
    Rx.of(1, 2)
      .pipe(
        core.skip(1),
        core.map((n) => n * 2),
      )
      .startWith(0),
    '0 4 |',
  ],
  [
    'first with a selector',
    from('1 2 3 |').first(
      (n) => n > 1,
      (n, index) => `${n}${index}`,
    ),
    '21 |',
  ],
  ['last with a default', from('|').last(null, null, 7), '7 |'],
  ['retry counts the attempts after the first', from('1 #e').retry(1), '1 1 #e'],
  ['catch', from('#e').catch((error) => Rx.of(error)), 'e |'],
  ['materialize', from('1 #e').materialize().do({}).dematerialize(), '1 #e'],
  ['combineAll', Rx.of(from('1 |'), from('2 |')).combineAll((a, b) => a + b), '3 |'],
  ['debounceTime', from('1 2@5 |@50').debounceTime(10), '2@15 |@50'],
  ['throttleTime', from('1 2@5 3@11').throttleTime(10), '1 3@11'],
  ['bufferTime', from('1 2@15 |@15').bufferTime(10), '[1]@10 [2]@15 |@15'],
  [
    'window',
    from('1 2@15 |@15')
      .window(Rx.timer(10))
      .flatMap((window) => window.count()),
    '1@10 1@15 |@15',
  ],
  [
    'publishReplay',
    late(Rx.interval(500).take(6).publishReplay(3).refCount(), 2750),
    '2@2750 3@2750 4@2750 5@3000 |@3000',
  ],
  ['publishBehavior', from('1@5 |@5').publishBehavior(0).refCount(), '0 1@5 |@5'],
  ['publishLast', from('1 2 |@5').publishLast().refCount().repeat(2), '2@5 2@5 |@5'],
  ['shareReplay', late(from('1 2 |').shareReplay(1), 5), '2@5 |@5'],
])('%s', (_, stream, expected) => {
  expect(trace(stream)).toBe(expected);
});

test('timer with no argument does not wait for a task', () => {
  const seen: unknown[] = [];
  Rx.timer().subscribe(
    (n) => seen.push(n),
    null,
    () => seen.push('done'),
  );
  expect(seen).toEqual([0, 'done']);
});

test('of takes a scheduler last', () => {
  const clock = new VirtualTimeScheduler();
  const seen: number[] = [];
  Rx.of(1, 2, clock).subscribe((n) => seen.push(n));
  expect(seen).toEqual([]);
  clock.start();
  expect(seen).toEqual([1, 2]);
});

test.each([new Rx.Subject<number>(), new EngineSubject<number>()])(
  'multicast waits for connect',
  (subject) => {
    const log: unknown[] = [];
    const published = from('1')
      .do((n) => log.push(`do ${n}`))
      .finally(() => log.push('finally'))
      .multicast(subject);
    published.subscribe((n) => log.push(n));
    subject.subscribe((n) => log.push(-n));
    expect(log).toEqual([]);
    published.connect().unsubscribe();
    expect(log).toEqual(['do 1', 1, -1, 'finally']);
  },
);

test('the four subjects', () => {
  const behavior = new Rx.BehaviorSubject(0);
  const subjects = [
    new Rx.Subject<number>(),
    behavior,
    new Rx.ReplaySubject<number>(2),
    new Rx.AsyncSubject<number>(),
  ];
  for (const subject of subjects) from('1 2 3').subscribe(subject);
  expect([behavior.value, ...subjects.map((subject) => trace(subject.map(String)))]).toEqual([
    3,
    '',
    '3',
    '2 3',
    '',
  ]);
  for (const subject of subjects) subject.complete();
  expect(subjects.map((subject) => trace(subject))).toEqual(['|', '|', '2 3 |', '3 |']);
  expect('next' in behavior.asObservable()).toBe(false);
});

test('toPromise and forEach', async () => {
  const seen: number[] = [];
  await Rx.of(1, 2).forEach((n) => void seen.push(n));
  expect([seen, await Rx.fromPromise(Promise.resolve(3)).toPromise(), await Rx.empty().toPromise()]).toEqual([
    [1, 2],
    3,
    undefined,
  ]);
});

test('Scheduler has queue, asap, async and animationFrame', async () => {
  const names = ['async', 'asap', 'queue'] as const;
  const merged = Rx.merge(...names.map((name) => Observable.of(name, Rx.Scheduler[name])));
  expect(await merged.toArray().toPromise()).toEqual(['queue', 'asap', 'async']);
  expect(await Observable.of(1).observeOn(Rx.Scheduler.animationFrame).toPromise()).toBe(1);
});

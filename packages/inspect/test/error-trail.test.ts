import * as w from '@weirx/core';
import { share } from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import { Subject } from '@weirx/subjects';
import { runInNewContext } from 'node:vm';
import { beforeEach, expect, test } from 'vitest';
import { sitesIn, watch } from './fixtures/watch.js';

const at = sitesIn(import.meta.url);
const errorOf = (stream) => new Promise((error) => stream.subscribe({ error })); // @subscribe
const trailOf = (error) => error.stack.match(/(?<=^ {4})(raised in|through|subscribed at|and) .*/gm) ?? [];
const namesIn = (error) => trailOf(error).flatMap((line) => /(\S+) \(/.exec(line)?.[1] ?? []);
const fail = () => {
  throw new Error('failed');
};

beforeEach(() => void watch());

test.each([w, rx])("an error with no line of the user's gets them", async (lib) => {
  const nothing = lib.timer(1).pipe(lib.filter(() => false));
  const first = lib.first(); // @first
  const text = lib.map(String); // @map
  const error = await errorOf(nothing.pipe(first, text));
  expect(error).toBeInstanceOf(lib.EmptyError);
  expect(trailOf(error)).toEqual([
    `raised in first (${at('first')})`,
    `through map (${at('map')})`,
    `subscribed at ${at('subscribe')}`,
  ]);
});

test.each([
  [['tap', 'filter', 'take'], () => w.of(1).pipe(w.map(String), w.tap(fail), w.filter(Boolean), w.take(1))],
  [['filter'], () => w.of(1).pipe(w.map(String), w.filter(fail))],
  [
    ['map', 'count'],
    () =>
      w.range(0, 1e5).pipe(
        w.skip(1),
        w.map((n) => n < 90_000 || fail()),
        w.count(),
      ),
  ],
  [
    ['throwError', 'map', 'filter'],
    () => w.throwError(() => new Error()).pipe(w.map(String), w.filter(Boolean)),
  ],
  [['mergeMap'], () => w.of(1).pipe(w.map(String), w.mergeMap(fail))],
  [
    ['map', 'switchMap', 'skip'],
    () =>
      w.of(1).pipe(
        w.switchMap(() => w.timer(0).pipe(w.map(fail))),
        w.skip(1),
      ),
  ],
  [['concatMap'], () => w.of(1).pipe(w.concatMap(async () => fail()))],
  [['promise', 'switchMap'], () => w.of(1).pipe(w.switchMap(async () => fail()))],
  [
    ['mapAsync', 'toArray'],
    () =>
      w.of(1).pipe(
        w.mapAsync(async () => fail()),
        w.toArray(),
      ),
  ],
  [['timeout', 'map'], () => w.NEVER.pipe(w.timeout(1), w.map(String))],
  [['catchError', 'map'], () => w.throwError(() => 'text').pipe(w.catchError(fail), w.map(String))],
  [['map', 'takeUntil'], () => w.NEVER.pipe(w.takeUntil(w.of(1).pipe(w.map(fail))))],
  [['map', 'zip'], () => w.zip(w.NEVER, w.of(1).pipe(w.map(fail)))],
  [['defer', 'retry'], () => w.defer(fail).pipe(w.retry(2))],
  [['Observable', 'delay'], () => new w.Observable(fail).pipe(w.delay(1))],
  [['map', 'share', 'take'], () => w.timer(0).pipe(w.map(fail), share(), w.take(1))],
  [['groupBy', 'mergeAll'], () => w.of(1).pipe(w.groupBy(fail), w.mergeAll())],
  [['usingAsync'], () => w.usingAsync(Object, () => w.EMPTY, fail)],
  [['single', 'mapTo'], () => rx.of(1, 2).pipe(rx.single(), rx.mapTo(1))],
  [['map', 'skip'], () => new rx.BehaviorSubject(1).pipe(rx.map(fail), rx.skip(1))],
])('it names the stage that raised it, and those after: %j', async (names, make) => {
  expect(namesIn(await errorOf(make()))).toEqual(names);
});

test('a consumer that is a promise or a loop says where it is', async () => {
  const failing = w.defer(fail);
  const iterate = async () => {
    for await (const _ of failing); // @loop
  };
  const errors = [
    w.lastValueFrom(failing), // @last
    failing.forEach(w.noop), // @forEach
    iterate(),
  ];
  const lastLines = await Promise.all(errors.map((each) => each.catch((error) => trailOf(error).at(-1))));
  expect(lastLines).toEqual(['last', 'forEach', 'loop'].map((mark) => `subscribed at ${at(mark)}`));
});

test.each([w, rx])('so does one that finds its stream empty', async (lib) => {
  const error = await lib.firstValueFrom(lib.timer(1).pipe(lib.skip(1))).catch((error) => error); // @empty
  expect(trailOf(error)).toEqual([`raised in firstValueFrom (${at('empty')})`]);
});

test('it stays the same object, and gets its lines once', async () => {
  const error = new TypeError('once');
  const { stack } = error;
  const subject = new Subject();
  const failing = subject.pipe(w.catchError((caught) => w.throwError(() => caught)));
  const both = Promise.all([errorOf(failing), errorOf(failing)]);
  subject.error(error);
  for (const each of [...(await both), await errorOf(failing)]) expect(each).toBe(error);
  expect(error.stack.startsWith(stack)).toBe(true);
  expect(namesIn(error)).toEqual(['Subject', 'catchError']);
  expect([error.message, Object.keys(error)]).toEqual(['once', []]);
});

test('an error of another realm gets them too', async () => {
  expect(namesIn(await errorOf(w.throwError(() => runInNewContext('new Error()'))))).toEqual(['throwError']);
});

test.each([
  ['a frozen error', Object.freeze(new Error())],
  [
    'an error whose stack is read-only',
    Object.defineProperty(new Error(), 'stack', { value: 'fixed', writable: false }),
  ],
  ['an error with no stack', Object.assign(new Error(), { stack: undefined })],
  ['an object', { stack: 'mine' }],
  ['a string', 'text'],
  ['null', null],
])('%s passes untouched', async (_, thrown) => {
  const stack = thrown?.stack;
  expect(await errorOf(w.throwError(() => thrown).pipe(w.map(String)))).toBe(thrown);
  expect(thrown?.stack).toBe(stack);
});

test('a very long pipeline is cut short', async () => {
  const long = w.defer(fail).pipe(...Array.from({ length: 100 }, () => w.skip(0)));
  expect(trailOf(await errorOf(long)).slice(-2)).toEqual(['and 61 more', `subscribed at ${at('subscribe')}`]);
});

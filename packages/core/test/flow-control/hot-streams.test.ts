import { EventEmitter } from 'node:events';
import * as w from '@weirx/core';
import { connectable, share } from '@weirx/multicast';
import { BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../fixtures/record.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** What a loop gets whose body takes `bodyTime`, while a hot stream emits 0 to 5, 5 ms apart. */
async function looped(build, makeHot, bodyTime) {
  const subject = new Subject();
  for (let n = 0; n < 6; n++) setTimeout(() => subject.next(n), 5 + 5 * n);
  setTimeout(() => subject.complete(), 35);
  const seen = [];
  const loop = (async () => {
    for await (const value of build(makeHot(subject))) {
      seen.push(value);
      await sleep(bodyTime);
    }
    seen.push('|');
  })();
  await Promise.all([vi.runAllTimersAsync(), loop]);
  return seen.join(' ');
}

const hotKinds = {
  'a subject': (subject) => subject,
  'a view of one': (subject) => subject.asObservable(),
  'operators over one': (subject) => subject.pipe(w.map(Number), w.takeUntil(w.timer(500)), w.distinct()),
  'merged subjects': (subject) => w.merge(subject, subject.pipe(w.ignoreElements())),
  events: (subject) => {
    const emitter = new EventEmitter();
    subject.subscribe((n) => emitter.emit('n', n));
    return w.fromEvent(emitter, 'n').pipe(w.takeUntil(w.timer(new Date(Date.now() + 35))));
  },
  'a running share': (subject) => {
    const shared = w.defer(() => subject).pipe(share());
    shared.subscribe();
    return shared;
  },
  'a connected connectable': (subject) => {
    const shared = connectable(w.defer(() => subject));
    shared.connect();
    return shared;
  },
};

const ab = 'a b 0 1 2 3 4 5 |';

// prettier-ignore
const shapes = {
  startWith: [(s) => s.pipe(w.startWith('a', 'b')), ab],
  'startWith twice': [(s) => s.pipe(w.startWith('b'), w.startWith('a')), ab],
  concat: [(s) => w.concat(w.of('a', 'b'), s), ab],
  'concat of several': [(s) => w.concat(['a'], w.EMPTY, w.of('b'), s), ab],
  'concat after a mapped range': [(s) => w.concat(w.range(0, 2).pipe(w.map((n) => 'ab'[n])), s), ab],
  concatWith: [(s) => w.of('a', 'b').pipe(w.concatWith(s)), ab],
  concatAll: [(s) => w.of(w.of('a', 'b'), s).pipe(w.concatAll()), ab],
  'an empty prefix that waits its turn': [(s) => w.merge(w.of('a', 'b'), w.concat(w.EMPTY, s)), ab],
  'a result that waits its turn': [(s) => w.merge(w.of('a', 'a'), w.concat(w.NEVER.pipe(w.takeUntil(w.timer(1)), w.defaultIfEmpty('b')), s)), `a ${ab}`],
  'a hot member that ends behind its own prefix': [(s) => w.concat(w.concat(['a', 'b'], w.fromEventPattern(w.noop).pipe(w.takeUntil(w.timer(1)))), s), ab],
  onErrorResumeNext: [(s) => w.onErrorResumeNext(w.of('a', 'b'), s), ab],
  mergeAll: [(s) => w.from([w.of('a'), w.of('b'), s]).pipe(w.mergeAll()), ab],
  repeat: [(s) => s.pipe(w.take(2), w.repeat(3)), '0 1 2 3 4 5 |'],
  'repeat of a prefix': [(s) => s.pipe(w.take(2), w.startWith('H'), w.repeat(3)), 'H 0 1 H 2 3 H 4 5 |'],
  'repeat of a suffix': [(s) => s.pipe(w.take(2), w.endWith('F'), w.repeat(3)), '0 1 F 2 3 F 4 5 F |'],
  'repeat of a last buffer': [(s) => s.pipe(w.take(3), w.bufferCount(2), w.repeat(2)), '0,1 2 3,4 5 |'],
  'retry of a prefix': [(s) => s.pipe(w.tap((n) => { if (n % 2) throw n; }), w.startWith('a', 'b'), w.retry(2), w.catchError(() => w.EMPTY)), 'a b 0 a b 2 a b 4 |'],
  'a failure behind a prefix': [(s) => w.onErrorResumeNext(s.pipe(w.tap((n) => { if (n) throw n; }), w.startWith('a', 'b')), s), 'a b 0 2 3 4 5 |'],
  retry: [(s) => s.pipe(w.tap((n) => { if (n % 2) throw n; }), w.retry(2), w.catchError(() => w.EMPTY)), '0 2 4 |'],
};

describe.each(Object.entries(hotKinds))('a slow loop gets all of %s through', (_, makeHot) => {
  it.each(Object.entries(shapes))('%s', async (_name, [build, expected]) => {
    expect(await looped(build, makeHot, 25)).toBe(expected);
  });
});

it.each([
  ['group', w.groupBy((n) => n % 3), 'H 0 H 1 H 2 3 4 5 |'],
  ['window', w.windowCount(2), 'H 0 1 H 2 3 H 4 5 H |'],
])('a slow loop gets all of each %s behind a header', async (_, split, expected) => {
  const build = (s) =>
    s.pipe(
      split,
      w.mergeMap((part) => part.pipe(w.startWith('H'))),
    );
  const seen = await looped(build, (s) => s, 25);
  expect(seen.split(' ').toSorted()).toEqual(expected.split(' ').toSorted());
});

describe('a hot stream behind a parked prefix', () => {
  it.each([
    ['before it', (ended, live) => w.concat(['a', 'b'], ended, live)],
    ['merged with it', (ended, live) => w.concat(['a', 'b'], w.merge(ended, live))],
  ])('is not hidden by a subject that has ended %s', (_, build) => {
    const [ended, live] = [new Subject(), new Subject()];
    ended.complete();
    const seen = record(build(ended, live), { demand: 1 });
    live.next(1);
    seen.request();
    expect(seen.values).toEqual(['a', 'b', 1]);
  });

  it('goes on from one window to the next', () => {
    const subject = new Subject();
    const pairs = subject.pipe(w.windowCount(2), w.concatMap(w.toArray()));
    const seen = record(pairs.pipe(w.startWith('a', 'b')), { demand: 1 });
    for (const n of [1, 2, 3, 4]) subject.next(n);
    seen.request();
    expect(seen.values).toEqual(['a', 'b', [1, 2], [3, 4]]);
  });

  it('is subscribed under the pause, and only once a pause has parked the prefix', () => {
    const subject = new Subject();
    const observed = [];
    const seen = record(
      w.concat(w.of('a', 'b', 'c').pipe(w.tap(() => observed.push(subject.observed))), subject),
      { demand: 2 },
    );
    expect([observed, subject.observed, subject.paused]).toEqual([[false, false], true, true]);
    seen.request();
    expect(subject.paused).toBe(false);
  });

  it('fails after the prefix and its own values', () => {
    const subject = new Subject();
    const seen = record(subject.pipe(w.startWith('a', 'b')), { demand: 1 });
    subject.next(1);
    subject.error('boom');
    expect(seen.error).toBeUndefined();
    seen.request();
    expect(seen).toMatchObject({ values: ['a', 'b', 1], error: 'boom' });
  });

  it('is left when the consumer leaves', () => {
    const subject = new Subject();
    record(subject.pipe(w.startWith('a', 'b')), { demand: 1 }).unsubscribe();
    expect(subject.observed).toBe(false);
  });

  it('overflows rather than drop', () => {
    const subject = new Subject();
    const seen = record(subject.pipe(w.startWith('a', 'b')), { demand: 1 });
    for (let n = 0; n <= 2 ** 20; n++) subject.next(n);
    expect(seen.error).toBeInstanceOf(w.OverflowError);
  });

  it('waits for its turn behind a stream that lasts', () => {
    const [first, second] = [new Subject(), new Subject()];
    const seen = record(w.concat(w.of('a', 'b'), first, second), { demand: 1 });
    second.next('before its turn');
    first.next(1);
    first.complete();
    second.next(2);
    seen.request();
    expect(seen.values).toEqual(['a', 'b', 1, 2]);
  });
});

describe('a pause starts no cold work early:', () => {
  it.each([
    ['concat', (work) => w.concat(w.from(['a', 'b']), work)],
    ['startWith', (work) => work.pipe(w.startWith('a', 'b'))],
    ['mergeAll', (work) => w.of(w.of('a'), w.of('b'), work).pipe(w.mergeAll())],
    ['a hot stream merged with it', (work) => w.concat(['a', 'b'], new Subject().pipe(w.mergeWith(work)))],
    ['a hot stream zipped with it', (work) => w.concat(['a', 'b'], w.zip(new Subject(), work))],
    ['a share that is not running', (work) => work.pipe(share(), w.startWith('a', 'b'))],
    [
      'a subject that has ended',
      (work) => {
        const ended = new Subject();
        ended.complete();
        return w.concat(['a', 'b'], ended.pipe(w.concatWith(work)));
      },
    ],
  ])('%s', (_, build) => {
    const commit = vi.fn(() => w.NEVER);
    const seen = record(build(w.defer(commit)), { demand: 1 });
    expect(commit).not.toHaveBeenCalled();
    seen.request();
    expect(commit).toHaveBeenCalledOnce();
  });

  it('a share that starts afresh between two rounds', () => {
    const shared = w.interval(1).pipe(share());
    const seen = record(shared.pipe(w.take(1), w.bufferCount(2), w.repeat(2)), { demand: 0 });
    vi.advanceTimersByTime(5);
    expect(vi.getTimerCount()).toBe(0);
    seen.request();
    vi.advanceTimersByTime(5);
    expect(seen.values).toEqual([[0], [0]]);
  });

  it('repeat', () => {
    const poll = vi.fn(() => w.of('answer'));
    record(w.defer(poll).pipe(w.repeat()), { demand: 1 });
    expect(poll).toHaveBeenCalledOnce();
  });

  it('repeat of a hot stream whose round ends while it is being subscribed', () => {
    const seen = record(new Subject().pipe(w.startWith('a'), w.take(1), w.repeat()), { demand: 2 });
    expect(seen.values).toEqual(['a', 'a']);
  });
});

it('a result does not wait for a stopped clock, while the next window goes by', () => {
  const subject = new Subject();
  const seen = record(subject.pipe(w.windowCount(1), w.concatMap(w.toArray()), w.timeout(10)), { demand: 0 });
  for (const n of [1, 2, 3]) subject.next(n);
  expect(seen.values).toEqual([[1], [2], [3]]);
  seen.unsubscribe();
});

describe('a window that waits for a slot only because of a pause', () => {
  const paged = (each) => w.pipe(w.windowCount(2), w.concatMap(each));
  const header = w.startWith('H');

  it.each([
    ['a header', (s) => s.pipe(paged(header))],
    ['a footer', (s) => s.pipe(paged(w.endWith('y', 'z')))],
    ['operators of its own', (s) => s.pipe(w.windowCount(2), w.map(header), w.concatAll())],
    [
      'a stream that hides it',
      (s) =>
        s.pipe(
          w.windowCount(2),
          w.map((page) => w.concat(['H'], page)),
          w.concatAll(),
        ),
    ],
    ['a result that waits its turn', (s) => w.merge(w.of('a', 'b'), s.pipe(paged(w.toArray())))],
  ])('misses nothing behind %s', async (_, build) => {
    const subject = new Subject();
    const unpaused = record(build(subject));
    for (let n = 0; n < 6; n++) subject.next(n);
    subject.complete();
    expect(await looped(build, (s) => s, 25)).toBe([...unpaused.values, '|'].join(' '));
  });

  it('overflows rather than drop', () => {
    const subject = new Subject();
    const boundaries = new Subject();
    const seen = record(subject.pipe(w.window(boundaries), w.concatMap(header)), { demand: 0 });
    boundaries.next();
    for (let n = 0; n <= 2 ** 20; n++) subject.next(n);
    expect(seen.error).toBeInstanceOf(w.OverflowError);
  });

  it('misses nothing of a source that goes on as it is subscribed', () => {
    const source = w.range(0, 3).pipe(w.readAhead(1));
    const seen = record(source.pipe(w.windowCount(1), w.concatMap(w.endWith('y', 'z'))), { demand: 1 });
    seen.request();
    expect(seen.values.join(' ')).toBe('0 y z 1 y z 2 y z y z');
  });

  it('is unlike one that waits for work, which misses values as in RxJS', () => {
    const [subject, work] = [new Subject(), new Subject()];
    const seen = record(subject.pipe(paged(w.concatWith(work))), { demand: 0 });
    for (const n of [0, 1, 2]) subject.next(n);
    work.complete();
    subject.next(3);
    expect(seen.values).toEqual([0, 1, 3]);
  });
});

it.each([
  ['BehaviorSubject', () => new BehaviorSubject(0)],
  ['ReplaySubject', () => new ReplaySubject(1)],
])('a %s behind a prefix starts from what it held when its turn was due', (_, make) => {
  const subject = make();
  subject.next(1);
  const seen = record(subject.pipe(w.startWith('a', 'b')), { demand: 1 });
  subject.next(2);
  subject.next(3);
  seen.request();
  expect(seen.values).toEqual(['a', 'b', 1, 2, 3]);
});

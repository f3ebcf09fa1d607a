import { Readable } from 'node:stream';
import { Gate } from '@weirx/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { dropIn as rx, fakeTimers, raise } from './side-by-side.js';

const { operators: op } = rx;
const sleep = (delay) => new Promise((resolve) => setTimeout(resolve, delay));

beforeEach(fakeTimers);
afterEach(() => void vi.useRealTimers());

/** A subject that emits 0 to 5, 5 ms apart. */
function ticking() {
  const subject = new rx.Subject();
  rx.interval(5).pipe(rx.take(6)).subscribe(subject);
  return subject;
}

async function eagerly(stream) {
  const values = [];
  stream.subscribe((value) => values.push(value));
  await vi.advanceTimersByTimeAsync(1000);
  return values;
}

async function slowly(stream) {
  const values = [];
  let ended = false;
  void (async () => {
    for await (const value of stream) {
      values.push(value);
      await sleep(25);
    }
    ended = true;
  })();
  await vi.advanceTimersByTimeAsync(1000);
  expect(ended).toBe(true);
  return values;
}

const ab = () => rx.of('a', 'b');
const prefixed = rx.startWith('a', 'b');
const failAtOdd = rx.tap((n) => n % 2 === 1 && raise('odd'));

const pipelines = {
  startWith: (s) => s.pipe(prefixed),
  'startWith in windows': (s) => s.pipe(rx.window(rx.timer(12)), rx.mergeMap(prefixed)),
  concat: (s) => rx.concat(ab(), s),
  concatWith: (s) => ab().pipe(rx.concatWith(s)),
  concatAll: (s) => rx.of(ab(), s).pipe(rx.concatAll()),
  mergeAll: (s) => rx.from([rx.of('a'), rx.of('b'), s]).pipe(rx.mergeAll()),
  'merge with a limit': (s) => rx.merge(ab(), ab(), s, 1),
  'the merge operator with a limit': (s) => ab().pipe(op.merge(ab(), s, 2)),
  onErrorResumeNext: (s) => rx.onErrorResumeNext(ab(), s),
  onErrorResumeNextWith: (s) => ab().pipe(rx.onErrorResumeNextWith(s)),
  repeat: (s) => s.pipe(rx.take(2), rx.repeat(3)),
  retry: (s) => s.pipe(failAtOdd, rx.retry()),
  repeatWhen: (s) => s.pipe(rx.take(2), rx.repeatWhen(rx.take(2))),
  retryWhen: (s) => s.pipe(failAtOdd, rx.retryWhen(rx.identity)),
};

const hotStreams = {
  asObservable: (s) => s.asObservable(),
  'a piped subject': (s) => s.pipe(rx.map(String)),
  'Subject.create': (s) => rx.Subject.create({}, s),
  'an interop object': (s) => rx.from({ [rx.observable]: () => s }),
  'combineLatest of an array': (s) => rx.combineLatest([s, s]),
  'zip of an array': (s) => rx.zip([s, s]),
  'race of an array': (s) => rx.race([s, s]),
  'forkJoin of an array': (s) => rx.forkJoin([s, s]),
  onErrorResumeNext: (s) => rx.onErrorResumeNext(s, ab()),
  combineLatestWith: (s) => s.pipe(rx.combineLatestWith(s)),
  zipWith: (s) => s.pipe(rx.zipWith(s)),
  mergeWith: (s) => s.pipe(rx.mergeWith(s)),
  concatWith: (s) => ab().pipe(rx.concatWith(s)),
  endWith: (s) => s.pipe(rx.endWith('z')),
  repeatWhen: (s) => s.pipe(rx.take(2), rx.repeatWhen(rx.take(2))),
};

describe('a slow loop gets what a plain subscriber does', () => {
  const compare = async (build) => {
    const expected = await eagerly(build(ticking()));
    expect(expected.length).toBeGreaterThan(2);
    expect(await slowly(build(ticking()))).toEqual(expected);
  };

  test.each(Object.entries(pipelines))('through %s', (_, build) => compare(build));

  test('through startWith in groups, though not in the same order between them', async () => {
    const headed = ticking().pipe(
      rx.groupBy((n) => n % 3),
      rx.mergeMap((group) => group.pipe(rx.startWith('H'))),
    );
    expect((await slowly(headed)).sort()).toEqual([0, 1, 2, 3, 4, 5, 'H', 'H', 'H']);
  });

  test.each(Object.entries(hotStreams))('from %s behind a prefix', (_, build) =>
    compare((s) => build(s).pipe(prefixed)),
  );
});

describe('cold work does not start early', () => {
  const socketThat = (start) =>
    rx.webSocket({
      url: 'ws://unused',
      WebSocketCtor: function () {
        start();
      },
    });
  const work = (start) => new rx.Observable(start);

  test.each(
    Object.entries({
      mergeWith: (start) => new rx.Subject().pipe(rx.mergeWith(work(start))),
      combineLatestWith: (start) => new rx.Subject().pipe(rx.combineLatestWith(work(start))),
      zipWith: (start) => new rx.Subject().pipe(rx.zipWith(work(start))),
      'combineLatest of an array': (start) => rx.combineLatest([new rx.Subject(), work(start)]),
      onErrorResumeNext: (start) => rx.onErrorResumeNext(work(start), new rx.Subject()),
      'Subject.create': (start) => rx.Subject.create({}, work(start)),
      refCount: (start) => rx.connectable(work(start)).pipe(rx.refCount()),
      webSocket: socketThat,
      'a piped webSocket': (start) => socketThat(start).pipe(rx.map(String)),
    }),
  )('behind %s', (_, build) => {
    const start = vi.fn();
    const gate = new Gate();
    const subscription = build(start)
      .pipe(prefixed)
      .subscribe((value) => value === 'a' && gate.pause(), { gate });
    expect(start).not.toHaveBeenCalled();
    gate.resume();
    expect(start).toHaveBeenCalledOnce();
    subscription.unsubscribe();
  });
});

test('a socket that is already open is hot', () => {
  let socket;
  const messages = rx.webSocket({
    url: 'ws://unused',
    WebSocketCtor: function () {
      return (socket = {});
    },
  });
  messages.subscribe();
  const gate = new Gate();
  const values = [];
  messages.pipe(prefixed).subscribe((value) => values.push(value) === 1 && gate.pause(), { gate });
  socket.onmessage({ data: '1' });
  gate.resume();
  expect(values).toEqual(['a', 'b', 1]);
});

test('leaving onErrorResumeNext under a pause starts each of the rest once', () => {
  const start = vi.fn();
  const gate = new Gate();
  rx.onErrorResumeNext(ab(), new rx.Subject(), new rx.Observable(start))
    .subscribe(() => gate.pause(), { gate })
    .unsubscribe();
  expect(start).toHaveBeenCalledOnce();
});

describe('bufferTime', () => {
  test('emits no empty buffers for a source that is held back', async () => {
    const batches = await slowly(rx.range(0, 1000).pipe(rx.bufferTime(10, null, 100)));
    expect(batches.flat()).toHaveLength(1000);
  });

  test('keeps the values of a source that its consumer resumes from inside a delivery', () => {
    const gate = new Gate();
    const values = [];
    rx.range(0, 6)
      .pipe(
        rx.tap((n) => n === 2 && gate.pause()),
        rx.bufferTime(10),
      )
      .subscribe(
        (batch) => {
          values.push(...batch);
          gate.resume();
        },
        { gate },
      );
    vi.advanceTimersByTime(20);
    expect(values).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

test('merge with a limit subscribes to the sources that have a slot, paused or not', () => {
  const gate = new Gate();
  gate.pause();
  const subject = new rx.Subject();
  const hidden = rx.defer(() => subject);
  rx.merge(hidden, rx.NEVER, rx.NEVER, 2).subscribe({}, { gate });
  expect(subject.observed).toBe(true);
});

test('a Node stream is destroyed although a pause has put off its first read', () => {
  const gate = new Gate();
  gate.pause();
  const stream = Readable.from([1]);
  rx.from(stream).subscribe({}, { gate }).unsubscribe();
  expect(stream.destroyed).toBe(true);
});

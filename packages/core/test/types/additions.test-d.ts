import { createReadStream } from 'node:fs';
import * as w from '@weirx/core';
import { expectTypeOf, test } from 'vitest';
import { type Shape, W } from '../fixtures/alike.js';

type Numbers = w.Observable<number>;
type Strings = w.Observable<string>;

test('options do not disturb inference', () => {
  const text = async (n: number) => n.toFixed();
  expectTypeOf(W.n.pipe(w.mergeMap(text, { concurrency: W.n, prefetch: 1 }))).toEqualTypeOf<Strings>();
  expectTypeOf(W.n.pipe(w.concatMap(text, { prefetch: 1 }))).toEqualTypeOf<Strings>();
  expectTypeOf(W.nested.pipe(w.mergeAll(W.n))).toEqualTypeOf<Numbers>();
  expectTypeOf(w.zip([W.n, W.s], { prefetch: 1 })).toEqualTypeOf<w.Observable<[number, string]>>();
  expectTypeOf(W.n.pipe(w.bufferTime(1, { skipEmpty: true }))).toEqualTypeOf<w.Observable<number[]>>();
  expectTypeOf(W.n.pipe(w.groupBy((n) => n.toFixed(), { pace: 'slowest' }))).toEqualTypeOf<
    w.Observable<w.GroupedObservable<string, number>>
  >();
});

test('the operators that RxJS lacks infer their callbacks and results', () => {
  expectTypeOf(W.n.pipe(w.mergeMapOrdered(async (n) => n.toFixed(), 2))).toEqualTypeOf<Strings>();
  expectTypeOf(W.n.pipe(w.exhaustMapLatest((n) => [n.toFixed()]))).toEqualTypeOf<Strings>();
  expectTypeOf(
    W.n.pipe(
      w.rateLimit(1, 1),
      w.valve(w.of(true)),
      w.repeatWhile((n) => n < 2),
    ),
  ).toEqualTypeOf<Numbers>();
  expectTypeOf(W.n.pipe(w.backpressure({ onDrop: (n) => n.toFixed() }))).toEqualTypeOf<Numbers>();
  expectTypeOf(
    W.n.pipe(w.retry({ delay: w.backoff() }), w.repeat({ delay: w.backoff() })),
  ).toEqualTypeOf<Numbers>();
  expectTypeOf(
    W.shape.pipe(
      w.sum((shape) => shape.kind.length),
      w.average(),
    ),
  ).toEqualTypeOf<Numbers>();
  expectTypeOf(w.mergeDelayError(W.n, W.shape)).toEqualTypeOf<w.Observable<number | Shape>>();
  expectTypeOf(
    w.generateTimed({ initialState: 0, iterate: (n) => n + 1, delay: (n) => n }),
  ).toEqualTypeOf<Numbers>();
  expectTypeOf(
    w.generateTimed({
      initialState: 0,
      iterate: (n) => n + 1,
      delay: (n) => n,
      resultSelector: (n) => n.toFixed(),
    }),
  ).toEqualTypeOf<Strings>();
});

test('lines takes text and bytes', () => {
  expectTypeOf(w.from(createReadStream('file')).pipe(w.lines())).toEqualTypeOf<Strings>();
  expectTypeOf(w.from(new Response().body!).pipe(w.lines())).toEqualTypeOf<Strings>();
  const body = w.fromFetch('/', { selector: (response) => response.body! });
  expectTypeOf(body.pipe(w.lines())).toEqualTypeOf<Strings>();
  expectTypeOf(w.of('a', Buffer.of()).pipe(w.lines())).toEqualTypeOf<Strings>();
});

test('a web stream gives its own chunk type', () => {
  expectTypeOf(w.from(new ReadableStream<string>())).toEqualTypeOf<Strings>();
  expectTypeOf(W.n.pipe(w.switchMap(() => new ReadableStream<string>()))).toEqualTypeOf<Strings>();
});

test('values of the wrong type are refused', () => {
  // @ts-expect-error
  W.n.pipe(w.lines());
  // @ts-expect-error
  W.s.pipe(w.sum());
  // @ts-expect-error
  W.s.pipe(w.average());
  // @ts-expect-error
  W.n.pipe(w.backpressure({ overflow: 'drop' }));
});

import * as w from '@weirx/core';
import * as rx from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { R, W } from '../fixtures/alike.js';

declare const text: w.Operator<number, string>;
declare const size: w.Operator<string, number>;

test('pipe infers through 24 operators', () => {
  // prettier-ignore
  const last = W.n.pipe(
    w.map((n) => n.toFixed()), w.map((s) => s.length), w.map((n) => n.toFixed()),
    w.map((s) => s.length), w.map((n) => n.toFixed()), w.map((s) => s.length),
    w.map((n) => n.toFixed()), w.map((s) => s.length), w.map((n) => n.toFixed()),
    w.map((s) => s.length), w.map((n) => n.toFixed()), w.map((s) => s.length),
    w.map((n) => n.toFixed()), w.map((s) => s.length), w.map((n) => n.toFixed()),
    w.map((s) => s.length), w.map((n) => n.toFixed()), w.map((s) => s.length),
    w.map((n) => n.toFixed()), w.map((s) => s.length), w.map((n) => n.toFixed()),
    w.map((s) => s.length), w.map((n) => n.toFixed()), w.map((s) => [s]),
  );
  expectTypeOf(last).toEqualTypeOf<w.Observable<string[]>>();
});

test('pipe checks the 24th operator, and gives unknown values past it', () => {
  const six = [text, size, text, size, text, size] as const;
  const first22 = [...six, ...six, ...six, text, size, text, size] as const;
  expectTypeOf(W.n.pipe(...first22, text, size)).toEqualTypeOf<w.Observable<number>>();
  expectTypeOf(w.pipe(...first22, text, size)(W.n)).toEqualTypeOf<w.Observable<number>>();
  // @ts-expect-error
  W.n.pipe(...first22, text, text);
  expectTypeOf(W.n.pipe(...first22, text, size, text)).toEqualTypeOf<w.Observable<unknown>>();
});

test('pipe returns whatever its last function does', () => {
  expectTypeOf(W.n.pipe()).toEqualTypeOf<w.Observable<number>>();
  expectTypeOf(W.n.pipe(text, w.toReadableStream)).toEqualTypeOf<ReadableStream<string>>();
});

test('the free pipe makes an operator, a generic one too', () => {
  const present = <T>(): w.Operator<T | null, T[]> =>
    w.pipe(
      w.filter((value): value is T => value !== null),
      w.toArray(),
    );
  expectTypeOf(w.of(1, null).pipe(present())).toEqualTypeOf<w.Observable<number[]>>();
  expectTypeOf(
    W.n.pipe(
      w.pipe(
        w.map((n) => [n]),
        w.take(1),
      ),
    ),
  ).toEqualTypeOf<w.Observable<number[]>>();
});

test('a stream of a narrower type is one of a wider', () => {
  expectTypeOf(W.n).toExtend<w.Observable<number | string>>();
  expectTypeOf(w.EMPTY).toExtend<w.Observable<number>>();
  expectTypeOf(W.maybe).not.toExtend<w.Observable<string>>();
});

test('RxJS streams keep their value type wherever an input is taken', () => {
  expectTypeOf(w.from(R.n)).toEqualTypeOf<w.Observable<number>>();
  expectTypeOf(w.from(new rx.BehaviorSubject('a'))).toEqualTypeOf<w.Observable<string>>();
  expectTypeOf(W.n.pipe(w.switchMap(() => R.s))).toEqualTypeOf<w.Observable<string>>();
  expectTypeOf(w.combineLatest([W.n, R.s])).toEqualTypeOf<w.Observable<[number, string]>>();
});

test('our streams keep their value type in RxJS', () => {
  expectTypeOf(rx.from(W.n)).toEqualTypeOf<rx.Observable<number>>();
  expectTypeOf(R.n.pipe(rx.switchMap(() => W.s))).toEqualTypeOf<rx.Observable<string>>();
});

test('what is no stream is refused', () => {
  // @ts-expect-error
  w.from(42);
  // @ts-expect-error
  W.n.pipe(w.mergeMap((n) => n));
  // @ts-expect-error
  W.n.pipe(w.mergeAll());
});

test('an operator that has not been called is refused', () => {
  // @ts-expect-error
  W.n.pipe(w.toArray);
  // @ts-expect-error
  W.n.pipe(text, w.pairwise);
  // @ts-expect-error
  W.n.pipe(text, size, text, size, w.ignoreElements);
  // @ts-expect-error
  W.n.pipe(w.toArray, w.take(1));
});

test('a result that is generic, or another kind of function, is not', () => {
  const apply = <R>(convert: (source: w.Observable<number>) => R): R => W.n.pipe(convert);
  const collect = <T>(source: w.Observable<T>) => source.pipe(w.toArray());
  expectTypeOf(apply(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(collect(W.n)).toEqualTypeOf<w.Observable<number[]>>();
  expectTypeOf(W.n.pipe((source) => () => source)).toEqualTypeOf<() => w.Observable<number>>();
  expectTypeOf(W.n.pipe((source) => (_count: number) => source)).toBeFunction();
});

import * as core from '@weirx/core';
import * as Rx from '@weirx/ports/rxjs5';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;
declare const numbers: Rx.Observable<number>;
declare const texts: Rx.Observable<string>;
declare const mixed: Rx.Observable<number | string>;
const clock = Rx.Scheduler.async;

test('a scheduler or a limit is no value', () => {
  expectTypeOf(item(numbers.startWith('a' as string, clock))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.concat(texts, clock))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.merge(texts, 2, clock))).toEqualTypeOf<number | string>();
  expectTypeOf(item(Rx.merge(numbers, texts, 2))).toEqualTypeOf<number | string>();
  expectTypeOf(item(Rx.combineLatest(numbers, texts, clock))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(Rx.combineLatest(numbers, texts, (a, b) => b.repeat(a), clock))).toEqualTypeOf<string>();
});

test('a lone array holds values, unless it holds streams', () => {
  expectTypeOf(item(numbers.zip(['a', 'b']))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(numbers.zip([texts, numbers]))).toEqualTypeOf<[number, string, number]>();
  expectTypeOf(item(numbers.zip([texts], (a, b) => b.repeat(a)))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.zip([3, 4], (a, b) => a + b))).toEqualTypeOf<number>();
  expectTypeOf(item(Rx.concat([[1], [2]]))).toEqualTypeOf<number[]>();
  expectTypeOf(item(Rx.merge([numbers, texts], 1))).toEqualTypeOf<number | string>();
  expectTypeOf(item(Rx.merge([] as Rx.Observable<number>[]))).toEqualTypeOf<number>();
});

test('selectors and guards', () => {
  expectTypeOf(item(numbers.publishReplay(1, 5, (shared) => shared.map(String)))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.publishReplay(1).refCount())).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.mergeMapTo(texts, (a, b) => b.length > a, 2))).toEqualTypeOf<boolean>();
  expectTypeOf(item(mixed.first((value) => typeof value === 'string'))).toEqualTypeOf<string>();
  expectTypeOf(item(Rx.generate({ initialState: 0, iterate: (n) => n + 1 }))).toEqualTypeOf<number>();
  const add = (n: number, done: (error: unknown, sum: number) => void) => done(null, n);
  expectTypeOf(item(Rx.bindNodeCallback(add)(1))).toEqualTypeOf<number>();
  expectTypeOf(item(Rx.bindNodeCallback(add, (sum) => sum.toFixed(), clock)(1))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.materialize().flatMap((each) => each.toObservable()))).toEqualTypeOf<number>();
  expectTypeOf<{ kind: 'N'; value: 1; hasValue: true }>().toExtend<Rx.Notification<number>>();
});

test("pipe takes the dialect's operators, the engine's, and functions of either's streams", () => {
  const twice = (source: Rx.Observable<number>) => source.map((n) => n * 2);
  const engines = (source: core.Observable<number>) => source.pipe(core.map(String));
  const piped = numbers.pipe(
    Rx.filter((n) => n > 0),
    twice,
    (source) => source.skip(1),
    engines,
    core.map((text) => text.length),
    Rx.switchMap(async (n) => n > 0),
    Rx.take(1),
    Rx.withLatestFrom(texts),
    Rx.operators.merge(numbers, 2),
  );
  expectTypeOf(item(piped)).toEqualTypeOf<number | [boolean, string]>();
  expectTypeOf(item(Rx.of(texts).pipe(Rx.switchAll()))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.pipe(Rx.scan((all, n) => all + n, '')))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.pipe(Rx.partition((n) => n > 0))[0])).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.pipe(Rx.publish(), Rx.refCount()))).toEqualTypeOf<number>();
  // @ts-expect-error
  texts.pipe(twice);
});

import { type Event, MainScheduler, Observable } from '@weirx/ports/rxswift';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;
const [numbers, texts] = [Observable.just(1), Observable.just('a')];
const scheduler = MainScheduler.instance;

test('the labelled forms keep their types', () => {
  expectTypeOf(item(Observable.of(1, 2, { scheduler }))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.of(1, 2))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.from({ optional: 1 as number | null }))).toEqualTypeOf<number>();
  expectTypeOf(
    item(numbers.reduce(0, { accumulator: (a, b) => a + b, mapResult: String })),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.sample(texts, { defaultValue: 'a' as string }))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.materialize())).toEqualTypeOf<Event<number>>();
  expectTypeOf(item(numbers.materialize().dematerialize().values)).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.withUnretained(new Date()))).toEqualTypeOf<[Date, number]>();
  expectTypeOf(item(Observable.catchError([numbers, texts]))).toEqualTypeOf<number | string>();
  numbers.subscribe({ with: new Date(), onNext: (date, n) => date.setTime(n) });
  numbers.subscribe({ onNext: (n) => n.toFixed() });
  numbers.bind({ onNext: (n) => n.toFixed() });
  expectTypeOf<Observable<1>>().toExtend<Observable<number>>();
  // @ts-expect-error
  texts.distinctUntilChanged({ at: 'size' });
});

test('a join over a list gives one array, or a parameter each', () => {
  expectTypeOf(item(Observable.zip([numbers, texts], (row) => row))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(Observable.zip([numbers, texts], (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.zip([numbers, texts], { resultSelector: (row) => row }))).toEqualTypeOf<
    [number, string]
  >();
  expectTypeOf(
    item(Observable.combineLatest(numbers, texts, { resultSelector: (n, text) => text.repeat(n) })),
  ).toEqualTypeOf<string>();
});

test('a lone rest parameter gets the values of a list, with no annotation', () => {
  const list = [numbers, numbers];
  expectTypeOf(item(Observable.zip([numbers, texts], (...values) => values))).toEqualTypeOf<
    [number, string]
  >();
  expectTypeOf(item(Observable.zip([numbers, texts], (...values) => values[0]))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.zip(list, (...values) => values))).toEqualTypeOf<number[]>();
  expectTypeOf(item(Observable.zip(list, (row) => row))).toEqualTypeOf<number[]>();
  expectTypeOf(item(Observable.zip(list, ([first]) => first))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.zip(list, (a, b) => a + b))).toEqualTypeOf<number>();
  expectTypeOf(
    item(Observable.combineLatest(list, (...values) => Math.max(...values))),
  ).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.combineLatest([texts], (...[text]) => text))).toEqualTypeOf<string>();
  // @ts-expect-error
  Observable.zip([numbers, texts], (...values) => values[1].toFixed());
});

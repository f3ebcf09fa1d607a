import { type Notification, Observable, PublishSubject, Schedulers, TimeUnit } from '@weirx/ports/rxjava';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;
declare function valueIn<T>(stream: Observable<T>): T;
const [numbers, texts] = [Observable.just(1), Observable.just('a')];

test('a join over a list gives one array, or a parameter each', () => {
  expectTypeOf(item(Observable.zip([numbers, texts], (row) => row))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(Observable.zip([numbers, texts], (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.zip(numbers, texts, (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.zip(Observable.just(texts), (row) => row))).toEqualTypeOf<string[]>();
  expectTypeOf(item(Observable.zip([texts, texts], (...row: string[]) => row))).toEqualTypeOf<string[]>();
  expectTypeOf(item(Observable.zip(texts, (text) => text))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.withLatestFrom([texts], (row) => row))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(numbers.withLatestFrom([texts], (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.withLatestFrom(texts, (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
});

test('a stream or a set of streams is flattened', () => {
  expectTypeOf(item(Observable.mergeDelayError(Observable.just(texts), 2))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.concatEager(new Set([texts])))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.amb(new Set([texts])))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.concatDelayError(numbers, texts))).toEqualTypeOf<number | string>();
});

test('the overloads keep their types', () => {
  expectTypeOf(
    item(
      numbers.flatMap(
        () => texts,
        () => [true],
        () => numbers,
      ),
    ),
  ).toEqualTypeOf<string | boolean | number>();
  expectTypeOf(
    item(
      numbers.flatMap(
        () => texts,
        (n, text) => text.repeat(n),
      ),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    item(numbers.replay((shared) => shared.map(String), 1, TimeUnit.SECONDS)),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.replay(Schedulers.io()).refCount())).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.timeout(() => texts, texts))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.materialize())).toEqualTypeOf<Notification<number>>();
  expectTypeOf(item(numbers.materialize().dematerialize())).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.toMultimap(String))).toEqualTypeOf<Map<string, number[]>>();
  expectTypeOf(item(numbers.groupBy(String)).getKey()).toEqualTypeOf<string>();
  expectTypeOf(valueIn(PublishSubject.create<number>())).toEqualTypeOf<number>();
  // @ts-expect-error
  numbers.takeLast(1, 2);
  // @ts-expect-error
  numbers.test().assertValues('a');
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
  expectTypeOf(item(numbers.withLatestFrom([texts], (...values) => values))).toEqualTypeOf<
    [number, string]
  >();
  // @ts-expect-error
  Observable.zip([numbers, texts], (...values) => values[1].toFixed());
});

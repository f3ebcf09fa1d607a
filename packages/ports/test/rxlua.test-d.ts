import { BehaviorSubject, Observable } from '@weirx/ports/rxlua';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;
const numbers = Observable.of(1);

test('a callback that is left out is the identity', () => {
  expectTypeOf(item(numbers.map())).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.of<string | null>('a').filter())).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.of(numbers).flatMapLatest())).toEqualTypeOf<number>();
  // @ts-expect-error
  numbers.flatMap();
});

test('pluck counts from 1', () => {
  const rows = Observable.of<[string, { n: number }]>(['a', { n: 1 }]);
  expectTypeOf(item(rows.pluck(1))).toEqualTypeOf<string>();
  expectTypeOf(item(rows.pluck(2, 'n'))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.of([true]).pluck(3))).toEqualTypeOf<boolean>();
  // @ts-expect-error
  Observable.of({ a: 1 }).pluck('b');
});

test('several values are an array', () => {
  expectTypeOf(item(numbers.with(Observable.of('a')))).toEqualTypeOf<[number, string | undefined]>();
  expectTypeOf(item(numbers.with(Observable.of('a'), (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.combineLatest(numbers))).toEqualTypeOf<[number, number]>();
  expectTypeOf(item(numbers.pack())).toEqualTypeOf<[number]>();
  expectTypeOf(item(numbers.wrap(2).unpack().unwrap())).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.fromTable({ a: 1 }, null, true))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(Observable.fromTable(['a'], null, true))).toEqualTypeOf<[string, number]>();
  expectTypeOf(item(Observable.fromTable([1], (list) => list.entries()))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.fromTable(new Set([1])))).toEqualTypeOf<number>();
  const streams = [[1]].map(Observable.fromTable);
  expectTypeOf(item(streams[0])).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.fromTable(new Map([[1n, 'a']])))).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.fromTable<number>([]))).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.catch(() => ['a']))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.catch(() => {}))).toEqualTypeOf<number>();
});

declare function valueIn<T>(stream: Observable<T>): T;

test("a subject's type is inferred where a stream is wanted", () => {
  expectTypeOf(valueIn(BehaviorSubject.create(1))).toEqualTypeOf<number>();
});

test('only a subject of several values takes several', () => {
  const pairs = BehaviorSubject.create(1, 'a');
  expectTypeOf(pairs.getValue()).toEqualTypeOf<[number, string] | undefined>();
  pairs.onNext(2, 'b');
  pairs.onNext([2, 'b']);
  // @ts-expect-error
  BehaviorSubject.create(1).onNext(2, 3);
});

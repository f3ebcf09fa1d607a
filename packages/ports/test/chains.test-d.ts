import * as core from '@weirx/core';
import * as air from '@weirx/ports/air';
import { createTestScheduler, type Event } from '@weirx/ports/air/test';
import * as java from '@weirx/ports/rxjava';
import * as js4 from '@weirx/ports/rxjs4';
import * as js5 from '@weirx/ports/rxjs5';
import * as lua from '@weirx/ports/rxlua';
import * as py from '@weirx/ports/rxpy';
import * as talk from '@weirx/ports/rxsmalltalk';
import * as swift from '@weirx/ports/rxswift';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;

test('a chain is a stream of its own dialect, of the mapped type', () => {
  const streams: [
    talk.Observable<string>,
    java.Observable<string>,
    js4.Observable<string>,
    js5.Observable<string>,
    py.Observable<string>,
    swift.Observable<string>,
    lua.Observable<string>,
  ] = [
    talk.Observable.just(1).map(String),
    java.Observable.just(1).map(String),
    js4.Observable.just(1).map(String),
    js5.Observable.of(1).map(String),
    py.Observable.just(1).map(String),
    swift.Observable.just(1).map(String),
    lua.Observable.fromValue(1).map(String),
  ];
  expectTypeOf(item(streams[0].map((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[1].map((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[2].select((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[3].map((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[4].map((text, index) => text.length + index))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[5].map((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(item(streams[6].map((text) => text.length))).toEqualTypeOf<number>();
  expectTypeOf(core.from(streams[1])).toEqualTypeOf<core.Observable<string>>();
  expectTypeOf(core.from(streams[3])).toEqualTypeOf<core.Observable<string>>();
  expectTypeOf(core.from(air.of(1))).toEqualTypeOf<core.Observable<number>>();
  expectTypeOf(item(py.Observable.from_(core.of(1)))).toEqualTypeOf<number>();
});

test('a wrong callback does not compile', () => {
  const length = (text: string) => text.length;
  // @ts-expect-error
  talk.Observable.just(1).collect(length);
  // @ts-expect-error
  java.Observable.just(1).filter(length);
  // @ts-expect-error
  js4.Observable.just(1).subscribe({ onNext: length });
  // @ts-expect-error
  js5.of(1).subscribe(length);
  // @ts-expect-error
  py.Observable.just(1).flat_map((n) => n);
  // @ts-expect-error
  swift.Observable.just(1).map(length);
  // @ts-expect-error
  lua.Observable.of('a').sum();
  // @ts-expect-error
  air.map(length, air.of(1));
  // @ts-expect-error Java gives no index.
  java.Observable.just(1).map((n: number, index: number) => n + index);
  // @ts-expect-error Nor does it give one to a type guard.
  java.Observable.just<unknown>(1).filter((n: unknown, index: number): n is number => index > 0);
  // @ts-expect-error Only a stream of streams can be flattened.
  js5.of(1).switch();
  // @ts-expect-error The spelling is the dialect's.
  py.Observable.just(1).flatMap(() => []);
});

test('a stream of a subtype is a stream of the type', () => {
  type Wide = number | string;
  expectTypeOf<talk.Observable<number>>().toExtend<talk.Observable<Wide>>();
  expectTypeOf<java.Observable<number>>().toExtend<java.Observable<Wide>>();
  expectTypeOf<js4.Observable<number>>().toExtend<js4.Observable<Wide>>();
  expectTypeOf<js5.Observable<number>>().toExtend<js5.Observable<Wide>>();
  expectTypeOf<py.Observable<number>>().toExtend<py.Observable<Wide>>();
  expectTypeOf<swift.Observable<number>>().toExtend<swift.Observable<Wide>>();
  expectTypeOf<lua.Observable<number>>().toExtend<lua.Observable<Wide>>();
  expectTypeOf<air.Observable<number>>().toExtend<air.Observable<Wide>>();
  expectTypeOf<js5.Observable<Wide>>().not.toExtend<js5.Observable<number>>();
  expectTypeOf<js5.Observable<never>>().toExtend<js5.Observable<Wide>>();
  expectTypeOf<js5.Subject<number>>().toExtend<js5.Observable<Wide>>();
});

test('types flow through operators', () => {
  const [numbers, texts] = [js5.of(1), js5.of('a')];
  expectTypeOf(item(numbers.flatMap((n) => java.Observable.just(String(n))))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.switchMap(async (n) => n > 0))).toEqualTypeOf<boolean>();
  expectTypeOf(item(numbers.merge(texts))).toEqualTypeOf<number | string>();
  expectTypeOf(
    item(numbers.merge(texts).filter((value) => typeof value === 'string')),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    item(
      js5
        .of(numbers)
        .merge(numbers.map(() => numbers))
        .switch(),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.zip(texts))).toEqualTypeOf<[number, string]>();
  expectTypeOf(
    item(numbers.combineLatest(texts, numbers, (a, b, c) => b.repeat(a + c))),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(js5.zip(numbers, texts, (a, b) => b.repeat(a)))).toEqualTypeOf<string>();
  expectTypeOf(
    item(js4.Observable.forkJoin([numbers, texts], (a, b) => b.repeat(a))),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(js4.Observable.forkJoin(numbers, texts))).toEqualTypeOf<[number, string]>();
  expectTypeOf(item(js5.merge(numbers, texts))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.scan((all, n) => all + n, ''))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.catch(() => texts))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.groupBy(String).map((group) => group.key))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.multicast(new js5.Subject<number>()).refCount())).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.pipe(core.map((n) => [n])))).toEqualTypeOf<number[]>();
  expectTypeOf(item(java.Observable.merge(java.Observable.just(numbers)))).toEqualTypeOf<number>();
  expectTypeOf(item(java.Observable.merge(numbers, texts))).toEqualTypeOf<number | string>();
  expectTypeOf(
    item(java.PublishSubject.create<number>().scan('', (all, n) => all + n)),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(swift.Observable.of(1).withLatestFrom(texts))).toEqualTypeOf<string>();
  expectTypeOf(item(air.scan((all, n) => all + n, '', air.of(1)))).toEqualTypeOf<string>();
  expectTypeOf(item(air.combine((a, b) => b.repeat(a), [numbers, texts]))).toEqualTypeOf<string>();
  expectTypeOf(item(air.delay(5)(air.flatMap((n) => air.of(n > 0), air.of(1))))).toEqualTypeOf<boolean>();
  expectTypeOf(createTestScheduler().start(() => air.of(1)).results).toEqualTypeOf<Event<number>[]>();
  expectTypeOf(new js4.TestScheduler().start(() => numbers).messages[0].value.value).toEqualTypeOf<number>();
  numbers.subscribe(null, (error) => expectTypeOf(error).toBeUnknown());
  numbers.catch((error) => [expectTypeOf(error).toBeUnknown()]);
});

type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether a function takes or gives `any`, itself or in a callback, or gives a stream of it. */
type Leaks<F, Depth extends unknown[] = []> =
  IsAny<F> extends true
    ? true
    : Depth['length'] extends 3
      ? false
      : F extends (...args: infer A) => infer R
        ? Leaks<A[number], [...Depth, 0]> | Leaks<R, [...Depth, 0]>
        : F extends AsyncIterable<infer T>
          ? IsAny<T>
          : false;

type Leaking<O> = { [Name in keyof O]-?: true extends Leaks<O[Name]> ? Name : never }[keyof O & string];

test('no member has any in its type', () => {
  expectTypeOf<
    Leaking<{ fine(n: number): void; callback(f: (e: any) => void): void; stream(): js5.Observable<any> }>
  >().toEqualTypeOf<'callback' | 'stream'>();
  expectTypeOf<Leaking<talk.Observable<1>> | Leaking<typeof talk.Observable>>().toBeNever();
  expectTypeOf<Leaking<java.Observable<1>> | Leaking<typeof java.Observable>>().toBeNever();
  expectTypeOf<Leaking<js4.Observable<1>> | Leaking<typeof js4.Observable>>().toBeNever();
  expectTypeOf<Leaking<js5.Observable<1>> | Leaking<typeof js5.Observable>>().toBeNever();
  expectTypeOf<Leaking<py.Observable<1>> | Leaking<typeof py.Observable>>().toBeNever();
  expectTypeOf<Leaking<swift.Observable<1>> | Leaking<typeof swift.Observable>>().toBeNever();
  expectTypeOf<Leaking<lua.Observable<1>> | Leaking<typeof lua.Observable>>().toBeNever();
  // Node's own `Readable` is an async iterable of `any`.
  expectTypeOf<Leaking<Omit<typeof air, 'toNodeStream'>>>().toBeNever();
});

test("air's operators nest, and each callback knows its stream", () => {
  const numbers = air.filter((n) => n > 0, air.of(1));
  const lengths = air.map(
    (text) => text.length,
    air.map(
      (n) => n.toFixed(),
      air.tap((n) => n + 1, numbers),
    ),
  );
  expectTypeOf(item(lengths)).toEqualTypeOf<number>();
  air.tap(
    (sum) => expectTypeOf(sum).toBeNumber(),
    air.scan((all, n) => all + n, 0, numbers),
  );
  air.tap((n) => expectTypeOf(n).toBeNumber(), air.concat(numbers, numbers));
  air.tap(
    (n) => expectTypeOf(n).toBeNumber(),
    air.catchError(() => numbers, numbers),
  );
  air.forEach(
    (text) => expectTypeOf(text).toBeString(),
    air.combine((n) => n.toFixed(), [numbers]),
  );
  air.forEach(
    (text) => expectTypeOf(text).toBeString(),
    air.sample((n) => n.toFixed(), numbers, [numbers]),
  );
  const composed = core.pipe(
    air.map((n: number) => n.toFixed()),
    air.map((text) => text.length),
  );
  expectTypeOf(item(composed(numbers))).toEqualTypeOf<number>();
});

test('a callback for an error may name its type', () => {
  java.Observable.just(1).subscribe(null, (error: Error) => error.message);
  const recovered = js5.of(1).catch((error: Error) => js5.of(error.message));
  expectTypeOf(item(recovered)).toEqualTypeOf<number | string>();
});

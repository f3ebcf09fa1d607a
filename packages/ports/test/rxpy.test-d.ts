import { type Notification, Observable, Scheduler, Subject } from '@weirx/ports/rxpy';
import { expectTypeOf, test } from 'vitest';

declare function item<T>(stream: AsyncIterable<T>): T;
const [numbers, texts] = [Observable.just(1), Observable.just('a')];
const on = Scheduler.immediate;

test('a scheduler is no value', () => {
  expectTypeOf(item(numbers.start_with(on, true as boolean))).toEqualTypeOf<number | boolean>();
  expectTypeOf(item(numbers.start_with(2, on))).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.merge(on, texts))).toEqualTypeOf<number | string>();
  expectTypeOf(item(Observable.merge(on, numbers, texts))).toEqualTypeOf<number | string>();
});

test('the overloads keep their types', () => {
  expectTypeOf(item(numbers.publish_value(0, (shared) => shared.map(String)))).toEqualTypeOf<string>();
  expectTypeOf(
    item(
      numbers.multicast(
        null,
        () => new Subject<number>(),
        (s) => s.map(String),
      ),
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.flat_map(texts, (n, text) => text.repeat(n)))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.flat_map((n) => [n.toFixed()]))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.catch_exception(null, () => texts))).toEqualTypeOf<number | string>();
  expectTypeOf(item(numbers.let_bind((s, text: string) => s.map(() => text), 'a'))).toEqualTypeOf<string>();
  expectTypeOf(item(numbers.find((n) => n > 0))).toEqualTypeOf<number | null>();
  expectTypeOf(item(numbers.materialize())).toEqualTypeOf<Notification<number>>();
  expectTypeOf(item(numbers.materialize().dematerialize())).toEqualTypeOf<number>();
  expectTypeOf(item(numbers.to_dict(String).pluck('1'))).toEqualTypeOf<number | undefined>();
  expectTypeOf(item(texts.pluck('length'))).toEqualTypeOf<number>();
  expectTypeOf(item(Observable.on_error_resume_next(numbers, () => texts))).toEqualTypeOf<number | string>();
  expectTypeOf(
    item(Observable.when(numbers.and_(texts).then_do((n, text) => text.repeat(n)))),
  ).toEqualTypeOf<string>();
  expectTypeOf(item(Observable.case(() => 1, new Map([[1, texts]])))).toEqualTypeOf<string>();
  expectTypeOf<Observable<1>>().toExtend<Observable<number>>();
  // @ts-expect-error
  texts.median();
});

test("a loop's condition may take the source", () => {
  const source = Observable.just(1);
  source.do_while((stream) => expectTypeOf(stream).toEqualTypeOf<Observable<number>>());
  expectTypeOf(Observable.while_do(() => true, source)).toEqualTypeOf<Observable<number>>();
});

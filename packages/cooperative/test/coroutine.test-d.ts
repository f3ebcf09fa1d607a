import {
  all,
  CooperativeScheduler,
  type Coroutine,
  fromCoroutine,
  race,
  spawn,
  wait,
} from '@weirx/cooperative';
import { type Observable, of, type Scheduler, type Subscription } from '@weirx/core';
import { expectTypeOf, it } from 'vitest';

const game = new CooperativeScheduler();
declare function text(): Coroutine<string>;
declare function count(): Coroutine<number>;

it('types what yield and the helpers evaluate to', () => {
  game.schedule(function* () {
    const elapsed = yield;
    const slept = yield 10;
    expectTypeOf([elapsed, slept]).toEqualTypeOf<number[]>();
    expectTypeOf(yield* wait(of('a'))).toEqualTypeOf<string>();
    expectTypeOf(yield* wait(Promise.resolve(1))).toEqualTypeOf<number>();
    expectTypeOf(yield* spawn(text)).toEqualTypeOf<Subscription>();
    expectTypeOf(yield* all([text, count(), wait(of(true))])).toEqualTypeOf<[string, number, boolean]>();
    expectTypeOf(yield* all(text, count())).toEqualTypeOf<[string, number]>();
    expectTypeOf(yield* all([1, 2].map(text))).toEqualTypeOf<string[]>();
    expectTypeOf(yield* race([text, count()])).toEqualTypeOf<string | number>();
    expectTypeOf(yield* race(text, count())).toEqualTypeOf<string | number>();
    const [inline] = yield* all([
      function* () {
        return yield;
      },
    ]);
    expectTypeOf(inline).toEqualTypeOf<number>();
  });
});

it('takes any plain function, and no generator that yields the wrong thing', () => {
  expectTypeOf(game).toExtend<Scheduler>();
  game.schedule(() => {});
  game.schedule(() => [1].push(2));
  game.schedule(() => JSON.parse('1'));
  game.schedule(async () => {});
  game.schedule(() => {
    throw new Error('never returns');
  });
  function* wrong() {
    yield 'soon';
  }
  function* starless() {
    yield wait(of(1));
  }
  // @ts-expect-error A string is no time to sleep.
  game.schedule(wrong);
  // @ts-expect-error The helper needs `yield*`.
  game.schedule(starless);
  // @ts-expect-error An async generator is no coroutine.
  game.schedule(async function* () {});
  // @ts-expect-error The same holds for a child.
  spawn(wrong);
  // @ts-expect-error A stream needs `wait`.
  all([of(1)]);
  // @ts-expect-error A number is no stream.
  wait(5);
});

it('types a stream by what is yielded and returned, without instructions or undefined', () => {
  const yielded = fromCoroutine(function* () {
    yield { name: yield* wait(of('a')) };
  });
  const returned = fromCoroutine(function* () {
    yield* wait(of(1));
    yield String(1);
    return Number('1');
  });
  expectTypeOf(yielded).toEqualTypeOf<Observable<{ name: string }>>();
  expectTypeOf(returned).toEqualTypeOf<Observable<string | number>>();
});

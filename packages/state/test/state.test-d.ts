import { map, type Observable, of, type Subscription } from '@weirx/core';
import {
  computed,
  effect,
  hold,
  type ReadonlyState,
  type State,
  state,
  transaction,
  untracked,
} from '@weirx/state';
import { expectTypeOf, it } from 'vitest';

it('infers the types of values and results', () => {
  const count = state(0);
  expectTypeOf(count).toEqualTypeOf<State<number>>();
  expectTypeOf(count.pipe(map(String))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(computed(() => [count.value], { equals: (a, b) => a[0] === b[0] })).toEqualTypeOf<
    ReadonlyState<number[]>
  >();
  expectTypeOf(hold(of(1), 0)).toEqualTypeOf<ReadonlyState<number>>();
  expectTypeOf(hold(of(1), null)).toEqualTypeOf<ReadonlyState<number | null>>();
  expectTypeOf(hold(of(['a']), []).value.map((text) => text)).toEqualTypeOf<string[]>();
  expectTypeOf(effect(() => {})).toEqualTypeOf<Subscription>();
  expectTypeOf(transaction(() => untracked(() => 'a' as string))).toEqualTypeOf<string>();
});

it('refuses what cannot be written', () => {
  // @ts-expect-error: use set
  state(0).value = 1;
  // @ts-expect-error: a computed has no set
  computed(() => 0).set(1);
});

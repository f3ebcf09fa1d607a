import { of } from '@weirx/core';
import { useSuspenseValue, useValue } from '@weirx/react';
import { computed, state } from '@weirx/state';
import { BehaviorSubject } from '@weirx/subjects';
import { expectTypeOf, it } from 'vitest';

it('has undefined in its type only where it can give that', () => {
  expectTypeOf(useValue(state(1))).toEqualTypeOf<number>();
  expectTypeOf(useValue(computed(() => [1]))).toEqualTypeOf<number[]>();
  expectTypeOf(useValue(new BehaviorSubject(1))).toEqualTypeOf<number>();
  expectTypeOf(useValue(of(1))).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue(of(1), 0)).toEqualTypeOf<number>();
  expectTypeOf(useValue(of(1), null)).toEqualTypeOf<number | null>();
  expectTypeOf(useSuspenseValue(of(1))).toEqualTypeOf<number>();
  // @ts-expect-error: a string is no source
  useValue('text');
});

import { map } from '@weirx/core';
import { computed, effect, hold, state, transaction } from '@weirx/state';
import { expect, it } from 'vitest';

it('holds a stream of a state in step with that state', () => {
  const a = state(1);
  const double = hold(a.pipe(map((n) => n * 2)), 0);
  const pair = computed(() => [a.value, double.value]);
  const seen = [];
  pair.subscribe((value) => seen.push(value));
  effect(() => seen.push(a.value));
  a.set(2);
  transaction(() => {
    a.set(3);
    a.set(4);
  });
  expect(seen).toEqual([[1, 2], 1, 2, [2, 4], 4, [4, 8]]);
});

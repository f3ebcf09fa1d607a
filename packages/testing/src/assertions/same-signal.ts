import type { ObservableNotification } from '@weirx/core';
import type { Equality } from './deep-equal.js';

type Signal = ObservableNotification<unknown>;

export function sameSignal(
  actual: Signal | undefined,
  expected: Signal | undefined,
  equals: Equality,
): boolean {
  if (actual?.kind === 'N' && expected?.kind === 'N') return equals(actual.value, expected.value);
  if (actual?.kind === 'E' && expected?.kind === 'E') return equals(actual.error, expected.error);
  return actual?.kind === expected?.kind;
}

/** The index at which two lists first differ, or -1. */
export function firstDifference<T>(
  actual: readonly T[],
  expected: readonly T[],
  same: (actual: T, expected: T) => boolean,
): number {
  const shared = Math.min(actual.length, expected.length);
  for (let index = 0; index < shared; index++) if (!same(actual[index], expected[index])) return index;
  return actual.length === expected.length ? -1 : shared;
}

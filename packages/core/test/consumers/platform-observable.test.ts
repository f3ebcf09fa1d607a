import { of, toPlatformObservable } from '@weirx/core';
import { expect, it } from 'vitest';

// The browsers' tests show what it does where there is one.
it('toPlatformObservable says what is missing in a host that has no Observable', () => {
  expect(() => toPlatformObservable(of(1))).toThrow('this host has no Observable');
});

it('toPlatformObservable refuses what is no stream', () => {
  expect(() => toPlatformObservable(42)).toThrow(/^toPlatformObservable: source must be/);
});

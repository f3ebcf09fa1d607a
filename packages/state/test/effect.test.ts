import { NEVER, Subscription } from '@weirx/core';
import { computed, effect, state, transaction, untracked } from '@weirx/state';
import { describe, expect, it, vi } from 'vitest';
import { isCollected, reportedErrors, signalsOf, throwing } from '../../core/test/fixtures/probes.js';
import { counted, seenByEffect } from './fixtures/watch.js';

/** An effect on `cell` that logs its runs and its cleanups. */
const logging = (log, name, cell, inside?) =>
  effect(() => {
    const label = name + cell.value;
    log.push(label);
    inside?.();
    return () => log.push(`-${label}`);
  });

it('runs now and after each change, cleans up in between, and ends with its subscription', () => {
  const [n, log] = [state(0), []];
  const subscription = logging(log, 'e', n);
  n.set(1);
  subscription.unsubscribe();
  n.set(2);
  expect(subscription).toBeInstanceOf(Subscription);
  expect(log).toEqual(['e0', '-e0', 'e1', '-e1']);
});

it('takes a subscription as a cleanup, and ignores any other result', () => {
  const [n, stream] = [state(0), counted(NEVER)];
  const subscription = effect(() =>
    n.value === 0 ? stream.subscribe() : [5, null, Promise.resolve()][n.value - 1],
  );
  for (const value of [1, 2, 3]) n.set(value);
  subscription.unsubscribe();
  expect(stream.counts).toEqual({ total: 1, open: 0 });
});

it('does not track what a cleanup reads, even when another effect ends it', () => {
  const [n, other] = [state(0), state(0)];
  const fn = vi.fn(() => (void n.value, () => other.value));
  const first = effect(fn);
  n.set(1);
  other.set(1);
  const ender = vi.fn(() => first.unsubscribe());
  effect(ender);
  other.set(2);
  expect([fn.mock.calls.length, ender.mock.calls.length]).toEqual([2, 1]);
});

it('may end itself, and what that run returns is cleaned up', () => {
  const [n, log] = [state(0), []];
  const own = logging(log, 'e', n, () => n.value === 1 && own.unsubscribe());
  n.set(1);
  n.set(2);
  expect(log).toEqual(['e0', '-e0', 'e1', '-e1']);
});

it('does not run once its cleanup, or an earlier effect, has ended it', () => {
  const [n, log] = [state(0), []];
  effect(() => n.value && later.unsubscribe());
  const later = logging(log, 'later', n);
  const own = effect(() => (log.push(`own${n.value}`), () => own.unsubscribe()));
  n.set(1);
  expect(log).toEqual(['later0', 'own0', '-later0']);
});

it('lets go of its function when it ends', async () => {
  const n = state(0);
  const [subscription, reference] = (() => {
    const kept = {};
    return [effect(() => [n.value, kept]), new WeakRef(kept)];
  })();
  subscription.unsubscribe();
  expect(await isCollected(reference)).toBe(true);
  expect([subscription.closed, n.value]).toEqual([true, 0]);
});

describe('inside another', () => {
  it('ends before the next run of that one and with it, the youngest first', () => {
    const [outer, inner, log] = [state(0), state(0), []];
    const all = logging(log, 'o', outer, () => [logging(log, 'a', inner), logging(log, 'b', inner)]);
    inner.set(1);
    outer.set(1);
    all.unsubscribe();
    inner.set(2);
    expect(log.join(' ')).toBe('o0 a0 b0 -a0 a1 -b0 b1 -b1 -a1 -o0 o1 a1 b1 -b1 -a1 -o1');
  });

  it.each([0, 1, 2])('never runs for a change that ends it (the guard is at depth %d)', (guarded) => {
    const user = state({ name: 'Ada' });
    const isSignedIn = computed(() => user.value !== null);
    const names = [];
    const guard = (depth) =>
      effect(() =>
        depth === 3
          ? names.push(user.value.name)
          : (depth !== guarded || isSignedIn.value) && guard(depth + 1),
      );
    guard(0);
    user.set({ name: 'Bo' });
    user.set(null);
    user.set({ name: 'Cy' });
    expect(names).toEqual(['Ada', 'Bo', 'Cy']);
  });

  it('waits for its owner whichever state was written first', () => {
    const [outer, inner, log] = [state(0), state(0), []];
    effect(() => logging(log, 'o', outer, () => logging(log, 'i', inner)));
    transaction(() => [inner.set(1), outer.set(1)]);
    transaction(() => [outer.set(2), inner.set(2)]);
    expect(log.filter((entry) => entry[0] !== '-')).toEqual(['o0', 'i0', 'o1', 'i1', 'o2', 'i2']);
  });

  it.each([
    ['untracked', untracked],
    ['a computed', (fn) => computed(fn).value],
  ])('outlives it if made in %s', (_, apart) => {
    const n = state(0);
    let seen;
    effect(() => void apart(() => (seen = seenByEffect(n)))).unsubscribe();
    n.set(1);
    expect(seen).toEqual([0, 1]);
  });
});

describe('that writes', () => {
  it('runs again until it settles, and subscribers see only where it did', () => {
    const n = state(0);
    const seen = signalsOf(n);
    effect(() => n.value > 10 && n.set(n.value - 10));
    n.set(35);
    expect(seen).toEqual([0, 5]);
  });

  it('makes one change of its writes', () => {
    const [n, a, b] = [state(0), state(0), state(0)];
    const seen = seenByEffect(computed(() => `${a.value}${b.value}`));
    effect(() => [a.set(n.value), b.set(n.value)]);
    n.set(1);
    expect(seen).toEqual(['00', '11']);
  });

  it.each([
    ['alone', (fn) => effect(fn)],
    ['inside another', (fn) => effect(() => effect(fn))],
  ])('is stopped with an error if it never settles, %s', (_, make) => {
    const n = state(0);
    const double = computed(() => n.value * 2);
    expect(() => make(() => n.set(n.value + 1))).toThrow('state: a cycle of writes');
    expect(double.value).toBe(n.value * 2);
    n.set(0);
    expect(n.value).toBe(0);
  });
});

describe('that throws', () => {
  it('in its first run is ended, with what it made', () => {
    const [n, log] = [state(0), []];
    const fn = vi.fn(() => [n.set(n.value + 1), logging(log, 'i', n), throwing('first')()]);
    expect(() => effect(fn)).toThrow('first');
    n.set(5);
    expect([fn.mock.calls.length, log]).toEqual([1, ['i1', '-i1']]);
  });

  it('later gives the writer its error after all others have run, and goes on', () => {
    const reported = reportedErrors();
    const [n, log] = [state(0), []];
    for (const name of ['a', 'b']) logging(log, name, n, () => n.value === 1 && throwing(name)());
    const seen = signalsOf(n);
    expect(() => n.set(1)).toThrow('a');
    expect([seen, reported]).toEqual([[0, 1], [new Error('b')]]);
    n.set(2);
    expect(log.join(' ')).toBe('a0 b0 -a0 a1 -b0 b1 a2 b2');
  });

  it('is reported if the writer has an error of its own', () => {
    const reported = reportedErrors();
    const n = state(0);
    effect(() => n.value && throwing('effect')());
    expect(() => transaction(() => [n.set(1), throwing('own')()])).toThrow('own');
    expect(reported).toEqual([new Error('effect')]);
  });

  it('in a cleanup still runs, and still cleans up the rest', () => {
    const [n, log] = [state(0), []];
    const all = logging(log, 'o', n, () => effect(() => throwing('cleanup')));
    expect(() => n.set(1)).toThrow('cleanup');
    expect(() => all.unsubscribe()).toThrow('cleanup');
    expect(log).toEqual(['o0', '-o0', 'o1', '-o1']);
  });
});

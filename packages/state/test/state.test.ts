import { computed, effect, hold, state, transaction, untracked } from '@weirx/state';
import { describe, expect, it, vi } from 'vitest';
import { signalsOf, throwing } from '../../core/test/fixtures/probes.js';
import { seenByEffect } from './fixtures/watch.js';

describe('state', () => {
  it('is read, set and updated', () => {
    const count = state(1);
    count.set(2);
    count.update((n) => n * 10);
    expect(count.value).toBe(20);
  });

  it('holds a function, an error or undefined like any other value', () => {
    const values = [() => 1, new Error('a value'), undefined, null];
    const any = state(0);
    const seen = signalsOf(any);
    for (const value of values) any.set(value);
    expect(seen).toEqual([0, ...values]);
  });

  it('tells changes by Object.is', () => {
    const n = state(NaN);
    const seen = seenByEffect(computed(() => n.value));
    for (const value of [NaN, 0, 0, -0, -0, 0, NaN]) n.set(value);
    expect(seen).toEqual([NaN, 0, -0, 0, NaN]);
  });

  it('keeps the old value when equals says that the new one is the same', () => {
    const first = { id: 1 };
    const user = state(first, { equals: (a, b) => a.id === b.id });
    const seen = signalsOf(user);
    user.set({ id: 1 });
    expect(user.value).toBe(first);
    user.set({ id: 2 });
    expect(seen).toEqual([{ id: 1 }, { id: 2 }]);
  });

  it('takes the same object as a change when equals says so, however often in a transaction', () => {
    const list = state([], { equals: () => false });
    const lengths = seenByEffect(computed(() => list.value.length));
    const grow = () => list.update((items) => (items.push(0), items));
    grow();
    transaction(() => [grow(), grow()]);
    expect(lengths).toEqual([0, 1, 3]);
  });

  it('is left as it was if equals or an update throws', () => {
    const n = state(1, { equals: throwing('no') });
    expect(() => n.set(2)).toThrow('no');
    expect(() => n.update(throwing('never'))).toThrow('never');
    expect(n.value).toBe(1);
  });

  it('does not track what update and equals read', () => {
    const step = state(1);
    const total = state(0, { equals: (a, b) => Math.abs(a - b) < step.value });
    const add = vi.fn(() => total.update((n) => n + step.value));
    effect(add);
    step.set(2);
    total.set(10);
    expect(add).toHaveBeenCalledOnce();
  });
});

describe('transaction', () => {
  it('makes one change of nested writes, which can be read at once, and returns the result', () => {
    const [a, b] = [state(1), state(2)];
    const sum = computed(() => a.value + b.value);
    const [byEffect, bySubscriber] = [seenByEffect(sum), signalsOf(sum)];
    const result = transaction(() => {
      a.set(10);
      transaction(() => b.set(20));
      expect([a.value, sum.value, byEffect, bySubscriber]).toEqual([10, 30, [3], [3]]);
      a.set(100);
      return 'done';
    });
    expect([result, byEffect, bySubscriber]).toEqual(['done', [3, 120], [3, 120]]);
  });

  it.each([undefined, (a, b) => a === b])(
    'disturbs nothing with a write that it undoes (equals: %s)',
    (equals) => {
      const n = state(0, { equals });
      const read = vi.fn(() => n.value);
      const unwatched = computed(read);
      const seen = [seenByEffect(n), signalsOf(n), [unwatched.value]];
      transaction(() => [n.set(1), n.set(0)]);
      expect([...seen, unwatched.value]).toEqual([[0], [0], [0], 0]);
      expect(read).toHaveBeenCalledOnce();
    },
  );

  it('leaves no stale computed behind when a write is read and then undone', () => {
    const n = state(0);
    const double = computed(() => n.value * 2);
    transaction(() => [n.set(1), double.value, n.set(0)]);
    n.set(2);
    expect(double.value).toBe(4);
  });

  it('keeps and delivers its writes if it throws', () => {
    const n = state(0);
    const seen = signalsOf(n);
    expect(() => transaction(() => [n.set(1), throwing('midway')()])).toThrow('midway');
    n.set(2);
    expect(seen).toEqual([0, 1, 2]);
  });
});

describe('untracked', () => {
  it('returns the result, and depends on nothing, while a computed inside it still does', () => {
    const [a, b] = [state(1), state(10)];
    const double = computed(() => b.value * 2);
    const seen = seenByEffect(computed(() => a.value + untracked(() => double.value)));
    b.set(20);
    a.set(2);
    expect(seen).toEqual([21, 42]);
  });
});

it.each([
  [() => state(0, 5), 'state: options must be an object, got 5'],
  [() => state(0, Object.is), 'state: options must be an object, got a function'],
  [() => state(0, { equals: true }), 'state: equals must be a function, got true'],
  [() => state(0).update(1), 'update: fn must be a function, got 1'],
  [() => computed(1), 'computed: fn must be a function, got 1'],
  [() => effect(), 'effect: fn must be a function, got undefined'],
  [() => transaction(null), 'transaction: fn must be a function, got null'],
  [() => untracked(state(0)), 'untracked: fn must be a function, got an object'],
  [() => hold(5, 0), 'hold: stream must be an Observable'],
])('refuses bad arguments: %s', (call, message) => expect(call).toThrow(message));

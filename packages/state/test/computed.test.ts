import { computed, effect, state } from '@weirx/state';
import { expect, it, vi } from 'vitest';
import { isCollected, signalsOf } from '../../core/test/fixtures/probes.js';
import { seenByEffect } from './fixtures/watch.js';

it('runs only when it is read and something has changed', () => {
  const [n, other] = [state(1), state(0)];
  const fn = vi.fn(() => n.value * 2);
  const double = computed(fn);
  n.set(2);
  expect(fn).not.toHaveBeenCalled();
  expect([double.value, other.set(1), double.value]).toEqual([4, undefined, 4]);
  double.subscribe().unsubscribe();
  n.set(3);
  expect(fn).toHaveBeenCalledOnce();
});

it('shows no impossible pair in a diamond', () => {
  const n = state(1);
  const [next, double] = [computed(() => n.value + 1), computed(() => n.value * 2)];
  const fn = vi.fn(() => `${next.value},${double.value}`);
  const seen = signalsOf(computed(fn));
  n.set(5);
  expect(seen).toEqual(['2,2', '6,10']);
  expect(fn).toHaveBeenCalledTimes(2);
});

it('is not run for a branch that its reader is about to leave', () => {
  const user = state({ name: 'Ada' });
  const fn = vi.fn(() => user.value.name);
  const name = computed(fn);
  const seen = seenByEffect(computed(() => (user.value ? name.value : 'nobody')));
  user.set(null);
  expect(seen).toEqual(['Ada', 'nobody']);
  expect(fn).toHaveBeenCalledOnce();
});

it('keeps its old value, and stops a change, when equals says so', () => {
  const n = state(1);
  const parity = computed(() => [n.value % 2], { equals: ([a], [b]) => a === b });
  const seen = seenByEffect(parity);
  n.set(3);
  expect(parity.value).toBe(seen[0]);
  n.set(4);
  expect(seen).toEqual([[1], [0]]);
});

it.each([new Error('bad'), undefined])('keeps what it throws (%s) until something changes', (error) => {
  const n = state(0);
  const equals = vi.fn(Object.is);
  const fn = vi.fn(() => {
    if (n.value < 2) throw error;
    return n.value;
  });
  const inner = computed(fn, { equals });
  const outer = computed(() => inner.value);
  const outcome = () => {
    try {
      return outer.value;
    } catch (thrown) {
      return [thrown];
    }
  };
  expect([outcome(), outcome(), fn.mock.calls.length]).toEqual([[error], [error], 1]);
  const seen = [];
  effect(() => seen.push(outcome()));
  n.set(1);
  n.set(2);
  expect(seen).toEqual([[error], 2]);
  expect(equals).not.toHaveBeenCalled();
});

it('calls a cycle a cycle', () => {
  const own = computed(() => own.value);
  expect(() => own.value).toThrow('computed: a cycle; its value depends on itself');
  expect(signalsOf(own)).toEqual([expect.stringContaining('a cycle')]);
});

it.each(['a', 'b'])('recovers from a cycle that was entered at %s', (entry) => {
  const loops = state(false);
  const cells = {
    a: computed(() => (loops.value ? cells.b.value : 1)),
    b: computed(() => cells.a.value + 1),
  };
  for (let round = 0; round < 2; round++) {
    loops.set(true);
    for (const name of [entry, 'a', 'b']) expect(() => cells[name].value).toThrow('a cycle');
    loops.set(false);
    expect([cells.b.value, cells.a.value]).toEqual([2, 1]);
  }
});

it('tells a watcher once of a cycle, and then of its end', () => {
  const [loops, other] = [state(true), state(0)];
  const a = computed(() => (loops.value ? b.value : 1));
  const b = computed(() => a.value + 1);
  expect(() => a.value).toThrow('a cycle');
  const seen = [];
  effect(() => {
    try {
      seen.push(b.value);
    } catch {
      seen.push('cycle');
    }
  });
  other.set(1);
  other.set(2);
  loops.set(false);
  expect(seen).toEqual(['cycle', 2]);
});

it('may write, and effects hear of that once it has returned', () => {
  const runs = state(0);
  const counting = computed(() => (runs.update((n) => n + 1), 'done'));
  const seen = [];
  effect(() => seen.push(runs.value > 0 && counting.value));
  expect(counting.value).toBe('done');
  expect(seen).toEqual([false, 'done']);
});

function chainOf(length, head) {
  let last = head;
  for (let link = 0; link < length; link++) {
    const above = last;
    last = computed(() => above.value + 1);
  }
  return last;
}

it.each([700, 900, 1000, 3000])('carries changes down a chain of %d', (length) => {
  const head = state(0);
  const [watched, read] = [signalsOf(chainOf(length, head)), chainOf(length, head)];
  expect(read.value).toBe(length);
  head.set(1);
  expect([watched, read.value]).toEqual([[length, length + 1], length + 1]);
});

it('computes several long chains for one reader, also one that catches errors', () => {
  const head = state(0);
  const chains = [1500, 2000, 2500].map((length) => chainOf(length, head));
  const total = computed(() => {
    try {
      return chains.reduce((sum, last) => sum + last.value, 0);
    } catch {
      return NaN;
    }
  });
  const seen = signalsOf(total);
  head.set(1);
  expect(seen).toEqual([6000, 6003]);
});

it('fails aloud on an endless recursion', () => {
  const endless = () => computed(() => endless().value);
  // Which error it is depends on where the stack runs out: the test runner's own getters swallow it.
  expect(() => endless().value).toThrow(Error);
});

it('fails aloud on a chain that is too deep for the stack, and other states go on working', () => {
  const far = state(0);
  const last = chainOf(30_000, far);
  expect(() => [effect(() => last.value), far.set(1)]).toThrow(Error);
  const head = state(0);
  const seen = signalsOf(chainOf(3, head));
  head.set(1);
  expect(seen).toEqual([3, 4]);
});

it.each([
  ['read', (cell) => cell.value],
  ['subscribed and left', (cell) => cell.subscribe().unsubscribe()],
  ['watched by an effect that has ended', (cell) => effect(() => cell.value).unsubscribe()],
])('is collected after it was %s, while its source lives', async (_, use) => {
  const source = state(0);
  const reference = (() => {
    const kept = {};
    use(
      chainOf(
        2,
        computed(() => (kept ? source.value : 0)),
      ),
    );
    return new WeakRef(kept);
  })();
  expect(await isCollected(reference)).toBe(true);
  source.set(1);
});

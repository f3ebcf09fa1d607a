import { concatMap, firstValueFrom, isObservable, map, NEVER, of, switchMap, take } from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { computed, effect, state, transaction } from '@weirx/state';
import { Subject } from '@weirx/subjects';
import * as rxjs from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { isCollected, logTo, reportedErrors, signalsOf, throwing } from '../../core/test/fixtures/probes.js';
import { record } from '../../core/test/fixtures/record.js';

it('is a stream of the current value and each change, for RxJS too', async () => {
  const [n, theirs] = [state(1), []];
  const ours = signalsOf(
    n.pipe(
      map((value) => value * 2),
      take(2),
    ),
  );
  rxjs.from(n).subscribe(logTo(theirs));
  n.set(2);
  n.set(3);
  expect([isObservable(n), await firstValueFrom(n)]).toEqual([true, 3]);
  expect([ours, theirs]).toEqual([
    [2, 4, 'complete'],
    [1, 2, 3],
  ]);
});

it('tells subscribers in the order in which they came, and none that has left', () => {
  const [n, log] = [state(0), []];
  const subscriptions = ['a', 'b', 'c'].map((name) =>
    n.subscribe((value) => {
      log.push(name + value);
      if (value === 2) subscriptions[1].unsubscribe();
    }),
  );
  n.set(1);
  n.set(2);
  expect(log.join(' ')).toBe('a0 b0 c0 a1 b1 c1 a2 c2');
});

it("ends with a computed's error, and a later subscriber starts afresh", () => {
  const n = state(1);
  const checked = computed(() => n.value || throwing('zero')());
  const seen = signalsOf(checked);
  n.set(0);
  n.set(2);
  expect([seen, signalsOf(checked)]).toEqual([[1, 'error: zero'], [2]]);
});

it('reports a subscriber that throws, and disturbs neither the writer nor the others', () => {
  const reported = reportedErrors();
  const n = state(0);
  n.subscribe((value) => value && throwing('observer')());
  const seen = signalsOf(n);
  n.set(1);
  expect([seen, reported]).toEqual([[0, 1], [new Error('observer')]]);
});

it('lets go of a subscriber that has left', async () => {
  const n = state(0);
  const reference = (() => {
    const observer = { next() {} };
    const subscription = n.subscribe(observer);
    n.set(1);
    subscription.unsubscribe();
    return new WeakRef(observer);
  })();
  expect(await isCollected(reference)).toBe(true);
  n.set(2);
});

describe('a write from inside a subscriber', () => {
  it('leaves every subscriber on the latest value, and is never delivered inside another', () => {
    const [n, log] = [state(11), []];
    const before = signalsOf(n);
    n.subscribe((value) => {
      if (value > 10) n.set(10);
      log.push(value);
    });
    const after = signalsOf(n);
    n.set(99);
    expect([before, log, after]).toEqual([[11, 10, 99, 10], [11, 10, 99, 10], [10]]);
  });

  it('may count far, with a flat stack', () => {
    const n = state(0);
    n.subscribe((value) => value < 20_000 && n.set(value + 1));
    expect(n.value).toBe(20_000);
  });

  it('is stopped with an error if it never settles', () => {
    const n = state(0);
    n.subscribe((value) => value && n.set(value + 1));
    expect(() => n.set(1)).toThrow('state: a cycle of writes');
    n.set(0);
    expect(n.value).toBe(0);
  });
});

describe.each([
  ['an effect', (fn) => effect(fn)],
  ['a computed', (fn) => computed(fn).subscribe()],
])('in %s, nothing is tracked that is read by', (_, watch) => {
  const fed = (read) => {
    const subject = new Subject();
    subject.subscribe(read);
    return () => subject.next(0);
  };
  const written = (read) => {
    const target = state(0);
    target.subscribe(read);
    return () => target.set(1);
  };
  it.each([
    ["a state's subscriber", (read) => () => state(0).subscribe(read)],
    [
      "an operator's callback on a state",
      (read) => () =>
        state(0)
          .pipe(switchMap(() => of(read())))
          .subscribe(),
    ],
    ['a plain stream', (read) => () => of(1).pipe(map(read)).subscribe(read)],
    ['the subscriber of a subject that it feeds', fed],
    ['the subscriber of a state that it writes', written],
  ])('%s', (_, prepare) => {
    const { around } = hooks;
    const other = state(0);
    const read = vi.fn(() => other.value);
    const fn = vi.fn(prepare(read));
    watch(fn);
    other.set(1);
    expect(read).toHaveBeenCalled();
    expect(fn).toHaveBeenCalledOnce();
    expect(hooks.around).toBe(around);
  });
});

describe('a paused consumer', () => {
  it('gets only the latest value when it resumes, while others get each', () => {
    const n = state(0);
    const [slow, quick] = [record(n, { demand: 1 }), signalsOf(n)];
    for (const value of [1, 2, 3]) n.set(value);
    expect(slow.values).toEqual([0]);
    slow.request();
    n.set(4);
    expect([slow.values, quick]).toEqual([
      [0, 3, 4],
      [0, 1, 2, 3, 4],
    ]);
  });

  it('gets nothing if the value is back where it was, and not the first if paused from the start', () => {
    const n = state(0);
    const [back, late] = [record(n, { demand: 1 }), record(n, { demand: 0 })];
    n.set(1);
    late.request(1);
    n.set(0);
    back.request();
    expect([back.values, late.values]).toEqual([[0], [1]]);
  });

  it('is not shown half a transaction by resuming inside it', () => {
    const n = state(0);
    const slow = record(n, { demand: 1 });
    n.set(1);
    transaction(() => [n.set(2), slow.request(), n.set(3)]);
    expect(slow.values).toEqual([0, 3]);
  });

  it('never overflows', () => {
    const n = state(0);
    const discarded = [];
    const seen = record(n.pipe(concatMap(() => NEVER, { prefetch: 1, onDiscard: (v) => discarded.push(v) })));
    for (let value = 1; value <= 1_100_000; value++) n.set(value);
    seen.unsubscribe();
    expect([seen.error, discarded]).toEqual([undefined, [1]]);
  });

  it('may be a for await loop', async () => {
    const [n, seen] = [state(0), []];
    for await (const value of n) {
      if (seen.push(value) === 3) break;
      for (let step = 0; step < 5; step++) n.update((count) => count + 1);
    }
    expect(seen).toEqual([0, 5, 10]);
  });
});

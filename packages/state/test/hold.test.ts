import {
  concat,
  defer,
  map,
  NEVER,
  of,
  range,
  retry,
  startWith,
  switchMap,
  tap,
  throwError,
  timer,
} from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { computed, effect, hold, state, transaction } from '@weirx/state';
import { BehaviorSubject, Subject } from '@weirx/subjects';
import * as rxjs from 'rxjs';
import { describe, expect, it } from 'vitest';
import { nextTask, reportedErrors, signalsOf, throwing } from '../../core/test/fixtures/probes.js';
import { record } from '../../core/test/fixtures/record.js';
import { counted, seenByEffect } from './fixtures/watch.js';

describe('its subscription', () => {
  it('is one for all watchers, lasts only while there are any, and leaves the value behind', () => {
    const subject = new Subject();
    const stream = counted(subject);
    const held = hold(stream, 'none');
    const loud = computed(() => held.value.toUpperCase());
    expect([held.value, loud.value, stream.counts.total]).toEqual(['none', 'NONE', 0]);
    const watchers = [effect(() => loud.value), held.subscribe()];
    subject.next('a');
    watchers[1].unsubscribe();
    expect(stream.counts).toEqual({ total: 1, open: 1 });
    watchers[0].unsubscribe();
    subject.next('missed');
    expect([loud.value, stream.counts]).toEqual(['A', { total: 1, open: 0 }]);
    expect([signalsOf(loud), stream.counts]).toEqual([['A'], { total: 2, open: 1 }]);
  });

  it('follows a branch that is taken and left', () => {
    const [wanted, stream] = [state(false), counted(new BehaviorSubject('live'))];
    const held = hold(stream, 'none');
    const seen = signalsOf(computed(() => (wanted.value ? held.value : 'off')));
    wanted.set(true);
    wanted.set(false);
    expect([seen, stream.counts]).toEqual([['off', 'live', 'off'], { total: 1, open: 0 }]);
  });

  it('is not made for a branch that a computed took when it was last read', () => {
    const [wanted, stream] = [state(true), counted(NEVER)];
    const held = hold(stream, 'none');
    const shown = computed(() => (wanted.value ? held.value : 'off'));
    expect(shown.value).toBe('none');
    wanted.set(false);
    expect([signalsOf(shown), stream.counts.total]).toEqual([['off'], 0]);
  });

  it('stays when one watcher takes over from another in a change', () => {
    const [outer, inner, stream] = [state(0), state(0), counted(NEVER)];
    const held = hold(stream, 0);
    effect(() => [outer.value, effect(() => [inner.value, held.value])]);
    outer.set(1);
    inner.set(1);
    expect(stream.counts).toEqual({ total: 1, open: 1 });
  });
});

it.each([
  ['an array', () => of(1, 2, 3), 3],
  ['a long range', () => range(1, 50_000), 50_000],
  ["RxJS's stream", () => new rxjs.BehaviorSubject(7), 7],
])('shows its first watcher only the last value of %s, and does not complete', (_, make, last) => {
  const held = hold(make(), 0);
  const stale = computed(() => held.value);
  expect(stale.value).toBe(0);
  expect([seenByEffect(stale), signalsOf(hold(make(), 0))]).toEqual([[last], [last]]);
});

it('takes a promise, and equals', async () => {
  const seen = signalsOf(hold(Promise.resolve('b'), 'a'));
  const same = signalsOf(hold(Promise.resolve('A'), 'a', { equals: (a, b) => a === b.toLowerCase() }));
  await nextTask();
  expect([seen, same]).toEqual([['a', 'b'], ['a']]);
});

it('runs its stream on the scheduler of the subscription that starts it', () => {
  const scheduler = new VirtualTimeScheduler();
  const inner = hold(timer(60_000), 'waiting');
  const seen = signalsOf(
    hold(
      computed(() => inner.value),
      '',
    ),
    { scheduler },
  );
  scheduler.start();
  expect([seen, scheduler.now()]).toEqual([['waiting', 0], 60_000]);
});

it('gives a paused consumer the latest value, and never pauses its stream', () => {
  const subject = new Subject();
  const slow = record(hold(subject, 0), { demand: 1 });
  for (const value of [1, 2, 3]) subject.next(value);
  expect(subject.paused).toBe(false);
  slow.request();
  expect(slow.values).toEqual([0, 3]);
});

describe('an error', () => {
  it('goes to subscribers, and to readers after they have gone', () => {
    const subject = new Subject();
    const held = hold(subject, 0);
    const seen = signalsOf(computed(() => held.value + 1));
    subject.error(new Error('down'));
    expect(seen).toEqual([1, 'error: down']);
    expect(() => held.value).toThrow('down');
  });

  it('at once is thrown by the effect that watches, and the next watcher tries again', () => {
    let tries = 0;
    const held = hold(
      defer(() =>
        tries++
          ? NEVER
          : concat(
              of('last'),
              throwError(() => new Error('down')),
            ),
      ),
      '',
    );
    expect(() => effect(() => held.value)).toThrow('down');
    expect(() => held.value).toThrow('down');
    expect([signalsOf(held), tries]).toEqual([['last'], 2]);
  });

  it.each([
    ['at once', () => throwError(() => new Error('down'))],
    ['later', () => defer(() => Promise.reject(new Error('down')))],
  ])('that comes %s is retried by retry', async (_, fail) => {
    let tries = 0;
    const seen = signalsOf(
      hold(
        defer(() => (++tries < 3 ? fail() : of('up'))),
        'none',
      ).pipe(retry(5)),
    );
    await nextTask();
    expect([seen.at(-1), tries]).toEqual(['up', 3]);
  });

  it('is not retried by an effect that catches it', async () => {
    const stream = counted(defer(() => Promise.reject(new Error('down'))));
    const held = hold(stream, 'none');
    const seen = [];
    const watch = () => {
      try {
        seen.push(held.value);
      } catch ({ message }) {
        seen.push(message);
      }
    };
    effect(() => effect(watch));
    await nextTask();
    expect([seen, stream.counts.total]).toEqual([['none', 'down'], 1]);
  });

  it("of equals is the state's", () => {
    const subject = new Subject();
    const seen = signalsOf(hold(subject, 0, { equals: throwing('equals') }));
    subject.next(1);
    expect([seen, subject.observed]).toEqual([[0, 'error: equals'], false]);
  });

  it('of an effect is reported, and does not end the stream', () => {
    const reported = reportedErrors();
    const subject = new Subject();
    const held = hold(subject, 0);
    effect(() => held.value === 1 && throwing('effect')());
    subject.next(1);
    subject.next(2);
    expect([held.value, reported]).toEqual([2, [new Error('effect')]]);
  });
});

describe('over a stream of states', () => {
  const doubled = (cell) => hold(cell.pipe(map((n) => n * 2)), NaN);

  it.each([true, false])('is never behind them (read first: %s)', (isFirst) => {
    const n = state(1);
    const four = doubled(doubled(n));
    const seen = [];
    computed(() => seen.push(isFirst ? four.value - 4 * n.value : 4 * n.value - four.value)).subscribe();
    n.set(2);
    transaction(() => [n.set(3), n.set(4)]);
    expect(seen).toEqual([0, 0, 0]);
  });

  it('is never behind one that it has switched to', () => {
    const [choice, n] = [new Subject(), state(1)];
    const held = hold(choice.pipe(switchMap(() => n)), 1);
    const seen = seenByEffect(computed(() => `${n.value}${held.value}`));
    choice.next(0);
    n.set(2);
    expect(seen).toEqual(['11', '22']);
  });

  it('shows a query only with its own result or none', () => {
    const [query, answers] = [state('a'), new Subject()];
    const result = hold(
      query.pipe(
        switchMap((q) =>
          answers.pipe(
            map((n) => q + n),
            startWith('…'),
          ),
        ),
      ),
      '',
    );
    const seen = signalsOf(computed(() => `${query.value}: ${result.value}`));
    answers.next(1);
    query.set('b');
    answers.next(2);
    expect(seen).toEqual(['a: …', 'a: a1', 'b: …', 'b: b2']);
  });

  it('may be one of a long line', () => {
    const n = state(0);
    const seen = signalsOf(Array.from({ length: 120 }).reduce((above) => hold(above, -1), n));
    n.set(1);
    expect(seen).toEqual([0, 1]);
  });

  it('lets go of all of a chain', () => {
    const stream = counted(NEVER);
    doubled(doubled(hold(stream, 1)))
      .subscribe()
      .unsubscribe();
    expect(stream.counts).toEqual({ total: 1, open: 0 });
  });
});

describe('over a stream that comes back to it', () => {
  it('by a subscriber that feeds the stream', () => {
    const subject = new Subject();
    const held = hold(subject, 0);
    held.subscribe((n) => n < 3 && subject.next(n + 1));
    expect(held.value).toBe(3);
  });

  it('by an operator that reads it', () => {
    const clicks = new Subject();
    const total = hold(
      clicks.pipe(
        startWith(1, 2),
        map((n) => total.value + n),
      ),
      0,
    );
    const seen = signalsOf(total);
    clicks.next(10);
    expect(seen).toEqual([3, 13]);
  });

  it('by an operator that writes a state', () => {
    const [n, busy] = [state(1), state(0)];
    const held = hold(n.pipe(tap((value) => busy.set(value))), 0);
    const seen = signalsOf(computed(() => `${busy.value}${held.value}`));
    n.set(2);
    expect([seen.at(-1), held.value]).toEqual(['22', 2]);
  });

  it.each(['held', 'page', 'label'])('by a computed of it, when %s is watched', async (watched) => {
    const label = computed(() => held.value);
    const page = computed(() => label.value + 1);
    const held = hold(page.pipe(switchMap((n) => (n <= 3 ? Promise.resolve(n) : NEVER))), 0);
    const seen = signalsOf({ held, page, label }[watched]);
    await nextTask();
    expect(seen).toEqual(watched === 'page' ? [1, 2, 3, 4] : [0, 1, 2, 3]);
  });

  it('by a value that ends its only watcher', () => {
    const stream = counted(new Subject());
    const subject = new Subject();
    const held = hold(
      subject.pipe(
        tap(() => watcher.unsubscribe()),
        switchMap(() => stream),
      ),
      0,
    );
    const watcher = held.subscribe();
    subject.next(1);
    expect([subject.observed, stream.counts.open]).toEqual([false, 0]);
  });
});

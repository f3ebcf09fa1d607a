import * as w from '@weirx/core';
import { marbles, StreamAssertionError } from '@weirx/testing';
import * as rx from 'rxjs';
import { TestScheduler as RxTestScheduler } from 'rxjs/testing';
import { describe, expect, it, vi } from 'vitest';

const failure = (test, options?) =>
  marbles(test, options).then(
    () => expect.unreachable('it passed'),
    (error) => error,
  );
const firstFrame = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line));
const lineOf = (frame) => Number(/marbles\.test\.ts:(\d+)/.exec(frame)![1]);

describe('a test written for RxJS', () => {
  const tests = {
    'hot and cold streams, with subscriptions': (x, { cold, hot, expectObservable, expectSubscriptions }) => {
      const inner = cold('-x-y|', { x: 1, y: { deep: [2] } });
      const outer = hot('z-^a-b----|');
      expectObservable(outer.pipe(x.switchMap(() => inner))).toBe('--a-a-b-|', { a: 1, b: { deep: [2] } });
      expectSubscriptions(inner.subscriptions).toBe(['-^-!', '---^---!']);
      expectSubscriptions(outer.subscriptions).toBe('^-------!');
    },
    'time and its progression': (x, { cold, time, expectObservable }) => {
      expectObservable(cold('a 1s b|').pipe(x.delay(time('  ---|')))).toBe('---a 1s (b|)');
    },
    'a subscription that comes before a hot value of its frame, and leaves before one': (
      _,
      { hot, expectObservable },
    ) => {
      expectObservable(hot('abcd'), '-^-!').toBe('-bc');
    },
    'an endless stream': (x, { expectObservable }) =>
      expectObservable(x.interval(2), '------!').toBe('--0-1', [0, 1]),
    errors: (_, { cold, expectObservable }) => {
      expectObservable(cold('-#')).toBe('-#');
      expectObservable(cold('-#', null, new RangeError('x'))).toBe('-#', null, new RangeError('x'));
    },
    'streams as values': (x, { cold, hot, expectObservable }) => {
      expectObservable(hot('-ab-c|').pipe(x.windowCount(2))).toBe('x-y--|', {
        x: cold('-a(b|)'),
        y: cold('--c|'),
      });
    },
    'a stream that is never subscribed': (x, { cold, expectObservable, expectSubscriptions }) => {
      const unused = cold('a');
      expectObservable(x.concat(cold('-'), unused)).toEqual(cold('---'));
      expectSubscriptions(unused.subscriptions).toBe([]);
    },
  };

  it.each(Object.entries(tests))('passes on both: %s', async (_, test) => {
    new RxTestScheduler((actual, wanted) => expect(actual).toEqual(wanted)).run((helpers) =>
      test(rx, helpers),
    );
    await marbles((helpers) => test(w, helpers));
  });
});

describe('promises', () => {
  it('settle before the clock moves, however long their chain', () =>
    marbles(({ cold, expectObservable }) => {
      const shout = async (text) => {
        for (let hop = 0; hop < 1000; hop++) await undefined;
        return text.toUpperCase();
      };
      expectObservable(cold('-a-b|').pipe(w.concatMap(shout), w.delay(1))).toBe('--A-(B|)');
    }));

  it('can sleep in virtual time', () =>
    marbles(({ expectObservable, sleep }) => {
      async function* slowly() {
        yield 'a';
        await sleep(60_000);
        yield 'b';
      }
      expectObservable(slowly()).toBe('a 59999ms (b|)');
    }));

  it('can be awaited by the test itself', async () => {
    const seen: unknown[] = [];
    await marbles(async ({ cold, flush, scheduler, expectObservable }) => {
      await new Promise((resolve) => setTimeout(resolve, 2));
      seen.push(await w.firstValueFrom(cold('--a')), scheduler.now());
      expectObservable(cold('---b').pipe(w.tap((x) => seen.push(x)))).toBe('-----b');
      await flush();
      seen.push(scheduler.now());
    });
    expect(seen).toEqual(['a', 2, 'b', 5]);
  });

  it("fail the test with the test's own error", async () => {
    const error = new Error('mine');
    expect(await failure(async ({ sleep }) => sleep(5).then(() => Promise.reject(error)))).toBe(error);
    expect(
      await failure(() => {
        throw error;
      }),
    ).toBe(error);
  });
});

describe('a run', () => {
  it('patches nothing, and so overlaps with others', async () => {
    const globals = () => [
      setTimeout,
      setInterval,
      Date,
      Date.now,
      Promise,
      queueMicrotask,
      w.defaultScheduler.schedule,
    ];
    const before = globals();
    const order: number[] = [];
    const test = (period) =>
      marbles(({ expectObservable }) => {
        const note = () => (order.push(period), expect(globals()).toEqual(before));
        expectObservable(w.interval(period).pipe(w.take(2), w.tap(note))).toBe(
          `${period}ms 0 ${period - 1}ms (1|)`,
          [0, 1],
        );
      });
    await Promise.all([test(1000), test(7)]);
    expect(order.toSorted()).toEqual([1000, 1000, 7, 7]);
  });

  it("works under the runner's fake timers", async () => {
    vi.useFakeTimers();
    try {
      await marbles(({ expectObservable }) => expectObservable(w.timer(3)).toBe('---(0|)', [0]));
    } finally {
      vi.useRealTimers();
    }
  });

  it('lets the test move the clock itself', () =>
    marbles(({ hot, scheduler }) => {
      const observer = scheduler.createObserver();
      hot('-a-b').subscribe(observer);
      scheduler.advanceTo(2);
      expect(observer.messages).toEqual([{ time: 1, kind: 'N', value: 'a' }]);
    }));

  it('takes instant groups', () =>
    marbles(({ cold, expectObservable }) => expectObservable(cold('(ab)c|').pipe(w.skip(1))).toBe('bc|'), {
      groups: 'instant',
    }));

  it('takes matchers, or an equality of its own', async () => {
    await marbles(({ expectObservable }) =>
      expectObservable(w.EMPTY.pipe(w.first())).toBe('#', undefined, expect.any(w.EmptyError)),
    );
    await marbles(({ cold, expectObservable }) => expectObservable(cold('a')).toBe('A'), {
      equals: (a, b) => a.toUpperCase() === b,
    });
  });

  it('ends an endless stream with advice, and unsubscribes', async () => {
    const ended = vi.fn();
    const error = await failure(
      ({ expectObservable }) => expectObservable(w.interval(1).pipe(w.finalize(ended))),
      { maxTasks: 50 },
    );
    expect(error.message).toContain(
      'still running after 50 tasks, at frame 49; end an endless stream with a subscription marble',
    );
    expect(ended).toHaveBeenCalledOnce();
  });

  it('names the column of a malformed marble', async () => {
    expect((await failure(({ cold }) => cold('-^a'))).message).toMatch(/^cold: .* at column 2/);
    expect((await failure(({ time }) => time('--'))).message).toMatch(/^time: a "\|" is missing at column 3/);
    expect(
      (await failure(({ cold, expectObservable }) => expectObservable(cold('a'), '^x'))).message,
    ).toMatch(/^expectObservable: .* column 2/);
    expect(
      (await failure(({ cold, expectSubscriptions }) => expectSubscriptions(cold('a')))).message,
    ).toContain('subscriptions, got an object');
  });
});

describe('a pause', () => {
  it('holds back a source that can wait', () =>
    marbles(({ expectObservable }) =>
      expectObservable(w.range(0, 3), '(^p)-r').toBe('-----(012|)', [0, 1, 2]),
    ));

  it('is seen by the source, and not by a control input', () =>
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const [source, stop] = [hot('--a---b'), hot('--------x')];
      expectObservable(source.pipe(w.takeUntil(stop)), '^p--r').toBe('--a---b-|');
      expectSubscriptions(source.subscriptions).toBe('^p--r---!');
      expectSubscriptions(stop.subscriptions).toBe('^-------!');
    }));

  it("is seen when it is an operator's own", () =>
    marbles(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('ab------|');
      expectObservable(source.pipe(w.concatMap((x) => cold('---(x|)', { x }), { prefetch: 1 }))).toBe(
        '---a--b-|',
      );
      expectSubscriptions(source.subscriptions).toBe('^p-r----!');
    }));
});

describe('a failure', () => {
  it('stacks the marbles, with a caret and a legend', async () => {
    const error = await failure(({ cold, expectObservable }) => {
      expectObservable(cold('-a-b-#', { a: { id: 1 }, b: { id: 3 } }, new Error('no'))).toBe('-x-y-|', {
        x: { id: 1 },
        y: { id: 2 },
      });
    });
    expect(error).toBeInstanceOf(StreamAssertionError);
    expect(error.message.split('\n')).toEqual([
      'expected the value { id: 2 } at frame 3, got the value { id: 3 } at frame 3',
      '',
      '  expected: -x-y-|',
      '  actual:   -x-a-#',
      '               ^',
      '',
      '  x = { id: 1 }',
      '  y = { id: 2 }',
      '  a = { id: 3 }',
      '  # = Error("no") (actual)',
      '',
    ]);
  });

  it.each([
    ['-a--b', '-a-b', '   ^'],
    ['-a-b', '-a--b', '   ^'],
    ['-a', '-a-|', '   ^'],
    ['(ab)', '(ac)', '  ^'],
    ['a 1s b', 'a 1s c', '     ^'],
    ['a', '', '^'],
  ])('puts the caret at the first difference of %j and %j', async (actual, wanted, caret) => {
    const { message } = await failure(({ cold, expectObservable }) =>
      expectObservable(cold(actual)).toBe(wanted),
    );
    expect(message).toContain(
      `${`  expected: ${wanted}`.trimEnd()}\n  actual:   ${actual}\n            ${caret}\n`,
    );
  });

  it('shows a long marble around the difference', async () => {
    const long = 'ab'.repeat(200);
    const { message } = await failure(({ cold, expectObservable }) =>
      expectObservable(cold(`${long}X${long}`)).toBe(`${long}Y${long}`),
    );
    const [, , wanted, actual, caret] = message.split('\n');
    expect([wanted[caret.length - 1], actual[caret.length - 1], actual.length < 120]).toEqual([
      'Y',
      'X',
      true,
    ]);
  });

  it('tells apart errors, types and inner streams that draw alike', async () => {
    const { message } = await failure(({ cold, expectObservable }) => {
      expectObservable(cold('#', undefined, new TypeError('x'))).toBe('#', undefined, new RangeError('x'));
      expectObservable(w.of(1)).toBe('(1|)');
      expectObservable(cold('x', { x: cold('-a|') })).toBe('x', { x: cold('--a|') });
      expectObservable(cold('a')).toEqual(cold('b'));
    });
    expect(message).toContain('expected the error RangeError("x") at frame 0, got the error TypeError("x")');
    expect(message).toContain('expected the value "1" at frame 0, got the value 1');
    expect(message).toContain("x = stream '--a|'\n  a = stream '-a|'");
    expect(message).toContain('expected the value "b"');
  });

  it('draws subscriptions and their pauses', async () => {
    const { message } = await failure(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-----|');
      expectObservable(source, '^-p');
      expectSubscriptions(source.subscriptions).toBe('^----!');
      expectSubscriptions(source.subscriptions).toBe([]);
    });
    expect(message).toContain(
      'subscription 1 of 1 differs\n\n  expected: ^----!\n  actual:   ^-p--!\n              ^',
    );
    expect(message).toContain('expected 0 subscriptions, got 1');
  });

  it('has a stack that starts at the failing line', async () => {
    let above;
    const error = await failure(({ cold, expectObservable }) => {
      expectObservable(cold('a')).toBe('a');
      above = new Error();
      expectObservable(cold('a')).toBe('b');
    });
    expect(lineOf(firstFrame(error))).toBe(lineOf(firstFrame(above)) + 1);
  });
});

import { all, CooperativeScheduler, fromCoroutine, spawn, wait } from '@weirx/cooperative';
import { Gate, take, timer } from '@weirx/core';
import { immediateScheduler, VirtualTimeScheduler } from '@weirx/schedulers';
import { beforeEach, describe, expect, it } from 'vitest';

let game;
let steps;
beforeEach(() => {
  game = new CooperativeScheduler();
  steps = [];
});

function* counting(last = Infinity, result) {
  try {
    for (let value = 1; value <= last; value++) yield steps.push(value) && value;
    return result;
  } finally {
    steps.push('ended');
  }
}
function watch(stream, options) {
  const seen = [];
  const observer = {
    next: (value) => seen.push(value),
    error: (error) => seen.push(`# ${error.message}`),
    complete: () => seen.push('|'),
  };
  return { seen, subscription: stream.subscribe(observer, options) };
}
function update(times) {
  while (times-- > 0) game.update(10);
}

describe('a generator function', () => {
  it('emits one value an update, and then the return value', () => {
    const { seen } = watch(fromCoroutine(() => counting(2, 'last'), game));
    const afterEachUpdate = [0, 1, 1, 1].map((times) => (update(times), seen.join()));
    expect(afterEachUpdate).toEqual(['', '1', '1,2', '1,2,last,|']);
    expect(game.isEmpty()).toBe(true);
  });

  it.each([
    [undefined, [1, '|']],
    [null, [1, null, '|']],
    [0, [1, 0, '|']],
  ])('that returns %s', (result, expected) => {
    const { seen } = watch(fromCoroutine(() => counting(1, result), game));
    update(2);
    expect(seen).toEqual(expected);
  });

  it('gives each subscriber a run of its own', () => {
    const stream = fromCoroutine(counting, game);
    const early = watch(stream);
    update(1);
    const late = watch(stream);
    update(1);
    expect([early.seen, late.seen]).toEqual([[1, 2], [1]]);
  });

  it('is not resumed while its consumer is paused', () => {
    const gate = new Gate();
    const { seen } = watch(fromCoroutine(counting, game), { gate });
    update(1);
    gate.pause();
    update(5);
    expect([steps, game.isEmpty()]).toEqual([[1], false]);
    gate.resume();
    update(2);
    expect(seen).toEqual([1, 2, 3]);
  });

  it('runs its finally blocks when the subscriber leaves', () => {
    const { seen } = watch(fromCoroutine(counting, game).pipe(take(2)));
    update(2);
    expect([seen, steps, game.isEmpty()]).toEqual([[1, 2, '|'], [1, 2, 'ended'], true]);
  });

  it("sends its errors, and its children's, to the subscriber and not to update", () => {
    function* failing() {
      yield;
      throw new Error('boom');
    }
    const own = watch(fromCoroutine(failing, game));
    const child = watch(
      fromCoroutine(function* () {
        yield* spawn(failing);
        yield* counting();
      }, game),
    );
    update(2);
    expect([own.seen, child.seen, game.isEmpty()]).toEqual([[undefined, '# boom'], [1, '# boom'], true]);
  });

  it.each([
    ['it completes', () => counting(1)],
    [
      'a child fails',
      function* () {
        yield* spawn(function* () {
          yield;
          throw new Error('boom');
        });
        yield* counting();
      },
    ],
  ])('does not break off an update when %s and a teardown throws', (_, coroutine) => {
    watch(fromCoroutine(coroutine, game)).subscription.add(() => {
      throw new Error('in teardown');
    });
    const neighbour = watch(fromCoroutine(counting, game));
    expect(() => update(2)).toThrow('in teardown');
    update(1);
    expect(neighbour.seen).toEqual([1, 2, 3]);
  });
});

describe('a started generator', () => {
  it('is one run, which its subscribers share', () => {
    const stream = fromCoroutine(counting(2, 'last'), game);
    const early = watch(stream);
    update(1);
    const late = watch(stream);
    update(2);
    expect([early.seen, late.seen, watch(stream).seen]).toEqual([
      [1, 2, 'last', '|'],
      [2, 'last', '|'],
      ['|'],
    ]);
    expect(steps).toEqual([1, 2, 'ended']);
  });

  it('is cancelled when the last subscriber leaves', () => {
    const stream = fromCoroutine(counting(), game);
    const [a, b] = [watch(stream), watch(stream)];
    a.subscription.unsubscribe();
    update(1);
    b.subscription.unsubscribe();
    expect([steps, game.isEmpty(), watch(stream).seen]).toEqual([[1, 'ended'], true, ['|']]);
  });

  it('waits while all its subscribers are paused', () => {
    const stream = fromCoroutine(counting(), game);
    const gate = new Gate();
    gate.pause();
    watch(stream, { gate });
    update(3);
    expect(steps).toEqual([]);
    const eager = watch(stream);
    update(2);
    expect(eager.seen).toEqual([1, 2]);
  });
});

describe('the scheduler', () => {
  function* timed() {
    function* sleep(time) {
      return yield time;
    }
    yield* wait(timer(20));
    yield yield* all([sleep(15), sleep(30)]);
  }

  it("is its own, else the subscription's", () => {
    const other = new CooperativeScheduler();
    const own = watch(fromCoroutine(counting, game), { scheduler: other });
    const given = watch(fromCoroutine(counting), { scheduler: other });
    other.update();
    expect([own.seen, given.seen]).toEqual([[], [1]]);
  });

  it('is the default otherwise, with nothing produced ahead of for await', async () => {
    for await (const value of fromCoroutine(counting)) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (value === 2) break;
    }
    expect(steps).toEqual([1, 2, 'ended']);
  });

  it('serves wait and children, whose instructions are not emitted', () => {
    const { seen } = watch(fromCoroutine(timed, game));
    update(7);
    expect(seen).toEqual([[15, 30], '|']);
  });

  it('can be any scheduler', () => {
    const clock = new VirtualTimeScheduler();
    const { seen } = watch(fromCoroutine(timed, clock));
    clock.start();
    expect([seen, clock.now()]).toEqual([[[15, 30], '|'], 50]);
  });

  it('can run work at once, without growing the stack', () => {
    const { seen } = watch(fromCoroutine(counting, immediateScheduler).pipe(take(20_000)));
    expect([seen.length, steps.at(-1)]).toEqual([20_001, 'ended']);
  });
});

it('says what is wrong with its arguments', () => {
  expect(() => fromCoroutine([1])).toThrow('fromCoroutine: coroutine must be a function or a generator');
  expect(() => fromCoroutine(counting, 5)).toThrow('fromCoroutine: scheduler must be an object');
  expect(watch(fromCoroutine(() => 5)).seen).toEqual([
    "# fromCoroutine: the function's result must be a generator, got 5",
  ]);
  expect(watch(fromCoroutine(async function* () {})).seen[0]).toMatch('cannot be an async generator');
});

import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { lifetime, onNext, TestScheduler, verify } from '@weirx/testing';
import { describe, expect, it, vi } from 'vitest';

const quick = { timeout: 0 };
const lineOf = (error) =>
  Number(/:(\d+):\d+\)?$/.exec(error.stack.split('\n').find((line) => /^\s+at /.test(line)))![1]);

describe('verify', () => {
  it('plays demand, time and cancellation', async () => {
    const [pulled, ended] = [vi.fn(), vi.fn()];
    await verify(
      w.range(1, 100).pipe(
        w.tap((x) => pulled(x)),
        w.finalize(ended),
      ),
    )
      .expectNothing()
      .request(2)
      .expectNext(1, 2)
      .expectNothing()
      .advance(100)
      .do(() => expect(ended).not.toHaveBeenCalled())
      .cancel()
      .do(() => expect(ended).toHaveBeenCalledOnce());
    expect(pulled.mock.calls).toEqual([[1], [2]]);
  });

  it('moves virtual time, and settles promises in it', async () => {
    const stream = w.interval(1000).pipe(
      w.concatMap(async (n) => ({ n })),
      w.delay(1),
      w.take(2),
    );
    await verify(stream)
      .request()
      .expectNothing(1000)
      .advance(1)
      .expectNext({ n: 0 })
      .advance(1000)
      .expectNext({ n: 1 })
      .expectComplete();
  });

  it('keeps what a source that cannot wait sends, until it is requested', async () => {
    const subject = new Subject<string>();
    await verify(subject)
      .do(() => (subject.next('a'), subject.error(new RangeError('x'))))
      .expectNothing()
      .request(1)
      .expectNext('a')
      .expectError(new RangeError('x'));
  });

  it('expects any error, or one of a class', async () => {
    await verify(w.throwError(() => 1)).expectError();
    await verify(w.EMPTY.pipe(w.first())).expectError(w.EmptyError);
  });

  it('waits for real work', async () => {
    await verify(new Promise((resolve) => setTimeout(resolve, 20, 'done')))
      .request(1)
      .expectNext('done')
      .expectComplete();
  });

  it("runs on a test's own scheduler, and cancels at its end", async () => {
    const scheduler = new TestScheduler();
    const cold = scheduler.createColdObservable(onNext(10, 'a'));
    await verify(cold, { scheduler }).advance(5).request(1).advance(15).expectNext('a');
    expect(cold.subscriptions).toEqual([
      lifetime(0, 20, { paused: 0, resumed: 5 }, { paused: 10, resumed: Infinity }),
    ]);
  });

  it.each([
    [() => verify(w.of(1)).request(1).expectNext(2), 'expected the value 2, got the value 1 at time 0'],
    [
      () => verify(w.of(1)).expectNext(1),
      'expected the value 1, got nothing by time 0; no value is requested',
    ],
    [
      () => verify(w.timer(9), quick).request().advance(8).expectNext(0),
      'got nothing by time 8; the next task is due at 9',
    ],
    [() => verify(w.timer(9)).request().expectNothing(20), 'expected nothing, got the value 0 at time 9'],
    [() => verify(w.EMPTY).expectNothing(), 'expected nothing, got completion'],
    [() => verify(w.EMPTY).expectComplete().expectComplete(), 'the subscription has ended'],
    [() => verify(w.NEVER, { timeout: 10 }).expectComplete(), 'expected completion, got nothing'],
    [() => verify(w.EMPTY).expectError(), 'expected an error, got completion'],
    [
      () => verify(w.throwError(() => 'x')).expectError(TypeError),
      'expected an error of class TypeError, got the error "x"',
    ],
    [() => verify(w.throwError(() => 'x')).expectError(undefined), 'expected the error undefined'],
    [() => verify(w.of(1, 2)).request(2).expectNext(1).cancel(), 'expected nothing more, got the value 2'],
    [() => verify(w.throwError(() => 'x')).request(1), 'expected nothing more, got the error "x"'],
  ] as [() => PromiseLike<void>, string][])('fails script %#', async (script, message) => {
    await expect(Promise.resolve(script())).rejects.toThrow(message);
  });

  it("gives up waiting even under the runner's fake timers", async () => {
    vi.useFakeTimers();
    try {
      await expect(Promise.resolve(verify(w.NEVER, { timeout: 5 }).expectComplete())).rejects.toThrow(
        'got nothing',
      );
    } finally {
      vi.useRealTimers();
    }
  });

  it('fails from the line of the step, and unsubscribes', async () => {
    const ended = vi.fn();
    const script = verify(w.range(1, 9).pipe(w.finalize(ended))).request(2);
    const above = new Error();
    script.expectNext(7);
    expect(lineOf(await script.then(undefined, (error) => error))).toBe(lineOf(above) + 1);
    expect(ended).toHaveBeenCalledOnce();
  });

  it('refuses bad steps, and steps that come too late', async () => {
    const script = verify(w.NEVER);
    expect(() => script.request(0)).toThrow('request: count must be a positive integer, got 0');
    expect(() => script.advance(-1)).toThrow('advance: duration must be');
    expect(() => (script as any).expectNext()).toThrow('at least one');
    expect(() => verify(3 as any)).toThrow('verify: source');
    await script;
    expect(() => script.cancel()).toThrow('cancel: the script has started');
  });
});

it('rests between looks while it waits for real work', async () => {
  const scheduler = new TestScheduler();
  const look = vi.spyOn(scheduler, 'advanceTo');
  await expect(verify(w.NEVER, { scheduler, timeout: 100 }).expectComplete()).rejects.toThrow('got nothing');
  // A slow machine only makes the looks fewer.
  expect(look.mock.calls.length).toBeLessThan(110);
});

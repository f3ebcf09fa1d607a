import { CooperativeScheduler, wait } from '@weirx/cooperative';
import { EMPTY, EmptyError, of, range, throwError, timer } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';

function waitingFor(input) {
  const game = new CooperativeScheduler();
  const log = [];
  const task = game.schedule(function* () {
    try {
      log.push(yield* wait(input), game.now());
    } catch (error) {
      log.push({ error });
    }
  });
  game.update();
  return { game, log, task };
}

it('gives the first value in the next update, and unsubscribes at once', () => {
  const keys = new Subject();
  const { game, log } = waitingFor(keys);
  game.update(10);
  expect(game.isEmpty()).toBe(false);
  keys.next('a');
  keys.next('b');
  expect([log, keys.observed]).toEqual([[], false]);
  game.update(10);
  expect([log, game.isEmpty()]).toEqual([['a', 10], true]);
});

it('runs the stream on the game clock, and resumes at the time of its value', () => {
  const { game, log } = waitingFor(timer(25));
  game.update(100);
  expect(log).toEqual([0, 25]);
});

it('stops an endless synchronous source', () => {
  const { game, log } = waitingFor(range(7, Infinity));
  game.update();
  expect(log).toEqual([7, 0]);
});

it('resumes once an update, however soon the value comes', () => {
  const game = new CooperativeScheduler();
  let rounds = 0;
  game.schedule(function* () {
    for (;;) yield* wait(++rounds % 2 ? of(1) : timer(1));
  });
  for (let frame = 0; frame < 4; frame++) game.update(100);
  expect(rounds).toBe(4);
});

it('waits for a promise', async () => {
  const kept = waitingFor(Promise.resolve('value'));
  const broken = waitingFor(Promise.reject('reason'));
  await Promise.resolve();
  kept.game.update();
  broken.game.update();
  expect([kept.log, broken.log]).toEqual([['value', 0], [{ error: 'reason' }]]);
});

it.each([
  [throwError(() => 'boom'), 'boom'],
  [EMPTY, new EmptyError()],
])('throws into the coroutine when there is no value (%#)', (input, error) => {
  const { game, log } = waitingFor(input);
  game.update();
  expect(log).toEqual([{ error }]);
});

it('unsubscribes when the coroutine is cancelled', () => {
  const keys = new Subject();
  const { game, task } = waitingFor(keys);
  task.unsubscribe();
  expect([keys.observed, game.isEmpty()]).toEqual([false, true]);
});

it('says what is wrong with its use', () => {
  expect(() => wait(5)).toThrow(/^wait: input must be an Observable, promise.*got 5$/);
  expect(() => [...wait(of(1))]).toThrow('wait: works only in a coroutine');
});

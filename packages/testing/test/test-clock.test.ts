import { debounceTime, defaultScheduler, delay, firstValueFrom, interval, timer } from '@weirx/core';
import * as rx from '@weirx/rxjs';
import { BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { marbles } from '@weirx/testing';
import { describe, expect, it } from 'vitest';

const hour = 3_600_000;

function store(input, slowly) {
  const state = new BehaviorSubject('0');
  input.pipe(slowly(3)).subscribe((value) => state.next(value));
  return state;
}

describe('marbles, around code that subscribes by itself', () => {
  it.each([
    ['native', debounceTime],
    ["the drop-in's", rx.debounceTime],
  ])('runs %s operators in virtual time, so that a wrong expectation fails', async (_, slowly) => {
    const expecting = (marble) =>
      marbles(({ hot, expectObservable }) => expectObservable(store(hot('-a'), slowly)).toBe(marble));
    await expecting('0---a');
    await expect(expecting('0')).rejects.toThrow();
  });

  it('covers what is subscribed after an await, from a task, and by a loop', async () => {
    await marbles(async ({ scheduler }) => {
      await firstValueFrom(timer(hour));
      await new Promise((resolve) => timer(hour).subscribe(() => timer(hour).subscribe(resolve)));
      await timer(hour).forEach(() => {});
      for await (const tick of interval(hour)) if (tick === 1) break;
      expect(scheduler.now()).toBe(6 * hour);
    });
  });

  it('covers a store that was made before the test, and the window of a replay', async () => {
    const input = new Subject();
    const state = store(input, delay);
    await marbles(async ({ expectObservable, sleep }) => {
      const recent = new ReplaySubject(Infinity, hour);
      expectObservable(state).toBe('0---a');
      recent.next('old');
      await sleep(1);
      input.next('a');
      await sleep(hour);
      recent.next('new');
      expect(await firstValueFrom(recent)).toBe('new');
    });
  });

  it('keeps concurrent tests apart, and leaves real time to the rest', async () => {
    const timeOf = (duration) =>
      marbles(async ({ scheduler }) => {
        await outside;
        for (let round = 0; round < 3; round++) await firstValueFrom(timer(duration));
        expect(scheduler.now()).toBe(3 * duration);
      });
    const outside = Promise.resolve()
      .then(() => firstValueFrom(timer(1)))
      .then(() => defaultScheduler.now());
    await Promise.all([timeOf(hour), timeOf(7)]);
    expect(await outside).toBeGreaterThan(Date.UTC(2020));
  });

  it('says how to end a subscription that never would', async () => {
    const polling = marbles(() => void interval(1).subscribe(), { maxTasks: 10 });
    await expect(polling).rejects.toThrow('unsubscribe');
  });
});

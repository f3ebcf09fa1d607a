import { concatMap, delay, Gate, interval, map, of, take, throwError } from '@weirx/core';
import { lifetime, onComplete, onError, onNext, TestScheduler } from '@weirx/testing';
import { describe, expect, it } from 'vitest';

describe('TestScheduler', () => {
  it('shows a hot observable from 200 to 1000', () => {
    const scheduler = new TestScheduler();
    const hot = scheduler.createHotObservable(
      onNext(150, 1),
      onNext(210, 2),
      onNext(999, 3),
      onNext(1001, 4),
    );
    const { messages } = scheduler.start(() => hot.pipe(map((x) => x * 10)));
    expect(messages).toStrictEqual([onNext(210, 20), onNext(999, 30)]);
    expect(hot.subscriptions).toStrictEqual([lifetime(200, 1000)]);
  });

  it('plays a cold observable from each subscription', () => {
    const scheduler = new TestScheduler();
    const cold = scheduler.createColdObservable([onNext(10, 'a'), onComplete(20)]);
    const { messages } = scheduler.start(() => of(1, 2).pipe(concatMap(() => cold)));
    expect(messages).toEqual([onNext(210, 'a'), onNext(230, 'a'), onComplete(240)]);
    expect(cold.subscriptions).toEqual([lifetime(200, 220), lifetime(220, 240)]);
  });

  it('reaches timed operators without being passed to them', () => {
    const { messages } = new TestScheduler().start(() => interval(50).pipe(take(2), delay(5)));
    expect(messages).toEqual([onNext(255, 0), onNext(305, 1), onComplete(305)]);
  });

  it('creates, subscribes and disposes when told to', () => {
    const scheduler = new TestScheduler();
    let createdAt;
    const create = () => ((createdAt = scheduler.now()), interval(10));
    const { messages } = scheduler.start(create, { created: 5, subscribed: 7, disposed: 30 });
    expect([createdAt, messages, scheduler.pending]).toEqual([5, [onNext(17, 0), onNext(27, 1)], 0]);
    expect(new TestScheduler().start(() => throwError(() => 'x'), { subscribed: 0 }).messages).toEqual([
      onError(0, 'x'),
    ]);
  });

  it('can be driven by hand, and notes pauses', () => {
    const scheduler = new TestScheduler();
    const cold = scheduler.createColdObservable(onNext(10, 'a'), onError(50, 'x'));
    const observer = scheduler.createObserver();
    const gate = new Gate();
    cold.subscribe(observer, { gate });
    scheduler.advanceTo(10);
    expect([observer.messages, cold.subscriptions]).toEqual([[onNext(10, 'a')], [lifetime(0)]]);
    for (const [act, duration] of [
      ['pause', 0],
      ['resume', 5],
      ['pause', 5],
      ['resume', 0],
      ['pause', 5],
      ['resume', 0],
    ] as const) {
      gate[act]();
      scheduler.advanceBy(duration);
    }
    scheduler.start();
    expect(cold.subscriptions).toStrictEqual([lifetime(0, 50, { paused: 15, resumed: 25 })]);
  });

  it('refuses what can never work', () => {
    const scheduler = new TestScheduler();
    expect(() => scheduler.start(() => of(1), { disposed: 150 })).toThrow(
      'disposed must be no earlier than subscribed (200), got 150',
    );
    expect(() => scheduler.start(() => 3 as any)).toThrow("start: create's result");
    expect(() => scheduler.createHotObservable('a' as any)).toThrow('createHotObservable: a record must be');
    expect(() => scheduler.createColdObservable(onNext(NaN, 1))).toThrow("a record's time must be a number");
  });
});

import { NEVER, Observable, of, Subscriber, Subscription, timer, mergeMap } from '@weirx/core';
import { getEventListeners } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { isCollected, signalsOf } from '../fixtures/probes.js';

describe('Subscription', () => {
  it('is released by `using`', () => {
    const teardown = vi.fn();
    {
      using _subscription = new Observable(() => teardown).subscribe();
      expect(teardown).not.toHaveBeenCalled();
    }
    expect(teardown).toHaveBeenCalledOnce();
  });

  it.each([0, 1, 2])('forgets the removed teardown at %i, whatever its kind', (removed) => {
    for (const make of [(run) => run, (run) => new Subscription(run), (run) => ({ unsubscribe: run })]) {
      const ran = [];
      const parent = new Subscription();
      const teardowns = [0, 1, 2].map((index) => make(() => ran.push(index)));
      for (const teardown of teardowns) parent.add(teardown);
      parent.remove(teardowns[removed]);
      parent.unsubscribe();
      expect(ran).toEqual([0, 1, 2].filter((index) => index !== removed));
    }
  });

  it('lets a child have several parents, and leave them all when it ends', async () => {
    const parents = [new Subscription(), new Subscription(), new Subscription()];
    const teardown = vi.fn();
    const reference = new WeakRef(new Subscription(teardown));
    for (const parent of parents) parent.add(reference.deref());
    parents[1].unsubscribe();
    expect(teardown).toHaveBeenCalledOnce();
    expect(await isCollected(reference)).toBe(true);
    expect(parents.map((parent) => parent.closed)).toEqual([false, true, false]);
  });

  it('removes a child from its second parent, however often it was added', () => {
    const [first, second, child] = [new Subscription(), new Subscription(), new Subscription()];
    first.add(child);
    second.add(child);
    second.add(child);
    second.remove(child);
    second.unsubscribe();
    expect(child.closed).toBe(false);
  });
});

describe('subscribe', () => {
  it('takes three callbacks, any of them null', () => {
    const complete = vi.fn();
    of(1).subscribe(null, null, complete);
    expect(complete).toHaveBeenCalledOnce();
  });

  it('calls an observer as methods, and uses a Subscriber as it is', () => {
    const observer = {
      seen: [],
      next(value) {
        this.seen.push(value);
      },
    };
    const subscriber = new Subscriber(observer);
    expect(of(1).subscribe(subscriber)).toBe(subscriber);
    expect(observer.seen).toEqual([1]);
  });

  it("hands the subscription's scheduler to inner streams", () => {
    const delays = [];
    const scheduler = { now: () => 0, schedule: (_task, delay) => (delays.push(delay), new Subscription()) };
    signalsOf(of(5, 7).pipe(mergeMap((n) => timer(n))), { scheduler });
    expect(delays).toEqual([5, 7]);
  });

  it('ends with its signal, and never starts under an aborted one', () => {
    const controller = new AbortController();
    const teardown = vi.fn();
    const producer = vi.fn(() => teardown);
    const subscribe = () => new Observable(producer).subscribe({}, { signal: controller.signal });
    subscribe();
    controller.abort();
    expect(teardown).toHaveBeenCalledOnce();
    expect(subscribe().closed).toBe(true);
    expect(producer).toHaveBeenCalledOnce();
  });

  it('leaves no listener on a signal that outlives it', () => {
    const { signal } = new AbortController();
    NEVER.subscribe({}, { signal }).unsubscribe();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('gives the producer a signal that aborts at the end', () => {
    let producer;
    const subscription = new Observable((subscriber) => void (producer = subscriber)).subscribe();
    const { signal } = producer;
    expect([signal.aborted, producer.signal]).toEqual([false, signal]);
    subscription.unsubscribe();
    expect(signal.aborted).toBe(true);
  });
});

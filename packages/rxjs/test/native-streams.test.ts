import * as core from '@weirx/core';
import * as multicast from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import * as subjects from '@weirx/subjects';
import { expect, test } from 'vitest';

test('instanceof holds both ways', () => {
  const engine = { ...core, ...subjects, ...multicast };
  const given = {
    Observable: [],
    Subscription: [],
    Subscriber: [],
    Subject: [],
    BehaviorSubject: [0],
    ReplaySubject: [],
    AsyncSubject: [],
    ConnectableObservable: [rx.NEVER],
    EmptyError: [],
    TimeoutError: [],
  };
  for (const [name, args] of Object.entries(given)) {
    expect(new rx[name](...args), name).toBeInstanceOf(engine[name]);
    expect(new engine[name](...args), name).toBeInstanceOf(rx[name]);
  }
  expect(new subjects.Subject()).not.toBeInstanceOf(rx.BehaviorSubject);
  expect(null).not.toBeInstanceOf(rx.Subject);
});

test('for await holds the source back, through a subclass of Subscriber too', async () => {
  let made = 0;
  const numbers = rx.range(1e6).pipe(
    rx.tap(() => made++),
    rx.map(String),
  );
  for await (const value of numbers.lift({
    call: (down, source) => source.subscribe(new rx.Subscriber(down)),
  })) {
    if (value === '2') break;
  }
  expect(made).toBe(3);
});

test("timed operators take the subscription's scheduler, unless they have their own", () => {
  const scheduler = new VirtualTimeScheduler();
  const seen = [];
  rx.merge(
    rx.interval(10).pipe(rx.delay(5), rx.bufferTime(20), rx.take(1), rx.repeat({ count: 2, delay: 100 })),
    rx.animationFrames().pipe(rx.take(1), rx.mapTo('frame')),
    rx.timer(1, new rx.VirtualTimeScheduler()),
  )
    .pipe(rx.timestamp())
    .subscribe(({ timestamp, value }) => seen.push([timestamp, value]), { scheduler });
  scheduler.start();
  expect(seen).toEqual([
    [16, 'frame'],
    [20, [0]],
    [140, [0]],
  ]);
});

test('a signal unsubscribes, and native operators mix in', () => {
  const controller = new AbortController();
  const subject = new rx.Subject();
  const seen = [];
  subject.pipe(core.lines(), rx.map(Number)).subscribe((n) => seen.push(n), { signal: controller.signal });
  subject.next('1\n2\n');
  controller.abort();
  expect([seen, subject.observed]).toEqual([[1, 2], false]);
});

test('simple operators are fused, on a piped subject too', () => {
  const subject = new rx.Subject();
  const consumer = subject
    .pipe(rx.filter(Boolean), rx.map(String), rx.scan(Math.max), rx.tap(rx.noop), rx.skip(1), rx.take(5))
    .subscribe();
  // The subject's subscriber is linked straight to the consumer.
  expect(Object.values(subject.observers[0])).toContain(consumer);
});

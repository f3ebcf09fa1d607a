import * as core from '@weirx/core';
import {
  ArrayObservable,
  ArraySubscription,
  BehaviorSubject,
  Observable,
  Observer,
  PublishSubject,
  Subscription,
  TestObserver,
} from '@weirx/ports/rxsmalltalk';
import { describe, expect, test } from 'vitest';
import { script, trace } from './trace.js';

class Idle<T> extends TestObserver<T> {
  completions = 0;
  override onSubscribe() {}
  override onComplete() {
    super.onComplete();
    this.completions++;
  }
}

class CountSubscription extends Subscription<number, number> {
  sent = 0;
  override request(count: number) {
    for (; count > 0 && this.sent < this.data && !this.cancelled; count--) this.observer.onNext(++this.sent);
    if (this.sent === this.data) this.complete();
  }
}

class Count extends Observable<number> {
  last?: CountSubscription;
  override subscribe(observer: any) {
    observer.onSubscribe((this.last = new CountSubscription(observer, 5)));
    return this.last;
  }
}

describe.each([
  ['range', () => Observable.range(1, 5)],
  ['array', () => Observable.array([1, 2, 3, 4, 5])],
  ['a chain', () => Observable.fromArray([0, 1, 2, 3, 4]).collect((n) => n + 1)],
  [
    'create',
    () =>
      Observable.create((emitter) => {
        [1, 2, 3, 4, 5].forEach((n) => emitter.onNext(n));
        emitter.onComplete();
      }),
  ],
  ['a new kind of source', () => new Count()],
  ['a chain on a new kind of source', () => new Count().map((n) => n)],
])('%s', (_, make) => {
  test('gives exactly what is requested, and completes with the last value, once', () => {
    const observer = new Idle();
    const subscription = make().subscribe(observer);
    subscription.request(0);
    expect(observer.data).toEqual([]);
    subscription.request(2);
    expect(observer.data).toEqual([1, 2]);
    subscription.request(2);
    expect([observer.data, observer.isCompleted]).toEqual([[1, 2, 3, 4], false]);
    subscription.request(1);
    expect([observer.dataAt(5), observer.isCompleted, subscription.completed]).toEqual([5, true, true]);
    subscription.request(1);
    expect(observer.completions).toBe(1);
  });

  test('returns the subscription that onSubscribe got', () => {
    const observer = new TestObserver();
    const subscription = make().subscribe(observer);
    expect(subscription).toBeInstanceOf(Subscription);
    expect(subscription).toBe(observer.subscription);
    expect([observer.data, observer.dataAt(1), observer.isError]).toEqual([[1, 2, 3, 4, 5], 1, false]);
  });

  test('cancel stops everything, completion included', () => {
    class Leaving extends TestObserver<number> {
      override onNext(value: number) {
        if (value === 5) this.cancel();
      }
    }
    const observer = new Leaving();
    expect(make().subscribe(observer as any).cancelled).toBe(true);
    expect(observer.isCompleted).toBe(false);
  });

  test('an exception out of onNext cancels and arrives in onError', () => {
    class Failing extends TestObserver<number> {
      override onNext(value: number) {
        super.onNext(value);
        if (value === 2) throw RangeError;
      }
    }
    const observer = new Failing();
    expect(make().subscribe(observer as any).cancelled).toBe(true);
    expect([observer.data, observer.error, observer.isCompleted]).toEqual([[1, 2], RangeError, false]);
  });
});

test('empty and raise end on any request, and not before', () => {
  for (const count of [0, 1]) {
    const observers = [
      Observable.empty(),
      Observable.array([]),
      Observable.raise('e'),
      Observable.never(),
    ].map((stream) => {
      const observer = new Idle();
      stream.subscribe(observer);
      return observer;
    });
    expect(observers.some((observer) => observer.isCompleted || observer.isError)).toBe(false);
    observers.forEach((observer) => observer.request(count));
    expect(observers.map((observer) => observer.error ?? observer.isCompleted)).toEqual([
      true,
      true,
      'e',
      false,
    ]);
  }
});

test('a request from inside onNext keeps the stack flat', () => {
  class OneByOne extends Observer<unknown> {
    seen = 0;
    override onSubscribe() {
      this.request(1);
    }
    override onNext() {
      this.seen++;
      this.request(1);
    }
  }
  for (const stream of [Observable.array(new Array(50_000)), Observable.range(1, 50_000)]) {
    const observer = new OneByOne();
    stream.subscribe(observer);
    expect(observer.seen).toBe(50_000);
  }
});

test('a bad request is an error', () => {
  const observer = new Idle();
  Observable.just(1).subscribe(observer).request(-1);
  expect(observer.error).toEqual(new RangeError('request: count must be an integer from 0 up, got -1'));
});

test('a subclass may mark itself completed before it says so', () => {
  const observer = new TestObserver();
  const subscription = new Subscription(observer, null);
  subscription.completed = true;
  subscription.observer.onComplete();
  expect(observer.isCompleted).toBe(true);
});

test('the base classes are the model', () => {
  const observer = new TestObserver();
  const subscription = new Subscription(observer, 'data');
  subscription.request(1);
  expect([subscription.data, subscription.cancelled, subscription.completed, observer.data]).toEqual([
    'data',
    false,
    false,
    [],
  ]);
  expect(Observable.array([1])).toBeInstanceOf(ArrayObservable);
  expect(new ArrayObservable([1]).subscribe()).toBeInstanceOf(ArraySubscription);
});

test('a pause and cancellation reach a new kind of source', () => {
  const source = new Count();
  const gate = new core.Gate();
  core
    .from(source)
    .subscribe((n) => n === 2 && gate.pause(), { gate })
    .unsubscribe();
  expect([source.last!.sent, source.last!.cancelled]).toEqual([2, true]);
});

test("a subject's values wait for their request", () => {
  const subject = new PublishSubject<number>();
  const observer = new Idle<number>();
  subject.subscribe(observer);
  Observable.range(1, 3).subscribe(subject);
  observer.request(2);
  expect([observer.data, observer.isCompleted]).toEqual([[1, 2], false]);
  expect(trace(new BehaviorSubject(4))).toBe('4');
});

test("has Smalltalk's words", () => {
  expect(
    trace(
      Observable.range(1, 6)
        .select((n) => n > 1)
        .reject((n) => n === 3)
        .inject(1, (a, b) => a * b),
    ),
  ).toBe('240 |');
  expect(trace(Observable.from(script('1 2@5 3@20 |@40')).debounce(10).delay(1).asArray())).toBe(
    '[2,3]@41 |@41',
  );
  expect(trace(Observable.range(3, 2))).toBe('|');
});

test.each([
  ['range', Observable.range(1, 3)],
  ['array', Observable.array([1, 2, 3])],
])('%s sends an observer with no onSubscribe only what is requested', (_, source) => {
  const seen: number[] = [];
  const subscription = source.subscribe({ onNext: (value) => seen.push(value) });
  expect(seen).toEqual([]);
  subscription.request(2);
  expect(seen).toEqual([1, 2]);
});

test('just takes two values, and refuses more', () => {
  const observer = new TestObserver();
  Observable.just(1, null).subscribe(observer);
  expect(observer.data).toEqual([1, null]);
  expect(() => (Observable as any).just(1, 2, 3)).toThrow(/^just: this form is not supported; .* use of$/);
});

test('a window keeps its values until they are requested', () => {
  const windows = new TestObserver<Observable<number>>();
  Observable.range(1, 4).window(2).subscribe(windows);
  const seen: number[] = [];
  windows
    .dataAt(2)!
    .subscribe({ onNext: (n) => seen.push(n) })
    .request(1);
  expect([windows.data.length, windows.isCompleted, seen]).toEqual([2, true, [3]]);
});

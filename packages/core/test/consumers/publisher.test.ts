import { AsyncLocalStorage } from 'node:async_hooks';
import * as rx from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, vi } from 'vitest';
import {
  countingGenerator,
  isCollected,
  onDemand,
  reportedErrors,
  signalsOf,
  throwing,
} from '../fixtures/probes.js';

const { fromPublisher, of, range, toPublisher } = rx;

describe('toPublisher', () => {
  it('calls onSubscribe first, and lets it return before any value', () => {
    const log = [];
    toPublisher(of(1)).subscribe({
      onSubscribe: ({ request }) => {
        request(1);
        log.push('subscribed');
      },
      onNext: (value) => log.push(value),
    });
    expect(log).toEqual(['subscribed', 1]);
  });

  it('never sends more than was requested, even from a source that cannot wait', () => {
    const subject = new Subject();
    const consumer = onDemand(subject);
    consumer.request(2);
    for (const value of 'abcd') subject.next(value);
    subject.error('x');
    expect(consumer.log).toEqual(['a', 'b']);
    consumer.request(2);
    expect(consumer.log).toEqual(['a', 'b', 'c', 'd', 'error: x']);
  });

  it('takes request from inside onNext without growing the stack', () => {
    const consumer = onDemand(range(0, 200_000), (_value, { request }) => request(1));
    consumer.request(1);
    expect([consumer.log.length, consumer.log.at(-1)]).toEqual([200_001, 'complete']);
  });

  it.each([0, -1, NaN, 1.5])('answers request(%d) with onError, and cancels', (count) => {
    const subject = new Subject();
    const consumer = onDemand(subject);
    subject.next('waiting');
    consumer.request(count);
    expect(consumer.log).toEqual([`error: request: count must be a positive integer, got ${count}`]);
    expect(subject.observed).toBe(false);
  });

  it('does not start the source after a bad request or a cancel inside onSubscribe', () => {
    const producer = vi.fn();
    const publisher = toPublisher(new rx.Observable(producer));
    publisher.subscribe({ onSubscribe: ({ cancel }) => cancel() });
    publisher.subscribe({ onSubscribe: ({ request }) => request(0), onError() {} });
    expect(producer).not.toHaveBeenCalled();
  });

  it('answers a bad request inside onSubscribe once that has returned', () => {
    const log = [];
    toPublisher(of(1)).subscribe({
      onSubscribe: ({ request }) => {
        request(0);
        log.push('subscribed');
      },
      onError: (error) => log.push(error.name),
    });
    expect(log).toEqual(['subscribed', 'RangeError']);
  });

  it.each([
    ['cancel', ({ cancel }) => cancel()],
    ['a request that reaches the end', ({ request }) => request(5)],
    ['a bad request', ({ request }) => request(0)],
  ])('reports a teardown that throws under %s, which returns', (_, act) => {
    const reported = reportedErrors();
    act(onDemand(of(1, 2).pipe(rx.finalize(throwing('teardown')))));
    expect(reported.map(({ errors }) => errors[0].message)).toEqual(['teardown']);
  });

  it('adds demand up, and saturates', () => {
    const subject = new Subject();
    const [counted, saturated] = [onDemand(subject), onDemand(subject)];
    counted.request(1);
    counted.request(2);
    for (const count of [Number.MAX_SAFE_INTEGER, Number.MAX_VALUE, Infinity]) saturated.request(count);
    for (const value of 'abcde') subject.next(value);
    expect([counted.log.join(''), saturated.log.join('')]).toEqual(['abc', 'abcde']);
  });

  it('needs no demand for a terminal signal', () => {
    const exact = onDemand(of(1, 2));
    exact.request(2);
    expect(exact.log).toEqual([1, 2, 'complete']);
    expect(onDemand(rx.EMPTY).log).toEqual(['complete']);
    expect(onDemand(rx.throwError(() => 'x')).log).toEqual(['error: x']);
  });

  it('is silent after cancel, even from inside onNext', () => {
    const subject = new Subject();
    const consumer = onDemand(subject, (_value, { cancel }) => cancel());
    subject.next(1);
    subject.next(2);
    subject.complete();
    consumer.request(5);
    consumer.request(0);
    expect(consumer.log).toEqual([1]);
  });

  it('keeps neither the subscriber nor waiting values after cancel', async () => {
    const subject = new Subject();
    let subscription;
    const keep = (given) => (subscription = given);
    const references = [new WeakRef({ onSubscribe: keep }), new WeakRef({})];
    toPublisher(subject).subscribe(references[0].deref());
    subject.next(references[1].deref());
    expect(await isCollected(references[0], 1)).toBe(false);
    subscription.cancel();
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
    subscription.request(1);
  });

  it('cancels a subscriber that throws, and reports it', () => {
    const reported = reportedErrors();
    const endless = countingGenerator();
    onDemand(rx.from(endless), throwing('onNext')).request(Infinity);
    expect([reported[0].message, endless.pulled, endless.closed]).toEqual(['onNext', 1, true]);
  });

  it('ends with an OverflowError after 1,048,576 waiting values', () => {
    const consumer = onDemand(
      new rx.Observable((subscriber) => {
        while (!subscriber.closed) subscriber.next(0);
      }),
    );
    consumer.request(Infinity);
    expect(consumer.log.length).toBe(1_048_577);
    expect(consumer.log.at(-1)).toMatch(/toPublisher: 1048576 values are waiting.*backpressure\(/);
  });
});

describe('fromPublisher', () => {
  it('passes demand and cancellation through', () => {
    const endless = countingGenerator();
    const consumer = onDemand(fromPublisher(toPublisher(rx.from(endless))));
    consumer.request(3);
    consumer.cancel();
    expect([consumer.log, endless.pulled, endless.closed]).toEqual([[0, 1, 2], 3, true]);
  });

  it('passes the end on', () => {
    expect(signalsOf(fromPublisher(toPublisher(of(1))))).toEqual([1, 'complete']);
    expect(signalsOf(fromPublisher(toPublisher(rx.throwError(() => 'x'))))).toEqual(['error: x']);
  });

  it('asks for a safe integer when nothing can pause it', () => {
    const request = vi.fn();
    fromPublisher({
      subscribe: (subscriber) => subscriber.onSubscribe({ request, cancel() {} }),
    }).subscribe();
    expect(request.mock.calls).toEqual([[Number.MAX_SAFE_INTEGER]]);
  });

  it.each(['onError', 'onComplete'])('reports a teardown that throws under %s, which returns', (signal) => {
    const reported = reportedErrors();
    let subscriber;
    signalsOf(
      fromPublisher({ subscribe: (given) => (subscriber = given) }).pipe(rx.finalize(throwing('teardown'))),
    );
    subscriber.onSubscribe({ request() {}, cancel() {} });
    subscriber[signal]('x');
    expect(reported.map(({ errors }) => errors[0].message)).toEqual(['teardown']);
  });

  it('keeps the stack flat for a publisher that answers inside request', () => {
    const naive = {
      subscribe: (subscriber) => subscriber.onSubscribe({ request: () => subscriber.onNext(0), cancel() {} }),
    };
    const consumer = onDemand(fromPublisher(naive));
    consumer.request(100_000);
    expect(consumer.log.length).toBe(100_000);
  });
});

it('a value that has waited for demand comes in the async context in which it arrived', () => {
  const user = new AsyncLocalStorage();
  const [subject, users] = [new Subject(), []];
  const { request } = onDemand(subject, () => users.push(user.getStore()));
  for (const name of ['ada', 'bob']) user.run(name, () => subject.next(name));
  user.run('reader', () => request(2));
  expect(users).toEqual(['ada', 'bob']);
});

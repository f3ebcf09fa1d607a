// Where RxSwift has other rules than RxJS 7.
import {
  AsyncSubject,
  BehaviorSubject,
  Observable,
  PublishSubject,
  ReplaySubject,
} from '@weirx/ports/rxswift';
import { describe, expect, test, vi } from 'vitest';
import { rounds, script, trace } from './trace.js';

const cold = (text) => Observable.from(script(text));

describe.each<[string, (source: any) => any]>([
  ['publish()', (source) => source.publish()],
  ['replay(0)', (source) => source.replay(0)],
  ['replay(1)', (source) => source.replay(1)],
  ['replayAll()', (source) => source.replayAll()],
])('%s', (_, share) => {
  const connectable = (...scripts) => share(Observable.from(rounds(...scripts)));

  test('with refCount starts afresh after an end', () => {
    const stream = connectable('1@10 |@20', '2@10 #x@20', '3@10 |@20').refCount();
    expect([trace(stream), trace(stream.retry(2))]).toEqual(['1@10 |@20', '2@10 3@30 |@40']);
  });

  test('and forgets its values when the last subscriber has left', () => {
    const stream = connectable('1@10', '2@10').refCount();
    expect([trace(stream), trace(stream)]).toEqual(['1@10', '2@10']);
  });

  test('can be connected again', () => {
    const stream = connectable('1 |', '2 |');
    const onNext = vi.fn();
    stream.connect();
    stream.subscribe({ onNext });
    stream.connect();
    expect(onNext.mock.calls).toEqual([[2]]);
  });
});

test.each([
  [0, '|'],
  [1, '1 |'],
])("share({ replay: %i, scope: 'forever' }) does not start afresh", (replay, expected) => {
  const stream = Observable.from(rounds('1 |', '2 |')).share({ replay, scope: 'forever' });
  expect([trace(stream), trace(stream)]).toEqual(['1 |', expected]);
});

test.each<[string, any, string]>([
  ['single emits at once', cold('1@10 |@20').single(), '1@10 |@20'],
  ['and fails at a second value', cold('1@10 2@20').single(), '1@10 #SequenceError@20'],
  ['with a predicate too', cold('1@10 2@20 3@30 4@40').single((n) => n % 2 === 0), '2@20 #SequenceError@40'],
  ['or if there was none', cold('1@10 |@20').single((n) => n > 1), '#EmptyError@20'],
  [
    "retry({ when }) heeds its notifier's end at the next error",
    cold('1@5 #x@10').retry({ when: (errors) => errors.take(2) }),
    '1@5 1@15 1@25 |@30',
  ],
  ['over a synchronous source too', cold('1 #x').retry({ when: (errors) => errors.take(2) }), '1 1 1 |'],
  ['and under its old name', cold('1@5 #x@10').retryWhen((errors) => errors.take(1)), '1@5 1@15 |@20'],
])('%s', (_, stream, expected) => expect(trace(stream)).toBe(expected));

test.each<[string, () => any]>([
  ['PublishSubject', () => new PublishSubject()],
  ['BehaviorSubject', () => new BehaviorSubject({ value: 1 })],
  ['ReplaySubject', () => ReplaySubject.createUnbounded()],
  ['AsyncSubject', () => new AsyncSubject()],
])('a disposed %s fails each new subscriber, and ignores events', (_, make) => {
  const subject = make();
  const [onNext, onError] = [vi.fn(), vi.fn()];
  subject.onNext(1);
  subject.dispose();
  subject.onNext(2);
  subject.onCompleted();
  subject.subscribe({ onNext, onError });
  subject.subscribe({ onNext, onError });
  expect(onNext).not.toHaveBeenCalled();
  expect(onError.mock.calls).toMatchObject(Array(2).fill([{ name: 'ObjectUnsubscribedError' }]));
  if (subject.value) expect(() => subject.value()).toThrow('object unsubscribed');
});

test.each([
  ['#x', 'afterError onDispose'],
  ['#x@5', 'afterError onDispose'],
  ['|@5', 'afterCompleted onDispose'],
  ['1@5', 'onDispose'],
])('do over %s runs %s', (text, expected) => {
  const order = [];
  const noting = (label) => [label, () => order.push(label)];
  trace(cold(text).do(Object.fromEntries(['afterError', 'afterCompleted', 'onDispose'].map(noting))));
  expect(order.join(' ')).toBe(expected);
});

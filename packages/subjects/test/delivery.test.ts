import { map, noop, operator, Subscriber } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { logTo, reportedErrors, signalsOf, throwing } from '../../core/test/fixtures/probes.js';

describe.each([0, 100])('a subscriber with %i others ahead of it', (ahead) => {
  function crowded() {
    const subject = new Subject();
    for (let count = 0; count < ahead; count++) subject.subscribe(noop);
    return subject;
  }

  it('gets values in turn, whatever its kind', () => {
    const subject = crowded();
    const log = [];
    subject.subscribe((n) => log.push(n));
    subject.subscribe(logTo(log));
    subject.pipe(map((n) => n * 10)).subscribe((n) => log.push(n));
    subject.next(1);
    expect(log).toEqual([1, 1, 10]);
  });

  it('has its throw reported, and the next still gets the value', () => {
    const errors = reportedErrors();
    const subject = crowded();
    subject.subscribe(throwing('observer'));
    const log = signalsOf(subject);
    subject.next(1);
    expect([errors.map(({ message }) => message), log]).toEqual([['observer'], [1]]);
  });

  it("sends an operator's throw to its consumer", () => {
    const subject = crowded();
    const log = signalsOf(
      subject.pipe(operator((source, down) => void down.listen(source, throwing('operator')))),
    );
    subject.next(1);
    expect(log).toEqual(['error: operator']);
  });

  it('gets nothing while its end is being delivered', () => {
    const subject = crowded();
    const log = [];
    const subscriber = subject.subscribe(
      (n) => log.push(n),
      null,
      () => subject.next(2),
    );
    subject.next(1);
    subscriber.complete();
    expect(log).toEqual([1]);
  });

  it('is called through a next that was replaced', () => {
    const subject = crowded();
    const log = [];
    const subscriber = subject.subscribe((n) => log.push(n));
    subscriber.next = (n) => Subscriber.prototype.next.call(subscriber, n + 1);
    subject.next(1);
    expect(log).toEqual([2]);
  });
});

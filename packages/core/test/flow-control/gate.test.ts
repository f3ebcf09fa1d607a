import * as rx from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, vi } from 'vitest';
import {
  countingGenerator,
  isCollected,
  logTo,
  onDemand,
  reportedErrors,
  signalsOf,
  throwing,
} from '../fixtures/probes.js';

const { Gate, of } = rx;

function pausedGate(parent?) {
  const gate = new Gate(parent);
  gate.pause();
  return gate;
}

describe('Gate', () => {
  it('resumes waiters in order, and puts those who park during a resume first', () => {
    const gate = pausedGate();
    const log = [];
    gate.whenReady(() => {
      log.push('a');
      gate.pause();
      gate.whenReady(() => log.push('a1'));
      gate.whenReady(() => log.push('a2'));
    });
    gate.whenReady(() => log.push('b'));
    gate.resume();
    expect(log).toEqual(['a']);
    gate.resume();
    expect(log).toEqual(['a', 'a1', 'a2', 'b']);
  });

  it('stays paused for a running waiter while others have parked ahead of it', () => {
    const gate = pausedGate();
    const log = [];
    gate.whenReady(() => {
      gate.pause();
      gate.whenReady(() => log.push('inner'));
      gate.resume();
      gate.whenReady(() => log.push('outer'));
    });
    gate.resume();
    expect(log).toEqual(['inner', 'outer']);
  });

  it('is ready only when its parent is too', () => {
    const parent = pausedGate();
    const child = pausedGate(parent);
    const ready = vi.fn();
    child.whenReady(ready);
    child.resume();
    expect([child.paused, ready.mock.calls.length]).toEqual([true, 0]);
    parent.resume();
    expect([child.paused, ready.mock.calls.length]).toEqual([false, 1]);
  });

  it('skips a cancelled waiter, and survives one that throws', () => {
    const reported = reportedErrors();
    const gate = pausedGate();
    const [cancelled, last] = [vi.fn(), vi.fn()];
    gate.whenReady(cancelled).unsubscribe();
    gate.whenReady(throwing('waiter'));
    gate.whenReady(last);
    gate.resume();
    expect([cancelled.mock.calls.length, last.mock.calls.length, reported.length]).toEqual([0, 1, 1]);
  });

  it('lets a plain subscriber hold its source back', () => {
    const gate = new Gate();
    const seen = [];
    rx.range(0, Infinity).subscribe((n) => seen.push(n) % 2 === 0 && gate.pause(), { gate });
    expect(seen).toEqual([0, 1]);
    gate.resume();
    expect(seen).toEqual([0, 1, 2, 3]);
  });
});

describe('a producer', () => {
  it('is not called back after it has closed', () => {
    const gate = pausedGate();
    const ready = vi.fn();
    new rx.Observable((subscriber) => void subscriber.whenReady(ready)).subscribe({}, { gate }).unsubscribe();
    gate.resume();
    expect(ready).not.toHaveBeenCalled();
  });

  it('fails its stream by throwing when called back', () => {
    const gate = pausedGate();
    const log = signalsOf(new rx.Observable((subscriber) => void subscriber.whenReady(throwing('late'))), {
      gate,
    });
    gate.resume();
    expect(log).toEqual(['error: late']);
  });
});

describe('a pause', () => {
  it('does not let an error overtake parked values, nor make it wait for demand', () => {
    const consumer = onDemand(
      rx.merge(
        of(1, 2),
        rx.throwError(() => 'x'),
      ),
    );
    consumer.request(1);
    expect(consumer.log).toEqual([1]);
    consumer.request(1);
    expect(consumer.log).toEqual([1, 2, 'error: x']);
  });

  it('ended during a delivery resumes the source after that delivery', () => {
    const log = [];
    const consumer = onDemand(of(1, 2).pipe(rx.tap((n) => log.push(`made ${n}`))), (n, { request }) => {
      request(1);
      log.push(`handled ${n}`);
    });
    consumer.request(1);
    expect(log).toEqual(['made 1', 'handled 1', 'made 2', 'handled 2']);
  });

  it('holds back a source that starts inside a delivery', () => {
    const subject = new Subject();
    const endless = countingGenerator();
    const consumer = onDemand(
      subject.pipe(rx.mergeMap((inner) => inner)),
      (value) => value === 'go' && subject.next(endless),
    );
    consumer.request(3);
    subject.next(['go']);
    expect([consumer.log, endless.pulled]).toEqual([['go', 0, 1], 2]);
  });
});

describe('operator', () => {
  const twice = rx.operator((source, down) => {
    down.listen(source, (value) => down.next(value * 2));
  });

  it("keeps flow control and cancellation in a user's operator", () => {
    const endless = countingGenerator();
    const consumer = onDemand(rx.from(endless).pipe(twice));
    consumer.request(2);
    consumer.cancel();
    expect([consumer.log, endless.pulled, endless.closed]).toEqual([[0, 2], 2, true]);
  });

  it('keeps the scheduler', () => {
    const scheduler = { now: () => 21, schedule: () => new rx.Subscription() };
    const log = [];
    new rx.Observable((subscriber) => subscriber.next(subscriber.scheduler.now()))
      .pipe(twice)
      .subscribe(logTo(log), { scheduler });
    expect(log).toEqual([42]);
  });
});

it('a gate that is kept forgets the waiters that have left', async () => {
  const gate = pausedGate();
  gate.whenReady(() => gate.pause());
  const reference = new WeakRef(() => {});
  const wait = gate.whenReady(reference.deref());
  gate.resume();
  wait.unsubscribe();
  expect([await isCollected(reference), gate.paused]).toEqual([true, true]);
});

it('a source that is cancelled during its turn leaves the line in order', () => {
  const gate = pausedGate();
  const log = [];
  const first = of(1, 2).subscribe(
    (value) => {
      log.push(value);
      first.unsubscribe();
      gate.pause();
      gate.whenReady(() => log.push('parked meanwhile'));
    },
    { gate },
  );
  gate.whenReady(() => log.push('parked before'));
  gate.resume();
  expect(log).toEqual([1]);
  gate.resume();
  expect(log).toEqual([1, 'parked meanwhile', 'parked before']);
});

import * as rx from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { isCollected, logTo, reportedErrors, signalsOf, throwing } from '../fixtures/probes.js';

const { Observable, map, of, take } = rx;

describe('1. values, one end, then silence', () => {
  it.each([
    ['complete', [1, 'complete']],
    ['error', [1, 'error: first']],
  ])('ignores whatever follows %s', (end, expected) => {
    const unruly = new Observable((subscriber) => {
      subscriber.next(1);
      subscriber[end]('first');
      subscriber.next(2);
      subscriber.error('second');
      subscriber.complete();
    });
    expect(signalsOf(unruly)).toEqual(expected);
    expect(signalsOf(unruly.pipe(map((n) => n)))).toEqual(expected);
  });

  it('is silent after unsubscription', () => {
    let producer;
    const log = [];
    new Observable((subscriber) => void (producer = subscriber)).subscribe(logTo(log)).unsubscribe();
    producer.next(1);
    producer.complete();
    expect(log).toEqual([]);
  });
});

describe('2. linked before the source starts', () => {
  it('lets take stop an endless synchronous producer', () => {
    let produced = 0;
    const endless = new Observable((subscriber) => {
      while (!subscriber.closed) subscriber.next(produced++);
    });
    expect(
      signalsOf(
        endless.pipe(
          rx.mergeMap((n) => of(n)),
          take(2),
        ),
      ),
    ).toEqual([0, 1, 'complete']);
    expect(produced).toBe(2);
  });
});

describe('3. the terminal signal, then the teardowns', () => {
  it('runs each once, in the order added', () => {
    const log = [];
    let producer;
    const subscription = new Observable((subscriber) => {
      producer = subscriber;
      subscriber.add(() => log.push('a'));
      subscriber.add(new rx.Subscription(() => log.push('b')));
      return { unsubscribe: () => log.push('c') };
    }).subscribe(logTo(log));
    subscription.add(() => log.push('d'));
    producer.complete();
    subscription.unsubscribe();
    expect(log).toEqual(['complete', 'a', 'b', 'c', 'd']);
  });

  it('runs them all when some throw, and throws the errors together', () => {
    const last = vi.fn();
    const subscription = new Observable(() => throwing('inner'))
      .pipe(
        map((n) => n),
        rx.finalize(throwing('outer')),
      )
      .subscribe();
    subscription.add(last);
    expect(() => subscription.unsubscribe()).toThrow(
      expect.objectContaining({
        name: 'UnsubscriptionError',
        errors: [new Error('inner'), new Error('outer')],
      }),
    );
    expect(last).toHaveBeenCalledOnce();
  });
});

describe('4. errors', () => {
  it("turns a producer's or a callback's throw into a signal", () => {
    expect(signalsOf(new Observable(throwing('producer')))).toEqual(['error: producer']);
    expect(signalsOf(of(1).pipe(map(throwing('step'))))).toEqual(['error: step']);
    expect(signalsOf(of(1).pipe(rx.switchMap(throwing('listener'))))).toEqual(['error: listener']);
  });

  it('reports an observer that throws, and keeps delivering', () => {
    const reported = reportedErrors();
    of(1, 2).subscribe({ next: throwing('next'), complete: throwing('complete') });
    rx.throwError(() => 'x').subscribe({ error: throwing('error') });
    expect(reported.map((error) => error.message)).toEqual(['next', 'next', 'complete', 'error']);
  });

  it('throws an unhandled error on a fresh task', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    rx.throwError(() => new Error('nobody listens')).subscribe();
    expect(() => vi.runAllTimers()).toThrow('nobody listens');
  });
});

describe('5. anything from inside anything', () => {
  it('takes next, subscribe and unsubscribe from inside next', () => {
    const subject = new Subject();
    const log = [];
    const first = subject.pipe(map((n) => n)).subscribe((n) => {
      log.push(`first ${n}`);
      if (n === 1) {
        subject.subscribe((m) => log.push(`late ${m}`));
        subject.next(2);
        first.unsubscribe();
      }
    });
    subject.next(1);
    subject.next(3);
    expect(log).toEqual(['first 1', 'first 2', 'late 2', 'late 3']);
  });

  it('takes unsubscribe, add and remove from inside a teardown', () => {
    const log = [];
    const subscription = new rx.Subscription();
    const sibling = new rx.Subscription(() => log.push('sibling'));
    subscription.add(() => {
      subscription.unsubscribe();
      sibling.unsubscribe();
      subscription.add(() => log.push('late'));
    });
    subscription.add(sibling);
    subscription.add(() => log.push('last'));
    subscription.unsubscribe();
    expect(log).toEqual(['sibling', 'late', 'last']);
  });
});

describe('6. loops, not recursion', () => {
  it('drains a long backlog and resubscribes without end of stack', () => {
    const slow = new Subject();
    const backlog = rx.range(0, 50_000).pipe(
      rx.concatMap((n) => (n ? of(n) : slow), { prefetch: Infinity }),
      rx.count(),
    );
    const log = signalsOf(backlog);
    slow.complete();
    expect(log).toEqual([49_999, 'complete']);
    expect(signalsOf(of(1).pipe(rx.repeat(50_000), rx.count()))).toEqual([50_000, 'complete']);
  });
});

describe('7. a finished subscription holds on to nothing', () => {
  it.each(['unsubscribe', 'complete', 'error'])('after %s', async (ending) => {
    const subject = new Subject();
    const subscribe = () => {
      const held = {};
      const subscription = subject
        .pipe(
          rx.scan(() => held, held),
          rx.switchMap(() => rx.NEVER.pipe(rx.takeUntil(subject.pipe(rx.endWith(held))))),
        )
        .subscribe(
          { next: () => held, error: () => held },
          { scheduler: { now: () => 0, schedule: () => held } },
        );
      subscription.add(() => held);
      return [subscription, new WeakRef(held)];
    };
    const [subscription, reference] = subscribe();
    subject.next(1);
    expect(await isCollected(reference, 1)).toBe(false);
    if (ending === 'unsubscribe') subscription.unsubscribe();
    else subject[ending]('x');
    expect(await isCollected(reference)).toBe(true);
    expect(subscription.closed).toBe(true);
  });
});

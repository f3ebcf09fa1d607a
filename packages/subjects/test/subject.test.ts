import { concatMap, type Observable, take } from '@weirx/core';
import {
  AsyncSubject,
  BehaviorSubject,
  ObjectUnsubscribedError,
  ReplaySubject,
  Subject,
} from '@weirx/subjects';
import { describe, expect, it, vi } from 'vitest';
import { record } from '../../core/test/fixtures/record.js';

const kinds = {
  Subject: () => new Subject<number>(),
  BehaviorSubject: () => new BehaviorSubject(0),
  ReplaySubject: () => new ReplaySubject<number>(),
  AsyncSubject: () => new AsyncSubject<number>(),
};

describe('Subject', () => {
  it('gives a value to those subscribed at that moment', () => {
    const subject = new Subject<number>();
    subject.next(0);
    const early = record(subject);
    subject.next(1);
    const late = record(subject);
    early.unsubscribe();
    subject.next(2);
    expect([early.values, late.values]).toEqual([[1], [2]]);
  });

  it('skips one who leaves during a delivery, and one who joins during it', () => {
    const subject = new Subject<number>();
    let joiner;
    subject.pipe(take(1)).subscribe(() => {
      leaver.unsubscribe();
      joiner = record(subject);
    });
    const [leaver, stayer] = [record(subject), record(subject)];
    subject.next(1);
    subject.next(2);
    expect([leaver.values, stayer.values, joiner.values]).toEqual([[], [1, 2], [2]]);
  });

  it.each([
    ['oldest first', (all) => all],
    ['newest first', (all) => all.reverse()],
  ])('lets 300,000 subscribers leave, %s, where quadratic work would take minutes', (_, order) => {
    const subject = new Subject<void>();
    let calls = 0;
    const count = () => calls++;
    const subscriptions = Array.from({ length: 300_000 }, () => subject.subscribe(count));
    subject.next();
    for (const subscription of order(subscriptions)) subscription.unsubscribe();
    subject.next();
    expect([calls, subject.observed]).toEqual([300_000, false]);
  });

  it('lets 30,000 subscribers leave during one delivery', () => {
    const subject = new Subject<void>();
    let calls = 0;
    for (let count = 0; count < 30_000; count++) subject.pipe(take(1)).subscribe(() => calls++);
    subject.next();
    expect([calls, subject.observed]).toEqual([30_000, false]);
  });

  it('tells whether it is paused as 30,000 paused subscribers leave', () => {
    const subject = new Subject<void>();
    const idle = Array.from({ length: 30_000 }, () => record(subject, { demand: 0 }));
    for (const each of idle) {
      expect(subject.paused).toBe(true);
      each.unsubscribe();
    }
    expect(subject.paused).toBe(false);
  });
});

describe.each(Object.entries(kinds))('%s', (_, make) => {
  it.each([
    ['complete', { completed: true, error: undefined }],
    ['error', { completed: false, error: 'boom' }],
  ])('gives its first end, %s, to early and late subscribers, and nothing after it', (end, outcome) => {
    const subject = make();
    const early = record(subject);
    subject[end]('boom');
    subject.next(9);
    subject.error('another');
    subject.complete();
    for (const seen of [early, record(subject)]) {
      expect(seen).toMatchObject(outcome);
      expect(seen.values).not.toContain(9);
    }
    expect(subject.observed).toBe(false);
  });

  it('hides its observer side behind asObservable, which still passes on a pause', () => {
    const subject = make();
    const stream: Observable<number> = subject.asObservable();
    const seen = record(stream, { demand: 0 });
    expect(['next' in stream, subject.paused]).toEqual([false, true]);
    subject.next(1);
    subject.complete();
    expect([seen.values.at(-1), seen.completed]).toEqual([1, true]);
  });

  it('drops its subscribers on unsubscribe, and refuses further use', () => {
    const subject = make();
    const seen = record(subject);
    subject.unsubscribe();
    expect([subject.closed, subject.observed, seen.completed]).toEqual([true, false, false]);
    expect(() => subject.subscribe()).toThrow(ObjectUnsubscribedError);
    expect(() => subject.error('boom')).toThrow(ObjectUnsubscribedError);
  });

  it.each(['complete', 'error'])('gives %s to all, though the first unsubscribes the subject', (end) => {
    const subject = make();
    const heard = [];
    subject.subscribe({ [end]: () => subject.unsubscribe() });
    subject.subscribe({ [end]: () => heard.push(end) });
    subject[end]('boom');
    expect([heard, subject.closed, subject.observed]).toEqual([[end], true, false]);
  });

  it('is paused only while it has subscribers and all of them are', () => {
    const subject = make();
    expect(subject.paused).toBe(false);
    const [first, second] = [record(subject), record(subject)];
    first.pause();
    expect(subject.paused).toBe(false);
    second.pause();
    expect(subject.paused).toBe(true);
    const gateless = subject.subscribe();
    expect(subject.paused).toBe(false);
    gateless.unsubscribe();
    expect(subject.paused).toBe(true);
  });

  it.each([
    ['a subscriber resumes', (_subject, seen) => seen.request()],
    ['the last subscriber leaves', (_subject, seen) => seen.unsubscribe()],
    ['a ready subscriber joins', (subject) => subject.subscribe()],
    ['it completes', (subject) => subject.complete()],
    ['it fails', (subject) => subject.error('boom')],
    ['it is unsubscribed', (subject) => subject.unsubscribe()],
  ])('calls whenReady back, once, when %s', (_when, release) => {
    const subject = make();
    const seen = record(subject, { demand: 0 });
    const [ready, cancelled] = [vi.fn(), vi.fn()];
    subject.whenReady(ready);
    subject.whenReady(cancelled).unsubscribe();
    expect(ready).not.toHaveBeenCalled();
    release(subject, seen);
    expect(ready).toHaveBeenCalledOnce();
    seen.pause();
    seen.request();
    expect([ready.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0]);
  });
});

describe("a subject's producer", () => {
  it('can keep a queue at its prefetch by waiting', async () => {
    const subject = new Subject<number>();
    let [sent, done, furthestAhead] = [0, 0, 0];
    const work = concatMap(async () => done++, { prefetch: 4 });
    const finished = subject.pipe(work).forEach(() => {});
    while (sent < 100) {
      await new Promise<void>((resolve) => subject.whenReady(resolve));
      subject.next(sent++);
      furthestAhead = Math.max(furthestAhead, sent - done);
    }
    subject.complete();
    await finished;
    expect(done).toBe(100);
    expect(furthestAhead).toBeLessThanOrEqual(4);
  });

  it('can also ignore the pause, and its values still arrive', () => {
    const subject = new Subject<number>();
    const seen = record(subject, { demand: 0 });
    subject.next(1);
    expect(seen.values).toEqual([1]);
  });
});

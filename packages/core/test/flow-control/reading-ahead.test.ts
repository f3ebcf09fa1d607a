import * as w from '@weirx/core';
import { share } from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { onDemand } from '../fixtures/probes.js';
import { record } from '../fixtures/record.js';
import { countingGenerator } from '../fixtures/probes.js';

const limit = 2 ** 20;

describe('readAhead', () => {
  it('stays so many values ahead of a paused consumer, and no more', () => {
    const source = countingGenerator();
    const seen = record(w.from(source).pipe(w.readAhead(3)), { demand: 1 });
    expect([seen.values, source.pulled]).toEqual([[0], 4]);
    seen.request(2);
    expect([seen.values, source.pulled]).toEqual([[0, 1, 2], 6]);
    seen.unsubscribe();
    expect(source.closed).toBe(true);
  });

  it('with Infinity lets a hidden hot stream be subscribed in time', () => {
    const subject = new Subject();
    const seen = record(w.defer(() => subject).pipe(w.startWith('a', 'b'), w.readAhead(Infinity)), {
      demand: 1,
    });
    subject.next(1);
    subject.error('boom');
    expect(seen).toMatchObject({ values: ['a'], error: undefined });
    seen.request();
    expect(seen).toMatchObject({ values: ['a', 'b', 1], error: 'boom' });
  });

  it.each([2, Infinity])('with %d overflows at the usual limit', (count) => {
    const subject = new Subject();
    const seen = record(subject.pipe(w.readAhead(count)), { demand: 0 });
    for (let n = 0; n < limit; n++) subject.next(n);
    expect(seen.error).toBeUndefined();
    subject.next(limit);
    expect(seen.error.message).toMatch(/^readAhead: 1048576 values/);
  });
});

describe('concatEager', () => {
  it('keeps live events behind the history', () => {
    const [history, live] = [new Subject(), new Subject()];
    const seen = record(
      w.concatEager(
        history,
        w.defer(() => live),
      ),
    );
    live.next('live 1');
    history.next('old');
    history.complete();
    live.next('live 2');
    live.complete();
    expect(seen).toMatchObject({ values: ['old', 'live 1', 'live 2'], completed: true });
  });

  it('hears what an earlier source sets off in a later one', () => {
    const live = new Subject();
    const seen = record(w.concatEager(w.of('a', 'b').pipe(w.tap((letter) => live.next(letter + '!'))), live));
    expect(seen.values).toEqual(['a', 'b', 'a!', 'b!']);
  });

  it('holds back a later source that can wait, and ends it with the consumer', () => {
    const later = countingGenerator();
    const seen = record(w.concatEager(w.NEVER, later));
    expect(later.pulled).toBe(256);
    seen.unsubscribe();
    expect(later.closed).toBe(true);
  });

  it('gives a paused consumer nothing, and an error in its turn', () => {
    const failing = w.concat(
      w.of(3),
      w.throwError(() => 'boom'),
    );
    const seen = record(w.concatEager([1, 2], failing, [4]), { demand: 1 });
    expect(seen).toMatchObject({ values: [1], error: undefined });
    seen.request();
    expect(seen).toMatchObject({ values: [1, 2, 3], error: 'boom' });
  });

  it('overflows at the usual limit', () => {
    const live = new Subject();
    const seen = record(w.concatEager(w.NEVER, live));
    for (let n = 0; n <= limit; n++) live.next(n);
    expect(seen.error.message).toMatch(/^concatEager: 1048576 values/);
  });
});

it("an overflow behind a shared source names pace: 'slowest'", () => {
  const source = new Subject();
  const [shared, plain] = [source.pipe(share()), source].map((stream) =>
    record(stream.pipe(w.concatMap(() => w.NEVER))),
  );
  for (let n = 0; n <= limit + 1; n++) source.next(n);
  expect(shared.error.message).toContain("pace: 'slowest'");
  expect(plain.error.message).not.toContain('pace');
});

it('so does that of a consumer with demand, of backpressure and of mergeMapOrdered', async () => {
  const source = new Subject<number>();
  const shared = source.pipe(share());
  const ordered = record(shared.pipe(w.mergeMapOrdered((n) => (n === 0 ? w.NEVER : w.EMPTY))));
  const buffered = record(shared.pipe(w.backpressure({ capacity: 1 })), { demand: 0 });
  const demanded = onDemand(shared);
  const iterator = shared[Symbol.asyncIterator]();
  void iterator.next();
  for (let n = 0; n <= limit + 1; n++) source.next(n);
  buffered.request();
  demanded.request(Infinity);
  for (let n = 0; n < limit; n++) void iterator.next();
  const thrown = await iterator.next().catch((error) => error.message);
  for (const message of [ordered.error.message, buffered.error.message, demanded.log.at(-1), thrown]) {
    expect(message).toContain("pace: 'slowest'");
  }
});

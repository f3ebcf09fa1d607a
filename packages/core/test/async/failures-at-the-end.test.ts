// A failure of a release or a teardown is delivered, or reported where nobody waits.
import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { reportedErrors } from '../fixtures/probes.js';
import { record } from '../fixtures/record.js';

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const stuck = new Error('stuck');
const fail = () => {
  throw stuck;
};

const queues = {
  mapAsync: w.mapAsync((n) => sleep(2 * n), 4),
  rateLimit: w.rateLimit(1, 2),
  observeOn: w.observeOn(w.defaultScheduler, 2),
  batch: w.pipe(
    w.batch(1),
    w.mapAsync(() => sleep(2)),
  ),
  concatEager: (source) => w.concatEager(w.timer(2), source),
  mergeDelayError: (source) => w.mergeDelayError(source.pipe(w.ignoreElements()), w.interval(2)),
  'two queues': w.pipe(
    w.readAhead(9),
    w.rateLimit(1, 2),
    w.mapAsync(() => sleep(1)),
  ),
};

describe.each(Object.entries(queues))(
  'a failed release that waits in %s when the consumer leaves',
  (_, queue) => {
    const stream = w.usingAsync(w.noop, () => [1, 2, 3], fail).pipe(queue, w.take(2));

    it('rejects a consumer that waits, and is not reported', async () => {
      const reported = reportedErrors();
      await expect(w.lastValueFrom(stream)).rejects.toBe(stuck);
      await expect(stream.forEach(w.noop)).rejects.toBe(stuck);
      expect(reported).toEqual([]);
    });

    it('is reported once where nobody waits', async () => {
      const reported = reportedErrors();
      await new Promise((complete) => stream.subscribe({ complete }));
      await expect.poll(() => reported).toEqual([stuck]);
    });
  },
);

it('a failed release that is caught behind a queue is dealt with', async () => {
  const reported = reportedErrors();
  const stream = w
    .usingAsync(w.noop, () => [1, 2], fail)
    .pipe(
      queues.rateLimit,
      w.catchError(() => ['caught']),
    );
  expect([await w.lastValueFrom(stream), reported]).toEqual(['caught', []]);
});

describe.each([
  ['take', w.take(1)],
  ['first', w.first()],
  ['takeWhile', w.takeWhile(() => false)],
  ['take and toArray', w.pipe(w.take(1), w.toArray())],
])('a teardown’s error under %s is reported once', (_, ending) => {
  it('from a source that is running', () => {
    const reported = reportedErrors();
    const subject = new Subject();
    const seen = record(subject.pipe(w.finalize(fail), ending));
    subject.next(1);
    expect([seen.completed, reported.map(({ errors }) => errors)]).toEqual([true, [[stuck]]]);
  });

  it('from a source that has yet to return it', () => {
    const reported = reportedErrors();
    const seen = record(new w.Observable((subscriber) => (subscriber.next(1), fail)).pipe(ending));
    expect([seen.completed, reported]).toEqual([true, [stuck]]);
  });
});

describe('a resource is released after the generators that read from it have closed', () => {
  const log = [];
  async function* rows() {
    try {
      for (;;) yield 1;
    } finally {
      log.push(await sleep(2).then(() => 'cursor'));
    }
  }
  const connected = (use) => w.usingAsync(w.noop, use, () => log.push('connection'));
  const firstOf = async (stream) => {
    for await (const _ of stream) break;
  };

  it.each([
    ['take after it', () => w.lastValueFrom(connected(rows).pipe(w.take(2)))],
    ['take inside it', () => w.lastValueFrom(connected(() => w.from(rows()).pipe(w.take(2), w.endWith(0))))],
    ['a break', () => firstOf(connected(rows))],
    ['an error', () => connected(rows).forEach(fail).catch(w.noop)],
    [
      'a plain subscriber',
      () => (connected(rows).pipe(w.take(2)).subscribe(), expect.poll(() => log.length).toBe(2)),
    ],
  ])('under %s', async (_, run) => {
    log.length = 0;
    await run();
    expect(log).toEqual(['cursor', 'connection']);
  });
});

it('any other error that waits in a queue is dropped with its values', async () => {
  const reported = reportedErrors();
  await w.lastValueFrom(w.usingAsync(w.noop, () => [], fail)).catch(w.noop);
  const failing = w.concat(
    [1, 2, 3],
    w.throwError(() => new Error('later')),
  );
  expect([await w.lastValueFrom(failing.pipe(queues.rateLimit, w.take(2))), reported]).toEqual([2, []]);
});

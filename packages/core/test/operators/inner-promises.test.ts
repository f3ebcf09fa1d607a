import { concatMap, finalize, mergeMap, of, take } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';
import { deferred } from '../fixtures/jobs.js';
import { reportedErrors } from '../fixtures/probes.js';
import { record, settle } from '../fixtures/record.js';

it('gives nothing, and starts nothing, after its consumer has left', async () => {
  const started = [];
  const seen = record(
    of(1, 2, 3).pipe(
      concatMap(async (n) => (started.push(n), n)),
      take(1),
    ),
  );
  await settle();
  expect([seen.values, started]).toEqual([[1], [1]]);
});

it('handles a rejection that comes after the end', async () => {
  const errors = reportedErrors();
  const job = deferred();
  const seen = record(of(1).pipe(mergeMap(() => job.promise)));
  seen.unsubscribe();
  job.reject('late');
  await settle();
  expect([seen.error, errors]).toEqual([undefined, []]);
});

it("reports a teardown's error, which has no caller to go to", async () => {
  const errors = reportedErrors();
  const failing = finalize(() => {
    throw 'boom';
  });
  record(
    of(1).pipe(
      mergeMap(async (n) => n),
      failing,
    ),
  );
  await settle();
  expect(errors).toMatchObject([{ errors: ['boom'] }]);
});

it('lets go of what was queued, although a promise never settles', async () => {
  const [source, forever] = [new Subject(), deferred()];
  const subscription = source.pipe(concatMap(() => forever.promise)).subscribe();
  source.next(1);
  const queued = new WeakRef({});
  source.next(queued.deref());
  subscription.unsubscribe();
  await settle();
  gc();
  expect(queued.deref()).toBeUndefined();
  forever.resolve();
});

it('takes a promise that is an observable too for the observable', () => {
  const hybrid = Object.assign(Promise.resolve('promised'), { '@@observable': () => of('observed') });
  expect(record(of(1).pipe(mergeMap(() => hybrid))).values).toEqual(['observed']);
});

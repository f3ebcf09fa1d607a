import * as w from '@weirx/core';
import { marbles } from '@weirx/testing';
import { describe, expect, it, vi } from 'vitest';
import { counting } from '../fixtures/counting.js';
import { deferred, manualJobs } from '../fixtures/jobs.js';
import { record, settle } from '../fixtures/record.js';
import { reportedErrors, throwing } from '../fixtures/probes.js';

const open = async () => 'resource';

it.each([
  ['-a--b--|', '---a--b----|'],
  ['-a--b--#', '---a--b----#'],
])('ends %s only after the release', (inner, expected) =>
  marbles(({ cold, sleep, expectObservable }) => {
    expectObservable(
      w.usingAsync(
        () => sleep(2),
        () => cold(inner),
        () => sleep(2),
      ),
    ).toBe(expected);
  }),
);

describe('the release runs once', () => {
  it.each([
    ['completes', () => w.of(1)],
    ['fails', () => w.throwError(() => 'no')],
    ['cannot be made', throwing('no')],
    ['is no stream', () => 42],
    ['is left', () => w.NEVER],
  ])('when the stream %s', async (_, use) => {
    const release = vi.fn();
    const seen = record(w.usingAsync(open, use, release));
    await settle();
    seen.unsubscribe();
    await settle();
    expect(release.mock.calls).toEqual([['resource']]);
  });

  it('when the subscriber left during acquire, and the resource is not used', async () => {
    const [acquiring, use, release] = [deferred(), vi.fn(), vi.fn()];
    w.usingAsync(() => acquiring.promise, use, release)
      .subscribe()
      .unsubscribe();
    acquiring.resolve('late');
    await settle();
    expect([use.mock.calls, release.mock.calls]).toEqual([[], [['late']]]);
  });

  it('after the teardown of the stream, its aborted jobs and the resources inside it', async () => {
    const log = [];
    const jobs = manualJobs();
    const holding = (name, stream) =>
      w.usingAsync(
        open,
        () => stream,
        () => settle().then(() => log.push(name)),
      );
    const work = w.of(1).pipe(
      w.mapAsync(jobs.work),
      w.finalize(() => log.push('teardown')),
    );
    const subscription = holding('outer', holding('inner', work)).subscribe();
    await settle();
    const leaving = subscription[Symbol.asyncDispose]();
    await settle().then(settle);
    log.push('job');
    await jobs.finish(1);
    await leaving;
    expect(log).toEqual(['teardown', 'job', 'inner', 'outer']);
  });
});

it('fails with the error of acquire, and releases nothing', async () => {
  const release = vi.fn();
  await expect(w.lastValueFrom(w.usingAsync(() => Promise.reject('no'), w.of, release))).rejects.toBe('no');
  expect(release).not.toHaveBeenCalled();
});

it.each([
  [w.EMPTY, 'release'],
  [w.throwError(() => 'stream'), 'stream'],
])('fails if the release does, though an earlier error wins', async (stream, error) => {
  const reported = reportedErrors();
  const seen = record(
    w.usingAsync(
      open,
      () => stream,
      () => Promise.reject('release'),
    ),
  );
  await settle();
  expect([seen.error, seen.completed, reported]).toEqual([error, false, []]);
});

it('defaults to Symbol.asyncDispose, then to Symbol.dispose, and takes null', async () => {
  const log = [];
  const sync = {
    name: 'sync',
    [Symbol.dispose]() {
      log.push(this.name);
    },
  };
  const both = { ...sync, [Symbol.asyncDispose]: () => settle().then(() => log.push('async')) };
  for (const resource of [both, sync, null])
    await w.lastValueFrom(
      w.usingAsync(
        () => resource,
        () => [1],
      ),
    );
  expect(log).toEqual(['async', 'sync']);
});

it('refuses a resource that it could not release, before using it', async () => {
  const use = vi.fn();
  await expect(w.lastValueFrom(w.usingAsync(open as any, use))).rejects.toThrow(
    /^usingAsync: acquire's result must be/,
  );
  expect(use).not.toHaveBeenCalled();
});

it('passes a pause on', async () => {
  const source = counting();
  const seen = record(
    w.usingAsync(open, () => source.stream, w.noop),
    { demand: 2 },
  );
  await settle();
  seen.unsubscribe();
  expect(source.pulled).toBe(2);
});

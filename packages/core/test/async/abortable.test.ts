import { setTimeout as sleep } from 'node:timers/promises';
import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';
import { counting } from '../fixtures/counting.js';
import { record, settle } from '../fixtures/record.js';
import { reportedErrors } from '../fixtures/probes.js';

it('aborts the search that switchMap leaves, and reports nothing', async () => {
  const reported = reportedErrors();
  const signals = [];
  const search = (query, signal) => (signals.push(signal), sleep(1, query, { signal }));
  const results = w.of('a', 'b').pipe(w.switchMap((query) => w.abortable((signal) => search(query, signal))));
  expect(await w.lastValueFrom(results.pipe(w.toArray()))).toEqual(['b']);
  expect([signals.map((signal) => signal.aborted), reported]).toEqual([[true, false], []]);
});

it.each([
  ['a completion', () => w.of(1), w.lastValueFrom, false],
  ['an error', () => Promise.reject('no'), w.lastValueFrom, false],
  ['a factory that throws', () => JSON.parse('{'), w.lastValueFrom, false],
  ['leaving with the value of a promise', async () => 1, w.firstValueFrom, false],
  ['leaving with the first value of a stream', () => w.range(0, Infinity), w.firstValueFrom, true],
])('after %s, whether it has aborted is known', async (_, input, consume, aborted) => {
  let seen;
  await consume(w.abortable((signal) => ((seen = signal), input()))).catch(w.noop);
  expect(seen.aborted).toBe(aborted);
});

it('keeps quiet about an abort that comes out of closing a generator, but about no other error', async () => {
  const closingWith = (last) =>
    w.abortable(async function* (signal) {
      try {
        yield 1;
      } finally {
        await last(signal);
      }
    });
  const reported = reportedErrors();
  for await (const _ of closingWith((signal) => sleep(1, 0, { signal }))) break;
  await w.firstValueFrom(closingWith((signal) => signal.throwIfAborted()));
  await w.firstValueFrom(closingWith(() => Promise.reject('other')));
  await settle();
  expect(reported).toEqual(['other']);
});

it('aborts if the factory itself makes the subscriber leave', async () => {
  const stop = new Subject<void>();
  let seen;
  const factory = (signal) => (stop.next(), sleep(1, 0, { signal: (seen = signal) }));
  w.abortable(factory).pipe(w.takeUntil(stop)).subscribe();
  await settle();
  expect(seen.aborted).toBe(true);
});

it('passes a pause on', () => {
  const source = counting();
  record(
    w.abortable(() => source.stream),
    { demand: 2 },
  );
  expect(source.pulled).toBe(2);
});

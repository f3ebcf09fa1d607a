// Ways to run `async` jobs eight at a time. Each takes the same array, and gives the sum of the results.
import { Readable } from 'node:stream';
import { from, limiter, mapAsync, mergeMap, type Observable } from '@weirx/core';
import pLimit from 'p-limit';
import pMap, { pMapIterable } from 'p-map';
import pRetry from 'p-retry';

const concurrency = 8;
export const jobCount = 200_000;

export const work = async (id: number): Promise<number> => id % 7;

async function sumOf(results: Observable<number>): Promise<number> {
  let sum = 0;
  await results.forEach((result) => void (sum += result));
  return sum;
}

async function sumAwaited(results: AsyncIterable<number>): Promise<number> {
  let sum = 0;
  for await (const result of results) sum += result;
  return sum;
}

/** The fastest pool there is: its loops share a counter, and keep no order. */
async function byHand(ids: number[]): Promise<number> {
  let sum = 0;
  let next = 0;
  const loop = async (): Promise<void> => {
    while (next < ids.length) {
      const result = await work(ids[next++]);
      sum += result;
    }
  };
  await Promise.all(Array.from({ length: concurrency }, loop));
  return sum;
}

/** Eight loops feed it, which is faster than a call for each job at once. */
async function limitedAndRetried(ids: number[]): Promise<number> {
  const limit = pLimit(concurrency);
  const remaining = ids.values();
  let sum = 0;
  const loop = async (): Promise<void> => {
    for (const id of remaining) {
      const result = await pRetry(() => limit(work, id), { retries: 3 });
      sum += result;
    }
  };
  await Promise.all(Array.from({ length: concurrency }, loop));
  return sum;
}

/** By title. The first is what the others are compared with. */
export const pools: Record<string, (ids: number[]) => Promise<number>> = {
  'eight loops, by hand': byHand,
  '`mapAsync(work, 8)`': (ids) => sumOf(from(ids).pipe(mapAsync(work, concurrency))),
  'the same, with a `key` for each': (ids) =>
    sumOf(from(ids).pipe(mapAsync(work, { concurrency, key: (id) => id }))),
  '`mapAsync(work, 8)` into `for await`': (ids) => sumAwaited(from(ids).pipe(mapAsync(work, concurrency))),
  '`mapAsync` with `retry` and a `limiter`': (ids) =>
    sumOf(from(ids).pipe(mapAsync(work, { retry: { count: 3 }, limiter: limiter({ concurrency }) }))),
  'p-limit with p-retry': limitedAndRetried,
  '`mergeMap(work, 8)`': (ids) => sumOf(from(ids).pipe(mergeMap(work, concurrency))),
  'p-map': async (ids) => (await pMap(ids, work, { concurrency })).reduce((sum, result) => sum + result, 0),
  "p-map's `pMapIterable`": (ids) => sumAwaited(pMapIterable(ids, work, { concurrency })),
  '`Readable.map`': (ids) => sumAwaited(Readable.from(ids).map(work, { concurrency })),
};

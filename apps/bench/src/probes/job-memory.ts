// The bytes of the live heap after each million of ten million jobs, which have as many keys.
import { type JobContext, limiter, mapAsync, range } from '@weirx/core';
import { work } from '../jobs/pools.js';

const million = 1_000_000;
const flaky = (id: number, { attempt }: JobContext): Promise<number> =>
  id % 100 === 0 && attempt === 1 ? Promise.reject(id) : work(id);
const heaps: number[] = [];
let results = 0;

await range(0, 10 * million)
  .pipe(
    mapAsync(flaky, { key: (id) => `key ${id}`, retry: 1, limiter: limiter({ concurrency: 8 }), window: 32 }),
  )
  .forEach(() => {
    if (++results % million !== 0) return;
    gc!();
    heaps.push(process.memoryUsage().heapUsed);
  });

if (heaps.length !== 10) throw new Error(`Only ${results} jobs were done.`);
console.log(JSON.stringify(heaps));

// One of any number of processes that share the stream of jobs.
import { setTimeout as sleep } from 'node:timers/promises';
import { from, lastValueFrom, mapAsync, sum } from '@weirx/core';
import { connect, fetchJobs, group, type Job, stream } from './job-stream.js';

const [url, consumer] = process.argv.slice(2);
if (!url || !consumer) {
  console.error('Usage: worker.js REDIS_URL NAME');
  process.exit(2);
}

const redis = await connect(url);
const stopping = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());

/** Stands for the real work. A job may come twice, so doing it twice must be harmless. */
async function work({ message }: Job): Promise<void> {
  await sleep(5);
  await redis.hSet('weirx:results', message.number, `${consumer}:${message.text.length}`);
}

/** Gives the number of jobs acknowledged. One that fails stays with the broker, and comes again. */
async function workThenAcknowledge(job: Job): Promise<number> {
  try {
    await work(job);
  } catch (error) {
    console.error(`Job ${job.id} failed: ${String(error)}`);
    return 0;
  }
  return redis.xAck(stream, group, job.id);
}

const jobs = fetchJobs(url, { consumer, batch: 16, abandonedAfter: 3000, signal: stopping.signal });
const finished = await lastValueFrom(
  from(jobs).pipe(mapAsync(workThenAcknowledge, { concurrency: 16, ordered: false }), sum()),
);

console.log(`${consumer} finished ${finished} jobs`);
await redis.close();

// One of any number of processes that share the stream of jobs.
import { setTimeout as sleep } from 'node:timers/promises';
import { backoff, from, lastValueFrom, mapAsync, sum } from '@weirx/core';
import { connect, deadLetters, fetchJobs, group, type Job, stream } from './job-stream.js';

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

/** Gives the number of jobs acknowledged. */
async function workThenAcknowledge(job: Job): Promise<number> {
  await work(job);
  return redis.xAck(stream, group, job.id);
}

/** If this fails too, the worker exits, and the job stays with the broker for another. */
async function moveToDeadLetters(error: unknown, { id, message }: Job): Promise<void> {
  console.error(`Job ${id} failed: ${String(error)}`);
  await redis.xAdd(deadLetters, '*', { id, error: String(error), message: JSON.stringify(message) });
  await redis.xAck(stream, group, id);
}

const jobs = fetchJobs(url, { consumer, batch: 16, abandonedAfter: 3000, signal: stopping.signal });
const working = mapAsync(workThenAcknowledge, {
  concurrency: 16,
  ordered: false,
  retry: { count: 2, delay: backoff({ base: 100, jitter: 0.5 }) },
  onFailure: moveToDeadLetters,
});
const finished = await lastValueFrom(from(jobs).pipe(working, sum()));

console.log(`${consumer} finished ${finished} jobs`);
if (redis.isOpen) redis.destroy();

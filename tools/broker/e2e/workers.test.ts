import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { freePort } from '../../../scripts/free-port.mjs';
import { connect, deadLetters, ensureGroup, fetchJobs, group, stream } from '../src/job-stream.js';

const megabyte = 2 ** 20;
// 16 at work, and a batch of 16 in the generator's hands.
const mostHeld = 32;
const until = (check) => vi.waitUntil(check, { timeout: 120_000, interval: 20 });
let folder, children, server, url, redis;

function start(command, args, stdio = ['ignore', 'pipe', 'pipe']) {
  const child = spawn(command, args, { stdio });
  children.push(child);
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  return Object.assign(child, { ended: ended.then(([[code], out, errors]) => ({ code, out, errors })) });
}

const script = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));

async function produce(total) {
  const { out } = await start(process.execPath, [script('producer'), url, String(total)]).ended;
  expect(out).toBe(`Added ${total} jobs\n`);
}

function startWorker(name) {
  const probe = ['--expose-gc', '--import', new URL('memory-probe.mjs', import.meta.url).href];
  const worker = start(
    process.execPath,
    [...probe, script('worker'), url, name],
    ['ignore', 'pipe', 'pipe', 'ipc'],
  );
  const memory = [];
  worker.on('message', (bytes) => memory.push(bytes));
  return Object.assign(worker, { memory });
}

const done = () => redis.hLen('weirx:results');
const holders = async () => (await redis.xPending(stream, group)).consumers ?? [];

/** Fetches jobs as a worker would, and gives their ids. */
async function take(from, consumer, count) {
  const [{ messages }] = await redis.xReadGroup(from, consumer, { key: stream, id: '>' }, { COUNT: count });
  return messages.map(({ id }) => id);
}

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'weirx-broker-'));
  children = [];
  const port = await freePort();
  url = `redis://127.0.0.1:${port}`;
  server = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--dir',
    folder,
    '--appendonly',
    'yes',
  ]);
  children.push(server);
  await new Promise((resolve, reject) => {
    server.on('error', (cause) => reject(new Error('This test needs redis-server on the PATH', { cause })));
    server.on('exit', (code) => reject(new Error(`redis-server ended with ${code}`)));
    server.stdout.on('data', (log) => String(log).includes('Ready to accept') && resolve());
  });
  redis = await connect(url);
  await ensureGroup(redis);
});

afterEach(async () => {
  if (redis?.isOpen) redis.destroy();
  for (const child of children.reverse()) if (child.kill('SIGKILL')) await once(child, 'exit');
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

test('when one of two workers is killed, no job is lost and the memory of the other stays flat', async () => {
  const total = 20_000;
  await produce(total);
  const [victim, survivor] = [startWorker('victim'), startWorker('survivor')];
  let held = 0;
  const reached = (count) => async () => {
    for (const holder of await holders()) held = Math.max(held, holder.deliveriesCounter);
    return (await done()) >= count;
  };

  await until(reached(total / 3));
  // Between two batches it holds nothing, so it is frozen until it is caught with some.
  await until(async () => {
    victim.kill('SIGSTOP');
    await sleep(50);
    if ((await holders()).some(({ name }) => name === 'victim')) return true;
    victim.kill('SIGCONT');
  });
  victim.kill('SIGKILL');
  await victim.ended;
  const orphans = await redis.xPendingRange(stream, group, '-', '+', total, { consumer: 'victim' });
  const before = survivor.memory.at(-1);
  survivor.memory.length = 0;
  expect(orphans.length).toBeGreaterThan(0);

  await until(reached(total));
  await until(async () => (await holders()).length === 0);
  const results = await redis.hGetAll('weirx:results');
  expect(Object.keys(results).map(Number)).toEqual(Array.from({ length: total }, (_, number) => number));
  expect(new Set(Object.values(results))).toEqual(new Set(['victim:4096', 'survivor:4096']));
  expect(held).toBeLessThanOrEqual(mostHeld);

  // Over 50 MB of jobs went through it meanwhile.
  const drift = Math.max(...survivor.memory.map((bytes) => Math.abs(bytes - before))) / megabyte;
  expect(survivor.memory.length).toBeGreaterThan(5);
  expect(drift).toBeLessThan(4);
  console.log(
    `${orphans.length} jobs taken over; at most ${held} held; memory within ${drift.toFixed(1)} MB`,
  );
});

test('a worker that is asked to stop first finishes what it has fetched', async () => {
  await produce(5000);
  const worker = startWorker('a');
  await until(async () => (await done()) > 100);
  worker.kill('SIGTERM');
  expect(await worker.ended).toEqual({ code: 0, out: `a finished ${await done()} jobs\n`, errors: '' });
  expect(await done()).toBeLessThan(5000);
  expect(await holders()).toEqual([]);
});

describe('once it is told to stop, nothing more is fetched', () => {
  function fetching() {
    const stopping = new AbortController();
    const options = { consumer: 'a', batch: 16, abandonedAfter: 0, signal: stopping.signal };
    return { jobs: fetchJobs(url, options), stop: () => stopping.abort() };
  }

  test('after the abandoned jobs that it holds', async () => {
    await produce(50);
    await take(group, 'gone', 2);
    const { jobs, stop } = fetching();
    const numbers = [];
    for await (const job of jobs) {
      numbers.push(job.message.number);
      stop();
    }
    expect(numbers).toEqual(['0', '1']);
    expect(await holders()).toMatchObject([{ name: 'a', deliveriesCounter: 2 }]);
  });

  test('by a read that was waiting for jobs', async () => {
    const { jobs, stop } = fetching();
    const first = jobs.next();
    await until(async () => (await redis.info('clients')).includes('blocked_clients:1'));
    stop();
    await redis.xAdd(stream, '*', { number: '0', text: '' });
    expect([await first, await holders()]).toEqual([{ done: true, value: undefined }, []]);
  });
});

test('trimming deletes only the jobs that every group has finished', async () => {
  const trim = async () => (await start(process.execPath, [script('trim'), url]).ended).out;
  const oldest = async () => (await redis.xRange(stream, '-', '+', { COUNT: 1 }))[0].message.number;
  await produce(50);
  expect(await trim()).toBe('Deleted 0 finished jobs\n');

  const ids = await take(group, 'a', 30);
  await redis.xAck(stream, group, ids.toSpliced(20, 1));
  await redis.xGroupCreate(stream, 'auditors', '0');
  await redis.xAck(stream, 'auditors', await take('auditors', 'b', 10));
  expect([await trim(), await oldest()]).toEqual(['Deleted 9 finished jobs\n', '9']);

  await redis.xGroupDestroy(stream, 'auditors');
  expect([await trim(), await oldest()]).toEqual(['Deleted 11 finished jobs\n', '20']);

  startWorker('c');
  await until(async () => (await done()) === 21 && (await holders()).length === 0);
  await trim();
  expect(await redis.xLen(stream)).toBe(1);
});

test('a job that keeps failing is moved to the dead letters, and holds up no other', async () => {
  const id = await redis.xAdd(stream, '*', { number: 'has no text' });
  await produce(50);
  const worker = startWorker('a');
  await until(async () => (await redis.xLen(deadLetters)) > 0 && (await done()) === 50);
  worker.kill('SIGTERM');
  expect(await worker.ended).toMatchObject({ code: 0, out: 'a finished 50 jobs\n' });
  const [{ message }] = await redis.xRange(deadLetters, '-', '+');
  expect(JSON.parse(message.message)).toEqual({ number: 'has no text' });
  expect([message.id, message.error, await holders()]).toEqual([
    id,
    expect.stringContaining('TypeError'),
    [],
  ]);
});

test('a job is tried again before it is given up', async () => {
  await redis.set('weirx:results', 'not a hash');
  await produce(1);
  startWorker('a');
  await until(async () => (await redis.xLen(deadLetters)) > 0);
  expect(await redis.info('errorstats')).toContain('errorstat_WRONGTYPE:count=3');
});

test('a job stays with the broker if it cannot be moved to the dead letters', async () => {
  await redis.set(deadLetters, 'not a stream');
  const id = await redis.xAdd(stream, '*', { number: 'has no text' });
  expect(await startWorker('a').ended).toMatchObject({
    code: 1,
    errors: expect.stringContaining('WRONGTYPE'),
  });
  expect(await redis.xPendingRange(stream, group, '-', '+', 9)).toMatchObject([{ id }]);
});

test('a worker goes on, and can be stopped, after the server has closed its idle connection', async () => {
  const worker = startWorker('a');
  const clients = async () => (await redis.clientList()).map(({ id }) => id);
  await until(async () => (await clients()).length === 3);
  const before = await clients();
  await redis.configSet('timeout', '1');
  await until(async () => (await clients()).filter((id) => before.includes(id)).length < 3);
  await redis.configSet('timeout', '0');
  await produce(20);
  await until(async () => (await done()) === 20);
  worker.kill('SIGTERM');
  expect(await worker.ended).toMatchObject({ code: 0, out: 'a finished 20 jobs\n' });
});

test('trimming works when Redis is out of memory', async () => {
  await produce(500);
  await redis.xAck(stream, group, await take(group, 'a', 400));
  await redis.configSet('maxmemory', '1');
  await expect(redis.xAdd(stream, '*', { number: '0' })).rejects.toThrow('OOM');
  const { out } = await start(process.execPath, [script('trim'), url]).ended;
  expect(out).toBe('Deleted 399 finished jobs\n');
});

test('a worker that loses the broker ends with an error', async () => {
  await produce(5000);
  const worker = startWorker('a');
  await until(async () => (await done()) > 100);
  redis.destroy();
  server.kill('SIGKILL');
  expect(await worker.ended).toMatchObject({ code: 1, errors: expect.stringContaining('Redis:') });
});

import { createClient, type RedisClientType } from 'redis';

export const stream = 'weirx:jobs';
export const group = 'workers';
export const deadLetters = 'weirx:dead';

export interface Job {
  id: string;
  message: Record<string, string>;
}

export interface FetchOptions {
  /** This worker's name, which no other may have. */
  consumer: string;
  /** How many jobs one request may bring. */
  batch: number;
  /** Milliseconds without an acknowledgement, after which a job is taken from the worker that holds it. */
  abandonedAfter: number;
  /** Once it is aborted no more jobs are asked for. Those already fetched are still yielded. */
  signal: AbortSignal;
}

/** Redis closes a connection that is idle, so a lost one is made again. After five tries, every command fails. */
export async function connect(url: string): Promise<RedisClientType> {
  const reconnectStrategy = (tries: number): number | false => tries < 5 && 50 * 2 ** tries;
  const redis: RedisClientType = createClient({ url, socket: { reconnectStrategy } });
  redis.on('error', (error) => console.error(`Redis: ${error.message}`));
  await redis.connect();
  return redis;
}

/** Makes the stream and its group if nobody has yet. It looks first, since a Redis that is full refuses even to try. */
export async function ensureGroup(redis: RedisClientType): Promise<void> {
  if ((await groupsOf(redis)).some(({ name }) => name === group)) return;
  await redis.xGroupCreate(stream, group, '0', { MKSTREAM: true }).catch((error) => {
    if (!error.message.startsWith('BUSYGROUP')) throw error;
  });
}

async function groupsOf(redis: RedisClientType): ReturnType<RedisClientType['xInfoGroups']> {
  return (await redis.exists(stream)) ? redis.xInfoGroups(stream) : [];
}

/**
 * Yields the abandoned jobs and the new ones, a batch of each in turn. A generator runs only when it is asked
 * for a value, so nothing is fetched while the pipeline is paused.
 */
export async function* fetchJobs(
  url: string,
  { consumer, batch, abandonedAfter, signal }: FetchOptions,
): AsyncGenerator<Job> {
  // A read that waits holds up its connection, so acknowledgements need another.
  const redis = await connect(url);
  try {
    await ensureGroup(redis);
    for (let cursor = '0-0'; !signal.aborted;) {
      const claim = await redis.xAutoClaim(stream, group, consumer, abandonedAfter, cursor, { COUNT: batch });
      const abandoned = claim.messages.filter((job) => job !== null);
      cursor = claim.nextId;
      yield* abandoned;
      if (signal.aborted) return;

      const fresh = await redis.xReadGroup(group, consumer, { key: stream, id: '>' }, { COUNT: batch });
      if (fresh) yield* fresh[0].messages;
      else if (abandoned.length === 0 && !signal.aborted) await waitForJob(redis);
    }
  } finally {
    if (redis.isOpen) redis.destroy();
  }
}

/** Waits a while for a new job, and does not take it. A blocking `XREADGROUP` would, even after the order to stop. */
async function waitForJob(redis: RedisClientType): Promise<void> {
  await redis.xRead({ key: stream, id: '$' }, { COUNT: 1, BLOCK: 500 });
}

/** Deletes the jobs before the oldest that some group may still need, and gives their number. */
export async function trimFinished(redis: RedisClientType): Promise<number> {
  const needed: string[] = [];
  // The groups are read first, so that a job which is handed out meanwhile lies beyond what they said.
  for (const { name, 'last-delivered-id': lastDelivered } of await groupsOf(redis)) {
    const { firstId: oldestPending } = await redis.xPending(stream, name);
    needed.push(String(lastDelivered), ...(oldestPending ? [oldestPending] : []));
  }
  return needed.length === 0 ? 0 : redis.xTrim(stream, 'MINID', needed.sort(byAge)[0]);
}

/** An id is a time and a serial number, as in `1700000000000-12`. */
function byAge(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}
